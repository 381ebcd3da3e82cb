// The commonest methods that call back, for a plain array. `code` is the callback's number. Where that
// is a constant, clang makes the call a direct one, and may inline it. The callback may change the
// array, so each turn looks at it afresh.

import { findElement } from "../kernel/array/elements";
import { newArray } from "../kernel/arrays";
import { throwTypeError } from "../kernel/exceptions";
import { heldElement, lengthOf, storeElement } from "../layout/array";
import { at, codeOf, invokeCode, passSpare } from "../layout/call";
import { List, Thing, Value } from "../layout/types";
import { HOLE, isFunction, tag, UNDEFINED } from "../layout/value";
import { isTruthyFast } from "./conversion";
import { pushFast } from "./elements";

export function codeOfCallback(callback: Value, site: i32): i32 {
  if (isFunction(callback)) return codeOf(callback);
  at(site);
  throwTypeError("% is not a function", callback);
  return unreachable();
}

/** A hole if there is no such element. */
function elementToVisit(source: List, index: i32): Value {
  const element = heldElement(source, index);
  if (element !== HOLE) return element;
  return findElement(source, index);
}

function visit(source: List, callback: Thing, code: i32, element: Value, index: i32): Value {
  return invokeCode(code, callback, UNDEFINED, 3, element, tag(index), source);
}

export function forEachFast(source: List, callback: Thing, code: i32): void {
  for (let index = 0, length = lengthOf(source); index < length; index++) {
    const element = elementToVisit(source, index);
    if (element !== HOLE) visit(source, callback, code, element, index);
  }
}

export function mapFast(source: List, callback: Thing, code: i32, site: i32): List {
  const length = lengthOf(source);
  at(site);
  const result = newArray(length, 0);
  for (let index = 0; index < length; index++) {
    const element = elementToVisit(source, index);
    if (element !== HOLE)
      storeElement(result, index, visit(source, callback, code, element, index));
  }
  return result;
}

export function filterFast(source: List, callback: Thing, code: i32, site: i32): List {
  at(site);
  const result = newArray(0, 0);
  for (let index = 0, length = lengthOf(source); index < length; index++) {
    const element = elementToVisit(source, index);
    if (element !== HOLE && isTruthyFast(visit(source, callback, code, element, index)))
      pushFast(result, element, site);
  }
  return result;
}

function hasVerdict(source: List, callback: Thing, code: i32, wanted: bool): bool {
  for (let index = 0, length = lengthOf(source); index < length; index++) {
    const element = elementToVisit(source, index);
    if (element !== HOLE && isTruthyFast(visit(source, callback, code, element, index)) === wanted)
      return true;
  }
  return false;
}

export function someFast(source: List, callback: Thing, code: i32): bool {
  return hasVerdict(source, callback, code, true);
}

export function everyFast(source: List, callback: Thing, code: i32): bool {
  return !hasVerdict(source, callback, code, false);
}

export function reduceFast(source: List, callback: Thing, total: Value, code: i32): Value {
  for (let index = 0, length = lengthOf(source); index < length; index++) {
    const element = elementToVisit(source, index);
    if (element === HOLE) continue;
    passSpare(0, source);
    total = invokeCode(code, callback, UNDEFINED, 4, total, element, tag(index));
  }
  return total;
}
