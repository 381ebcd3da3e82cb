// Copying, moving, filling and reversing ranges of elements. Holes stay holes.

import { elementsOf, isPlainArray, lengthOf } from "../../layout/array";
import { List, Thing, Value } from "../../layout/types";
import { HOLE, setWord, UNDEFINED, word } from "../../layout/value";
import { newArray, resizeArray } from "../arrays";
import { defineElement, findElement, isFlat, setElement } from "./elements";

/** Fewer words than this are quicker to move in a loop than by a call. */
const SHORT_MOVE = 8;

export function moveWords(to: usize, from: usize, count: i32): void {
  if (count >= SHORT_MOVE) memory.copy(to, from, (<usize>count) << 2);
  else if (to < from) for (let i = 0; i < count; i++) setWord(to, i, word(from, i));
  else for (let i = count - 1; i >= 0; i--) setWord(to, i, word(from, i));
}

export function addressOfElement(array: List, index: i32): usize {
  return elementsOf(array) + ((<usize>index) << 2);
}

function isFlatUpTo(object: Thing, end: i32): bool {
  return isFlat(object) && end <= lengthOf(object);
}

/** Gives `count` elements to a method's result, which has none from `to` on. */
export function copyElements(result: Thing, to: i32, source: Thing, from: i32, count: i32): void {
  if (isPlainArray(result) && isFlatUpTo(source, from + count)) {
    if (to + count > lengthOf(result)) resizeArray(result, to + count);
    moveWords(addressOfElement(result, to), addressOfElement(source, from), count);
    return;
  }
  for (let i = 0; i < count; i++) {
    const element = findElement(source, from + i);
    if (element !== HOLE) defineElement(result, to + i, element);
  }
}

export function sliceElements(source: Thing, from: i32, count: i32): List {
  const result = newArray(count, 0);
  copyElements(result, 0, source, from, count);
  return result;
}

export function fillHoles(array: List): List {
  const row = elementsOf(array);
  for (let i = lengthOf(array) - 1; i >= 0; i--) {
    if (word(row, i) === HOLE) setWord(row, i, UNDEFINED);
  }
  return array;
}

/** Starts with the last if `isBackwards`, which only getters and setters can tell. */
export function moveElements(
  object: Thing,
  to: i32,
  from: i32,
  count: i32,
  isBackwards: bool,
): void {
  if (isFlatUpTo(object, max(to, from) + count)) {
    moveWords(addressOfElement(object, to), addressOfElement(object, from), count);
    return;
  }
  for (let done = 0; done < count; done++) {
    const i = isBackwards ? count - 1 - done : done;
    setElement(object, to + i, findElement(object, from + i));
  }
}

export function fillElements(object: Thing, value: Value, start: i32, end: i32): Thing {
  if (isFlatUpTo(object, end)) {
    const row = elementsOf(object);
    for (let i = start; i < end; i++) setWord(row, i, value);
  } else {
    for (let i = start; i < end; i++) setElement(object, i, value);
  }
  return object;
}

export function reverseWords(low: usize, end: usize): void {
  for (let high = end - 4; low < high; high -= 4) {
    const lower = load<usize>(low);
    store<usize>(low, load<usize>(high));
    store<usize>(high, lower);
    low += 4;
  }
}

export function reverseElements(object: Thing, length: i32): Thing {
  if (isFlatUpTo(object, length)) {
    reverseWords(elementsOf(object), addressOfElement(object, length));
    return object;
  }
  for (let low = 0; low < length >> 1; low++) {
    const lower = findElement(object, low);
    setElement(object, low, findElement(object, length - 1 - low));
    setElement(object, length - 1 - low, lower);
  }
  return object;
}
