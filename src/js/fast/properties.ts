// Properties by name, through inline caches, and calls.

import { defineAndCache, getAndCache, getLength, setAndCache } from "../kernel/caches";
import { throwNotFunction } from "../kernel/functions";
import { isPlainArray, isTypedArray, taggedLength } from "../layout/array";
import { CacheField, NEXT_SHAPE } from "../layout/cache";
import { at, invoke } from "../layout/call";
import { setShape, shapeOf, slot } from "../layout/object";
import { Intrinsic, intrinsicShape } from "../layout/roots";
import { isText, taggedTextLength } from "../layout/text";
import { Key, Value } from "../layout/types";
import { hasKind, isBlock, isFunction, Kind, tag, word } from "../layout/value";

export function getField(target: Value, name: Key, cache: usize, site: i32): Value {
  if (isBlock(target) && shapeOf(target) === word(cache, CacheField.Shape)) {
    return load<usize>(target + word(cache, CacheField.Offset));
  }
  at(site);
  return getAndCache(target, name, cache);
}

export function hasShape(target: Value, shape: Value): bool {
  return isBlock(target) && shapeOf(target) === shape;
}

export function fieldAt(target: Value, offset: usize): Value {
  return load<usize>(target + offset);
}

export function hasCode(callee: Value, code: i32): bool {
  return isFunction(callee) && slot(callee, 0) === tag(code);
}

export function getMethod(target: Value, name: Key, cache: usize, site: i32): Value {
  if (isBlock(target) && shapeOf(target) === word(cache, CacheField.HeirShape)) {
    return load<usize>(word(cache, CacheField.Address) - 1);
  }
  at(site);
  return getAndCache(target, name, cache);
}

function storeCached(target: Value, value: Value, cache: usize): void {
  const next = word(cache, NEXT_SHAPE);
  store<usize>(target + word(cache, CacheField.Offset), value);
  setShape(target, next);
}

export function putField(
  target: Value,
  name: Key,
  value: Value,
  cache: usize,
  isStrict: bool,
  site: i32,
): void {
  if (isBlock(target) && shapeOf(target) === word(cache, CacheField.Shape)) {
    storeCached(target, value, cache);
    return;
  }
  at(site);
  setAndCache(target, name, value, cache, isStrict);
}

export function defineFieldFast(
  target: Value,
  name: Key,
  value: Value,
  cache: usize,
  site: i32,
): void {
  if (shapeOf(target) === word(cache, CacheField.Shape)) {
    storeCached(target, value, cache);
    return;
  }
  at(site);
  defineAndCache(target, name, value, cache);
}

export function getLengthFast(target: Value, site: i32): Value {
  if (isPlainArray(target)) return taggedLength(target);
  at(site);
  return getLength(target);
}

export function getTypedLength(target: Value, site: i32): Value {
  if (isTypedArray(target)) return taggedLength(target);
  at(site);
  return getLength(target);
}

export function getTextLength(target: Value, site: i32): Value {
  if (isText(target)) return taggedTextLength(target);
  at(site);
  return getLength(target);
}

export function callFast(
  callee: Value,
  self: Value,
  count: i32,
  a: Value,
  b: Value,
  c: Value,
  site: i32,
): Value {
  at(site);
  if (isFunction(callee)) return invoke(callee, self, count, a, b, c);
  throwNotFunction(callee);
  return unreachable();
}

/** One with the usual prototype, and no property of its own. */
export function isPlainMap(value: Value): bool {
  return hasKind(value, Kind.Map) && shapeOf(value) === intrinsicShape(Intrinsic.Map);
}

export function isPlainSet(value: Value): bool {
  return hasKind(value, Kind.Set) && shapeOf(value) === intrinsicShape(Intrinsic.Set);
}

export function isPlainCollection(value: Value): bool {
  return isPlainSet(value) || isPlainMap(value);
}
