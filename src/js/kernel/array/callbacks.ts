// The loops that call a function for each element. The function may change the array, so each turn
// looks at it afresh. `callback` must be a function, and `length` is the one at the start.

import { heldElement, lengthOf, storeElement } from "../../layout/array";
import { invoke, passSpare } from "../../layout/call";
import { Thing, Value } from "../../layout/types";
import { FALSE, HOLE, Kind, kindOf, TRUE, tag, UNDEFINED } from "../../layout/value";
import { isTruthy } from "../conversion";
import { throwTypeError } from "../exceptions";
import { defineElement, findElement, getElement } from "./elements";

function passes(verdict: Value): bool {
  return verdict !== FALSE && (verdict === TRUE || isTruthy(verdict));
}

export function visitElements(source: Thing, length: i32, callback: Thing, self: Value): void {
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    invoke(callback, self, 3, element, tag(index), source);
  }
}

export function mapElements(
  result: Thing,
  source: Thing,
  length: i32,
  callback: Thing,
  self: Value,
): Thing {
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    const value = invoke(callback, self, 3, element, tag(index), source);
    const hasPlace = kindOf(result) === Kind.Array && index < lengthOf(result);
    if (hasPlace) storeElement(result, index, value);
    else defineElement(result, index, value);
  }
  return result;
}

/** Array.from, of something that is not iterated. `callback` may be undefined. */
export function convertElements(
  result: Thing,
  source: Thing,
  length: i32,
  callback: Value,
  self: Value,
): Thing {
  for (let index = 0; index < length; index++) {
    let value = getElement(source, index);
    if (callback !== UNDEFINED) value = invoke(callback, self, 2, value, tag(index), UNDEFINED);
    defineElement(result, index, value);
  }
  return result;
}

export function filterElements(
  result: Thing,
  source: Thing,
  length: i32,
  callback: Thing,
  self: Value,
): Thing {
  let count = 0;
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    if (passes(invoke(callback, self, 3, element, tag(index), source))) {
      defineElement(result, count++, element);
    }
  }
  return result;
}

/** Whether the callback's verdict on some element is `wanted`. */
export function hasVerdict(
  wanted: bool,
  source: Thing,
  length: i32,
  callback: Thing,
  self: Value,
): bool {
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    if (passes(invoke(callback, self, 3, element, tag(index), source)) === wanted) return true;
  }
  return false;
}

export enum Seek {
  Index = 0,
  Element = 1,
  Backwards = 2,
}

/** find, findIndex, findLast and findLastIndex, according to the `Seek`s in `how`. */
export function seekElement(
  how: i32,
  source: Thing,
  length: i32,
  callback: Thing,
  self: Value,
): Value {
  const step = (how & Seek.Backwards) !== 0 ? -1 : 1;
  const wantsElement = (how & Seek.Element) !== 0;
  for (let index = step > 0 ? 0 : length - 1; <u32>index < <u32>length; index += step) {
    let element = heldElement(source, index);
    if (element === HOLE) element = getElement(source, index);
    if (passes(invoke(callback, self, 3, element, tag(index), source))) {
      return wantsElement ? element : tag(index);
    }
  }
  return wantsElement ? UNDEFINED : tag(-1);
}

/** `step` is 1, or -1 to go from the right. */
export function reduceElements(
  step: i32,
  source: Thing,
  length: i32,
  callback: Thing,
  hasInitial: bool,
  initial: Value,
): Value {
  let total = hasInitial ? initial : HOLE;
  for (let index = step > 0 ? 0 : length - 1; <u32>index < <u32>length; index += step) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    if (total === HOLE) {
      total = element;
    } else {
      passSpare(0, source);
      total = invoke(callback, UNDEFINED, 4, total, element, tag(index));
    }
  }
  if (total === HOLE) throwTypeError("Reduce of empty array with no initial value", UNDEFINED);
  // Or the array would be kept alive.
  passSpare(0, UNDEFINED);
  return total;
}
