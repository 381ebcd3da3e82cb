// Elements of arrays, of typed arrays and of strings.

import { push } from "../kernel/arrays";
import {
  getIndexed,
  getIndexedWide,
  setIndexed,
  setIndexedWide,
  slowCharCodeAt,
} from "../kernel/indexed";
import { isArrayByBirth } from "../kernel/syntax";
import {
  ArraySlot,
  elementAddress,
  isPlainArray,
  lengthOf,
  taggedLength,
  typedElementsOf,
} from "../layout/array";
import { at } from "../layout/call";
import { latin1Character } from "../layout/image";
import { setSlot, slot } from "../layout/object";
import { codeAt, taggedTextLength } from "../layout/text";
import { Count, List, Text, Value, Wide } from "../layout/types";
import { HOLE, hasKind, isSmall, Kind, tag, untag } from "../layout/value";
import { isWideInteger } from "../layout/wide";

function isElement(target: Value, key: Value, kind: Kind): bool {
  return isSmall(key) && hasKind(target, kind) && key < taggedLength(target);
}

export function getElement(target: Value, key: Value, site: i32): Value {
  if (isElement(target, key, Kind.Array)) {
    const element = load<usize>(elementAddress(target, key));
    if (element !== HOLE) return element;
  }
  at(site);
  return getIndexed(target, key);
}

export function putElementFast(
  target: Value,
  key: Value,
  value: Value,
  isStrict: bool,
  site: i32,
): void {
  if (isElement(target, key, Kind.Array)) {
    store<usize>(elementAddress(target, key), value);
    return;
  }
  at(site);
  setIndexed(target, key, value, isStrict);
}

/** `index` is not negative. */
export function itemAt(array: List, index: i32): Value {
  if (tag(index) < taggedLength(array)) {
    const element = load<usize>(elementAddress(array, tag(index)));
    if (element !== HOLE) return element;
  }
  return getIndexed(array, tag(index));
}

/** Whether iterating it is the same as counting through it. */
export function iteratesPlainly(value: Value): bool {
  return isPlainArray(value) || isArrayByBirth(value);
}

export function pushFast(array: List, value: Value, site: i32): Count {
  const length = taggedLength(array);
  if (length !== slot(array, ArraySlot.Capacity)) {
    store<usize>(elementAddress(array, length), value);
    setSlot(array, ArraySlot.Length, length + 2);
    return lengthOf(array);
  }
  at(site);
  return push(array, value);
}

export function getCharacter(target: Value, key: Value, site: i32): Value {
  if (isSmall(key) && hasKind(target, Kind.Text) && key < taggedTextLength(target)) {
    return latin1Character(codeAt(target, untag(key)));
  }
  at(site);
  return getIndexed(target, key);
}

export function charCodeAtFast(text: Text, index: Value, site: i32): Value {
  if (isSmall(index) && index < taggedTextLength(text)) return tag(codeAt(text, untag(index)));
  at(site);
  return slowCharCodeAt(text, index);
}

/** `kind` is a constant, so only one of these loads is left. */
function loadInteger(array: Value, key: Value, kind: Kind): i32 {
  const first = typedElementsOf(array);
  if (kind >= Kind.Int32Array) return load<i32>(first + (key << 1) - 2);
  if (kind === Kind.Uint16Array) return load<u16>(first + key - 1);
  if (kind === Kind.Int16Array) return load<i16>(first + key - 1);
  return kind === Kind.Int8Array
    ? <i32>load<i8>(first + (key >> 1))
    : <i32>load<u8>(first + (key >> 1));
}

function storeInteger(array: Value, key: Value, kind: Kind, integer: i32): void {
  const first = typedElementsOf(array);
  if (kind >= Kind.Int32Array) store<i32>(first + (key << 1) - 2, integer);
  else if (kind >= Kind.Int16Array) store<u16>(first + key - 1, integer);
  else store<u8>(first + (key >> 1), integer);
}

/** Whether storing an integer just keeps its low bits. */
function wraps(kind: Kind): bool {
  return kind <= Kind.Uint32Array && kind !== Kind.Uint8ClampedArray;
}

export function getTyped(target: Value, key: Value, kind: Kind, site: i32): Value {
  if (isElement(target, key, kind)) return tag(loadInteger(target, key, kind));
  at(site);
  return getIndexed(target, key);
}

export function getTypedWide(target: Value, key: Value, kind: Kind, site: i32): Wide {
  if (wraps(kind) && isElement(target, key, kind)) {
    const bits = loadInteger(target, key, kind);
    return kind === Kind.Int32Array ? <i64>bits : <i64>(<u32>bits);
  }
  at(site);
  return getIndexedWide(target, key);
}

export function putTyped(
  target: Value,
  key: Value,
  value: Value,
  isStrict: bool,
  kind: Kind,
  site: i32,
): void {
  if (wraps(kind) && isSmall(value) && isElement(target, key, kind)) {
    storeInteger(target, key, kind, untag(value));
    return;
  }
  at(site);
  setIndexed(target, key, value, isStrict);
}

export function putTypedWide(
  target: Value,
  key: Value,
  value: Wide,
  isStrict: bool,
  kind: Kind,
  site: i32,
): void {
  if (wraps(kind) && isWideInteger(value) && isElement(target, key, kind)) {
    storeInteger(target, key, kind, <i32>value);
    return;
  }
  at(site);
  setIndexedWide(target, key, value, isStrict);
}
