// Making arrays, and changing their lengths. A short array's elements lie in its own block.

import {
  ArraySlot,
  capacityOf,
  elementAt,
  elementsOf,
  lengthOf,
  placeElements,
  storeElement,
  storeLength,
} from "../layout/array";
import { OBJECT_HEAD_BYTES, setShape, setSlot } from "../layout/object";
import { Intrinsic, intrinsicShape } from "../layout/roots";
import { Count, List, Value } from "../layout/types";
import { HOLE, Kind, newBlock, tag, UNDEFINED } from "../layout/value";
import { outOfMemory } from "./exceptions";
import { getProperty } from "./properties";

const HEAD_BYTES: usize = OBJECT_HEAD_BYTES + 4 * ArraySlot.Count;
const MAX_INLINE_CAPACITY = 16;
const MAX_CAPACITY: u32 = 1 << 27;
/** The room that `[]` starts with. */
const FIRST_CAPACITY = 4;

/** An array of `length` holes, with room for at least `capacity`. */
export function newArray(length: i32, capacity: i32): List {
  capacity = max(length, capacity);
  if (capacity === 0) capacity = FIRST_CAPACITY;
  const inside = <u32>capacity <= <u32>MAX_INLINE_CAPACITY ? (capacity + 1) & ~1 : 0;
  const array = newBlock(Kind.Array, HEAD_BYTES + ((<usize>inside) << 2));
  setShape(array, intrinsicShape(Intrinsic.Array));
  placeElements(array, array + HEAD_BYTES, inside);
  storeLength(array, 0);
  if (inside === 0) moveElements(array, capacity);
  storeLength(array, length);
  return array;
}

function moveElements(array: List, capacity: i32): void {
  if (<u32>capacity > MAX_CAPACITY) outOfMemory();
  const store = newBlock(Kind.Slots, (<usize>capacity) << 2);
  const old = elementsOf(array);
  const bytes = (<usize>lengthOf(array)) << 2;
  memory.copy(store, old, bytes);
  if (old - array <= HEAD_BYTES + 4 * MAX_INLINE_CAPACITY) memory.fill(old, 0, bytes);
  setSlot(array, ArraySlot.Store, store);
  placeElements(array, store, capacity);
}

/** Makes room for that many elements, and some more if it has to move them. */
export function reserve(array: List, needed: i32): void {
  if (needed <= capacityOf(array)) return;
  const length = lengthOf(array);
  moveElements(array, max(needed, length < 1024 ? 2 * length + 4 : length + (length >> 1)));
}

/** Cuts the array, or adds holes to it. */
export function resizeArray(array: List, length: i32): void {
  const lost = lengthOf(array) - length;
  if (lost > 0) memory.fill(elementsOf(array) + ((<usize>length) << 2), 0, (<usize>lost) << 2);
  else reserve(array, length);
  storeLength(array, length);
}

/** Gives the new length. */
export function push(array: List, value: Value): Count {
  const length = lengthOf(array);
  if (length === capacityOf(array)) reserve(array, length + 1);
  storeElement(array, length, value);
  storeLength(array, length + 1);
  return length + 1;
}

export function pushHole(array: List): void {
  push(array, HOLE);
}

function readElement(array: List, index: i32): Value {
  const element = elementAt(array, index);
  return element !== HOLE ? element : getProperty(array, tag(index));
}

export function pop(array: List): Value {
  const last = lengthOf(array) - 1;
  if (last < 0) return UNDEFINED;
  const element = readElement(array, last);
  storeElement(array, last, HOLE);
  storeLength(array, last);
  return element;
}

/** Moves nothing: the array just starts one element later. */
export function shift(array: List): Value {
  const length = lengthOf(array);
  if (length === 0) return UNDEFINED;
  const element = readElement(array, 0);
  storeElement(array, 0, HOLE);
  placeElements(array, elementsOf(array) + 4, capacityOf(array) - 1);
  storeLength(array, length - 1);
  return element;
}

/** Appends the elements of `source` from `start` on, as iterating would: a hole gives undefined. */
export function pushElements(array: List, source: List, start: i32): void {
  const count = lengthOf(source) - start;
  if (count <= 0) return;
  const length = lengthOf(array);
  reserve(array, length + count);
  for (let i = 0; i < count; i++) storeElement(array, length + i, readElement(source, start + i));
  storeLength(array, length + count);
}
