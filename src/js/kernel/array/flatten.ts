// flat and flatMap.

import { heldElement, isArray, lengthOf } from "../../layout/array";
import { invoke } from "../../layout/call";
import { Count, List, Thing, Value } from "../../layout/types";
import { HOLE, tag, UNDEFINED } from "../../layout/value";
import { BEYOND_LENGTH, defineElement, findElement } from "./elements";

/** Adds to the `count` elements of `result`, and gives their new count. `callback` may be undefined. */
export function flattenElements(
  result: Thing,
  count: i32,
  source: Thing,
  length: i32,
  depth: i32,
  callback: Value,
  self: Value,
): Count {
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    if (callback !== UNDEFINED) element = invoke(callback, self, 3, element, tag(index), source);
    if (depth > 0 && isArray(element)) {
      const inner = lengthOf(element);
      count = flattenElements(result, count, element, inner, depth - 1, UNDEFINED, UNDEFINED);
    } else {
      defineElement(result, count++, element);
    }
  }
  return count;
}

/** About how many elements an array has once it is flattened by one level. */
export function flatLength(source: List): Count {
  let count = 0;
  for (let index = lengthOf(source) - 1; index >= 0; index--) {
    const element = heldElement(source, index);
    if (element !== HOLE)
      count = min(count + (isArray(element) ? lengthOf(element) : 1), BEYOND_LENGTH);
  }
  return count;
}
