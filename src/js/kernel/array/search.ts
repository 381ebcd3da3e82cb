// indexOf, lastIndexOf and includes.

import { elementsOf, lengthOf } from "../../layout/array";
import { emptyText, latin1Character, minusZeroBox, nanBox } from "../../layout/image";
import { Position, Thing, Value } from "../../layout/types";
import { HOLE, isBlock, Kind, kindOf, tag, UNDEFINED, word } from "../../layout/value";
import { sameValueZero, withoutMinusZero } from "../comparison";
import { findElement, isFlat } from "./elements";

/** Whether no other word is the same value. */
function isUnique(value: Value): bool {
  if (!isBlock(value) || kindOf(value) >= Kind.Symbol) return true;
  return value - emptyText() <= latin1Character(255) - emptyText();
}

/** Goes from `index` by `step`, for as long as that is below `length`. NaN is equal to itself. */
function search(
  source: Thing,
  length: i32,
  wanted: Value,
  index: i32,
  step: i32,
  holeIsUndefined: bool,
): Position {
  wanted = withoutMinusZero(wanted);
  let twin = wanted === tag(0) ? minusZeroBox() : wanted;
  if (holeIsUndefined && wanted === UNDEFINED) twin = HOLE;
  const isInRow = isFlat(source) && length <= lengthOf(source);
  const row = isInRow ? elementsOf(source) : 0;
  if (isInRow && isUnique(wanted)) {
    for (; <u32>index < <u32>length; index += step) {
      const element = word(row, index);
      if (element === wanted || element === twin) return index;
    }
    return -1;
  }
  for (; <u32>index < <u32>length; index += step) {
    const element = isInRow ? word(row, index) : findElement(source, index);
    if (element === twin || (element !== HOLE && sameValueZero(element, wanted))) return index;
  }
  return -1;
}

/** `step` is 1, or -1 to go backwards. */
export function indexOfElement(
  source: Thing,
  length: i32,
  wanted: Value,
  start: i32,
  step: i32,
): Position {
  return wanted === nanBox() ? -1 : search(source, length, wanted, start, step, false);
}

export function includesElement(source: Thing, length: i32, wanted: Value, start: i32): bool {
  return search(source, length, wanted, start, 1, true) >= 0;
}
