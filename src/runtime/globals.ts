// The runtime interface that AssemblyScript compiles against. The compiler makes each export of
// this file a global.

import { HEADER_BYTES, idOf, sizeOf } from "tinsel-ds/runtime/block";
import { noteTemplate, visit } from "tinsel-ds/runtime/collector";
import { allocate, allocateUncleared, reserveView, resize } from "tinsel-ds/runtime/heap";
import { unlikely } from "tinsel-ds/runtime/hints";
import { collectWithStack } from "tinsel-ds/runtime/native";
import { addRoot, allocateRaw, freeRaw, removeRoot } from "tinsel-ds/runtime/roots";

export function __new(size: usize, id: u32): usize {
  return allocate(size, id);
}

/** Called where the library fills all of an object: see tools/toolchain/compile/standard-fixes.ts. */
export function __newUncleared(size: usize, id: u32): usize {
  return allocateUncleared(size, id);
}

export function __reserveView(length: i32, elementShift: i32): void {
  // The constructor goes on to refuse a length that is too great.
  if (<u32>length < ((<u32>1) << 30) >> elementShift) reserveView(length << elementShift);
}

export function __early(address: usize): usize {
  return address;
}

export function __unlikely(condition: bool): bool {
  return unlikely(condition);
}

export function __renew(object: usize, size: usize): usize {
  if (resize(object, size)) return object;
  const copy = allocateUncleared(size, idOf(object - HEADER_BYTES));
  const kept = min(size, sizeOf(object - HEADER_BYTES));
  memory.copy(copy, object, kept);
  memory.fill(copy + kept, 0, size - kept);
  return copy;
}

export function __alloc(size: usize): usize {
  return allocateRaw(size);
}

export function __realloc(pointer: usize, size: usize): usize {
  if (resize(pointer, size)) return pointer;
  const copy = allocateRaw(size);
  memory.copy(copy, pointer, min(size, sizeOf(pointer - HEADER_BYTES)));
  freeRaw(pointer);
  return copy;
}

export function __free(pointer: usize): void {
  if (pointer !== 0) freeRaw(pointer);
}

/** The write barrier. A collection runs to its end in one go, so there is nothing to record. */
export function __link(_parent: usize, _child: usize, _expectMultiple: bool): void {}

export function __visit(object: usize, purpose: u32): void {
  visit(object, purpose);
}

/** Called by StaticArray.join: see tools/toolchain/compile/standard-fixes.ts. */
export function __joining(strings: usize): void {
  noteTemplate(strings);
}

export function __pin(object: usize): usize {
  if (object !== 0) addRoot(object);
  return object;
}

export function __unpin(object: usize): void {
  removeRoot(object);
}

export function __collect(): void {
  collectWithStack();
}

/** The message of `todo`, `unimplemented` and `unreachable`. */
export function __gaveUp(reason: string, detail: string = ""): string {
  return detail.length === 0 ? reason : `${reason}: ${detail}`;
}
