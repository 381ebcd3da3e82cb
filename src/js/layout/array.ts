// The slots of arrays and of typed arrays. Lengths are tagged, so that a tagged index compares with
// them as it is. No address here may look like a value to the collector, but a block's own.

import { setSlot, slot } from "./object";
import { Count, List, Thing, Value } from "./types";
import { HOLE, isBlock, Kind, kindOf, tag, untag } from "./value";

export enum ArraySlot {
  Length = 0,
  /** Two less than the first element's address: twice a tagged index then leads to its element. */
  Elements = 1,
  /** Elements from the length up to this are holes. */
  Capacity = 2,
  /** The block that the elements lie in, or 0 while they follow these slots. */
  Store = 3,
  Count = 4,
}

export enum TypedSlot {
  Length = 0,
  /** Twice the first element's address, plus one. */
  Elements = 1,
  /** The `Bytes` block that they lie in. */
  Store = 2,
  /** Its ArrayBuffer, or undefined until somebody asks for it. */
  Buffer = 3,
  Count = 4,
}

export function isArray(value: Value): bool {
  return isBlock(value) && (kindOf(value) | 1) === Kind.SpecialArray;
}

export function isPlainArray(value: Value): bool {
  return isBlock(value) && kindOf(value) === Kind.Array;
}

export function isTypedArray(value: Value): bool {
  return isBlock(value) && kindOf(value) >= Kind.Int8Array;
}

/** Of an array or a typed array. */
export function taggedLength(array: Thing): Value {
  return slot(array, ArraySlot.Length);
}

export function lengthOf(array: Thing): Count {
  return untag(taggedLength(array));
}

/** Only writes the number. The elements beyond it must be holes. */
export function storeLength(array: List, length: i32): void {
  setSlot(array, ArraySlot.Length, tag(length));
}

export function capacityOf(array: List): Count {
  return untag(slot(array, ArraySlot.Capacity));
}

export function elementsOf(array: List): usize {
  return slot(array, ArraySlot.Elements) + 2;
}

export function placeElements(array: List, first: usize, capacity: i32): void {
  setSlot(array, ArraySlot.Elements, first - 2);
  setSlot(array, ArraySlot.Capacity, tag(capacity));
}

export function elementAddress(array: List, taggedIndex: Value): usize {
  return slot(array, ArraySlot.Elements) + (taggedIndex << 1);
}

/** `index` is in range. The result may be a hole. */
export function elementAt(array: List, index: i32): Value {
  return load<usize>(elementAddress(array, tag(index)));
}

/** The element that an array itself holds at `index`. A hole for anything else. */
export function heldElement(object: Thing, index: i32): Value {
  const isHeld = (kindOf(object) | 1) === Kind.SpecialArray && tag(index) < taggedLength(object);
  return isHeld ? elementAt(object, index) : HOLE;
}

export function storeElement(array: List, index: i32, value: Value): void {
  store<usize>(elementAddress(array, tag(index)), value);
}

export function typedElementsOf(array: Thing): usize {
  return slot(array, TypedSlot.Elements) >> 1;
}

/** For an array that has just been made with its elements inside it. */
export function setTupleItem(array: List, index: i32, value: Value): void {
  setSlot(array, ArraySlot.Count + index, value);
}
