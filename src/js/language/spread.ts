// Taking the items of an iterable, for spread and for destructuring.

import { newArray, push, pushElements, reserve } from "../kernel/arrays";
import { characterText, sliceText } from "../kernel/text";
import { isPlainArray, lengthOf } from "../layout/array";
import { codeAt, textLength } from "../layout/text";
import { List, Value } from "../layout/types";
import { isDone } from "../layout/value";
import { Cursor } from "./cursor";
import { openQuotedCursor } from "./iteration";

const SURROGATE_MASK = 0xfc00;
const LEADING_SURROGATE = 0xd800;
const TRAILING_SURROGATE = 0xdc00;

/** Up to `count` items, or all if it is -1. */
export function takeItems(iterable: Value, count: number): Value[] {
  if (count < 0) return appendAll(newArray(0, 0), iterable);
  const items = newArray(0, count);
  const cursor = openQuotedCursor(iterable);
  while (lengthOf(items) < count) {
    const item = cursor.step();
    if (isDone(item)) return items;
    push(items, item);
  }
  cursor.close();
  return items;
}

/** Gives `array`. */
export function appendAll(array: List, iterable: Value): List {
  if (isPlainArray(iterable)) pushElements(array, iterable, 0);
  else if (typeof iterable === "string") appendCodePoints(array, iterable);
  else appendRemaining(array, openQuotedCursor(iterable));
  return array;
}

export function appendRemaining(array: List, cursor: Cursor): void {
  for (let item = cursor.step(); !isDone(item); item = cursor.step()) push(array, item);
}

function appendCodePoints(array: List, text: string): void {
  const length = textLength(text);
  reserve(array, lengthOf(array) + length);
  for (let index = 0; index < length; index++) {
    const code = codeAt(text, index);
    const isPair =
      (code & SURROGATE_MASK) === LEADING_SURROGATE &&
      index + 1 < length &&
      (codeAt(text, index + 1) & SURROGATE_MASK) === TRAILING_SURROGATE;
    push(array, isPair ? sliceText(text, index, index + 2) : characterText(code));
    if (isPair) index++;
  }
}
