// Filling and copying ranges of a typed array. Every range must be in bounds.

import { lengthOf, TypedSlot, typedElementsOf } from "../../layout/array";
import { prototypeOf, slot } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { kindOf } from "../../layout/value";
import { elementShift, readTyped, writeTyped } from "../typed-elements";
import { newTypedArray } from "./storage";

/** Stores the value once, and then doubles what has been filled. */
export function fillTyped(array: Thing, value: Value, start: i32, end: i32): void {
  if (start >= end) return;
  writeTyped(array, start, value);
  const shift = elementShift(kindOf(array));
  const first = typedElementsOf(array) + <usize>(start << shift);
  const bytes = <usize>((end - start) << shift);
  let filled = <usize>(1 << shift);
  let isOneByte = true;
  for (let at = first + 1; at < first + filled; at++) {
    if (load<u8>(at) !== load<u8>(first)) isOneByte = false;
  }
  if (isOneByte) memory.fill(first, load<u8>(first), bytes);
  else
    for (; filled < bytes; filled <<= 1)
      memory.copy(first + filled, first, min(filled, bytes - filled));
}

/** The two may share a buffer. */
export function copyTyped(target: Thing, to: i32, source: Thing, from: i32, count: i32): void {
  if (kindOf(target) === kindOf(source)) {
    const shift = elementShift(kindOf(source));
    const first = typedElementsOf(source) + <usize>(from << shift);
    memory.copy(typedElementsOf(target) + <usize>(to << shift), first, <usize>(count << shift));
    return;
  }
  const isShared = slot(target, TypedSlot.Store) === slot(source, TypedSlot.Store);
  if (isShared) source = cloneTyped(source, prototypeOf(source));
  for (let i = 0; i < count; i++) writeTyped(target, to + i, readTyped(source, from + i));
}

export function cloneTyped(source: Thing, prototype: Value): Thing {
  const copy = newTypedArray(prototype, kindOf(source), lengthOf(source));
  copyTyped(copy, 0, source, 0, lengthOf(source));
  return copy;
}
