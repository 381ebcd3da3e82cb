// Arrays, which are copied, and typed arrays, which share their memory.

import { isArray, isTypedArray, lengthOf, TypedSlot } from "../../layout/array";
import { Name, nameText } from "../../layout/image";
import { slot } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { hasKind, Kind, payloadBytes, tag } from "../../layout/value";
import { getProperty, setProperty } from "../properties";
import { byteLengthOf, newOver } from "../typed-array/storage";
import { Held, heldValue } from "./held";
import { throwMismatch } from "./primitives";

export function storeOf(array: Thing): usize {
  return slot(array, TypedSlot.Store);
}

/** Whether it is a typed array of that kind whose memory can pass for a StaticArray. */
export function isWholeStore(value: Value, kind: Kind): bool {
  return hasKind(value, kind) && <usize>byteLengthOf(value) === payloadBytes(storeOf(value));
}

export function takeLength(value: Value, subject: string): i32 {
  if (!isArray(value) && !isTypedArray(value)) throwMismatch(value, subject, "an array");
  return lengthOf(value);
}

export function itemAt(array: Thing, index: i32): Value {
  return getProperty(array, tag(index));
}

export function setItem(array: Thing, index: i32, value: Value): void {
  setProperty(array, tag(index), value, false);
}

export function setLength(array: Thing, length: i32): void {
  if (lengthOf(array) !== length) setProperty(array, nameText(Name.length), tag(length), false);
}

/** `store` is an ArrayBuffer or a StaticArray. */
export function shareStore(
  store: usize,
  offset: i32,
  length: i32,
  kind: Kind,
  prototype: Held,
): Thing {
  return newOver(heldValue(prototype), kind, store, offset, length);
}
