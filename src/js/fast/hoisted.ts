// Peeks and views, as tools/toolchain/typescript/analyse/hoist.ts describes them. A view is the
// tagged length of an array of the expected kind, or 0, and the slot that leads to its elements.
// Each `kind` is a constant, so only one of the cases that test it is left.

import { getNamed, peekAndCache } from "../kernel/caches";
import { getIndexed, getIndexedWide } from "../kernel/indexed";
import { ArraySlot, elementAddress, isPlainArray, taggedLength } from "../layout/array";
import { CacheField } from "../layout/cache";
import { at } from "../layout/call";
import { shapeOf, slot } from "../layout/object";
import { Key, Value, Wide } from "../layout/types";
import {
  HOLE,
  hasKind,
  isBlock,
  isSmall,
  Kind,
  tag,
  UNDEFINED,
  untag,
  word,
} from "../layout/value";
import { isWideInteger } from "../layout/wide";

export function peekElement(target: Value, key: Value): Value {
  if (isSmall(key) && isPlainArray(target) && key < taggedLength(target)) {
    const element = load<usize>(elementAddress(target, key));
    return select(element, UNDEFINED, element !== HOLE);
  }
  return UNDEFINED;
}

export function peekField(target: Value, name: Key, cache: usize): Value {
  if (isBlock(target) && shapeOf(target) === word(cache, CacheField.Shape)) {
    return load<usize>(target + word(cache, CacheField.Offset));
  }
  return peekAndCache(target, name, cache);
}

export function unchanged(before: Value, now: Value): Value {
  return select(before, UNDEFINED, before === now);
}

export function peekedElement(target: Value, key: Value, peeked: Value, site: i32): Value {
  if (peeked !== UNDEFINED) return peeked;
  at(site);
  return getIndexed(target, key);
}

export function peekedField(target: Value, name: Key, peeked: Value, site: i32): Value {
  if (peeked !== UNDEFINED) return peeked;
  at(site);
  return getNamed(target, name);
}

export function viewLength(target: Value, kind: Kind): Value {
  return hasKind(target, kind) ? taggedLength(target) : 0;
}

export function viewElements(target: Value, length: Value): Value {
  return length !== 0 ? slot(target, ArraySlot.Elements) : 0;
}

function isInView(key: Value, length: Value): bool {
  return isSmall(key) && key < length;
}

export function viewedElement(
  target: Value,
  key: Value,
  length: Value,
  elements: Value,
  site: i32,
): Value {
  if (isInView(key, length)) {
    const element = load<usize>(elements + (key << 1));
    if (element !== HOLE) return element;
  }
  at(site);
  return getIndexed(target, key);
}

export function tryPutElement(key: Value, value: Value, length: Value, elements: Value): bool {
  if (isInView(key, length)) {
    store<usize>(elements + (key << 1), value);
    return true;
  }
  return false;
}

function typedAddress(elements: Value, key: Value, kind: Kind): usize {
  const first = elements >> 1;
  if (kind >= Kind.Int32Array) return first - 2 + (key << 1);
  return kind >= Kind.Int16Array ? first - 1 + key : first + (key >> 1);
}

function loadInteger(address: usize, kind: Kind): i32 {
  if (kind >= Kind.Int32Array) return load<i32>(address);
  if (kind === Kind.Uint16Array) return load<u16>(address);
  if (kind === Kind.Int16Array) return load<i16>(address);
  return kind === Kind.Int8Array ? <i32>load<i8>(address) : <i32>load<u8>(address);
}

function storeInteger(address: usize, kind: Kind, integer: i32): void {
  if (kind >= Kind.Int32Array) store<i32>(address, integer);
  else if (kind >= Kind.Int16Array) store<u16>(address, integer);
  else store<u8>(address, integer);
}

/** Whether storing an integer just keeps its low bits. */
function wraps(kind: Kind): bool {
  return kind <= Kind.Uint32Array && kind !== Kind.Uint8ClampedArray;
}

export function viewedTyped(
  target: Value,
  key: Value,
  length: Value,
  elements: Value,
  kind: Kind,
  site: i32,
): Value {
  if (isInView(key, length)) return tag(loadInteger(typedAddress(elements, key, kind), kind));
  at(site);
  return getIndexed(target, key);
}

export function viewedTypedWide(
  target: Value,
  key: Value,
  length: Value,
  elements: Value,
  kind: Kind,
  site: i32,
): Wide {
  if (wraps(kind) && isInView(key, length)) {
    const bits = loadInteger(typedAddress(elements, key, kind), kind);
    return kind === Kind.Int32Array ? <i64>bits : <i64>(<u32>bits);
  }
  at(site);
  return getIndexedWide(target, key);
}

export function tryPutTyped(
  key: Value,
  value: Value,
  length: Value,
  elements: Value,
  kind: Kind,
): bool {
  if (wraps(kind) && isSmall(value) && isInView(key, length)) {
    storeInteger(typedAddress(elements, key, kind), kind, untag(value));
    return true;
  }
  return false;
}

export function tryPutTypedWide(
  key: Value,
  value: Wide,
  length: Value,
  elements: Value,
  kind: Kind,
): bool {
  if (wraps(kind) && isWideInteger(value) && isInView(key, length)) {
    storeInteger(typedAddress(elements, key, kind), kind, <i32>value);
    return true;
  }
  return false;
}

/** A method that has a shortcut is looked up as a hole. */
export function tookShortcut(method: Value): bool {
  return method === HOLE;
}
