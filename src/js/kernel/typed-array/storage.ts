// The memory of typed arrays, of ArrayBuffers and of DataViews. A buffer's one slot is its `Bytes`
// block, and a DataView has the slots of a typed array of bytes.

import { lengthOf, TypedSlot, typedElementsOf } from "../../layout/array";
import { setSlot, slot } from "../../layout/object";
import { Count, Thing, Value } from "../../layout/types";
import { Kind, kindOf, newBlock, payloadBytes, tag } from "../../layout/value";
import { outOfMemory } from "../exceptions";
import { newExotic } from "../objects";
import { elementShift } from "../typed-elements";

const MAX_BYTES = 1 << 29;

function newStore(length: i32, shift: i32): Value {
  if (length > MAX_BYTES >> shift) outOfMemory();
  return newBlock(Kind.Bytes, <usize>(length << shift));
}

export function newOver(
  prototype: Value,
  kind: Kind,
  store: Value,
  offset: i32,
  length: i32,
): Thing {
  const array = newExotic(prototype, kind, TypedSlot.Count);
  setSlot(array, TypedSlot.Length, tag(length));
  setSlot(array, TypedSlot.Elements, ((store + <usize>offset) << 1) | 1);
  setSlot(array, TypedSlot.Store, store);
  return array;
}

export function newTypedArray(prototype: Value, kind: Kind, length: i32): Thing {
  return newOver(prototype, kind, newStore(length, elementShift(kind)), 0, length);
}

/** A typed array or a DataView. It must lie within the buffer, and be aligned to its element. */
export function newBufferView(
  prototype: Value,
  kind: Kind,
  buffer: Thing,
  offset: i32,
  length: i32,
): Thing {
  const view = newOver(prototype, kind, slot(buffer, 0), offset, length);
  setSlot(view, TypedSlot.Buffer, buffer);
  return view;
}

export function newBuffer(prototype: Value, bytes: i32): Thing {
  const buffer = newExotic(prototype, Kind.ArrayBuffer, 1);
  setSlot(buffer, 0, newStore(bytes, 0));
  return buffer;
}

/** Makes the buffer of a typed array that has none yet. */
export function attachBuffer(array: Thing, prototype: Value): Thing {
  const buffer = newExotic(prototype, Kind.ArrayBuffer, 1);
  setSlot(buffer, 0, slot(array, TypedSlot.Store));
  setSlot(array, TypedSlot.Buffer, buffer);
  return buffer;
}

export function bufferBytes(buffer: Thing): Count {
  return <i32>payloadBytes(slot(buffer, 0));
}

export function copyBufferBytes(target: Thing, source: Thing, start: i32, count: i32): void {
  memory.copy(slot(target, 0), slot(source, 0) + <usize>start, <usize>count);
}

export function byteOffsetOf(view: Thing): Count {
  return <i32>(typedElementsOf(view) - slot(view, TypedSlot.Store));
}

export function byteLengthOf(view: Thing): Count {
  return lengthOf(view) << elementShift(kindOf(view));
}
