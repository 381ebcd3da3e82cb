// What happens when an inline cache misses. Each access by name in compiled code has a cache.

import { isArray, isTypedArray, taggedLength } from "../layout/array";
import { CacheField, NEXT_SHAPE } from "../layout/cache";
import { Name, nameText } from "../layout/image";
import { Attribute, hasTable, moreOf, ShapeField, shapeOf } from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { isText, taggedTextLength } from "../layout/text";
import { Key, Thing, Value } from "../layout/types";
import { isObject, Kind, kindOf, setWord, UNDEFINED, word } from "../layout/value";
import { findNamed, foundAttributes, foundOwn } from "./lookup";
import { defineField, getProperty, isPrivateKey, readFound, setProperty } from "./properties";
import { isPrototype } from "./shapes";

/** `target.name`, for any name but "length". */
export function getNamed(target: Value, name: Key): Value {
  if (!isObject(target) && !isText(target)) return getProperty(target, name);
  const address = findNamed(isObject(target) ? target : intrinsicPrototype(Intrinsic.String), name);
  if (address !== 0) return readFound(address, target);
  return isPrivateKey(name) ? getProperty(target, name) : UNDEFINED;
}

export function getLength(target: Value): Value {
  if (isArray(target) || isTypedArray(target)) return taggedLength(target);
  return isText(target) ? taggedTextLength(target) : getProperty(target, nameText(Name.length));
}

function isInside(object: Thing, address: usize): bool {
  return (
    kindOf(object) === Kind.Object && !hasTable(object) && address - object < load<u32>(object - 4)
  );
}

export function getAndCache(target: Value, name: Key, cache: usize): Value {
  if (!isObject(target)) return getNamed(target, name);
  if (shapeOf(target) === word(cache, CacheField.Shape)) {
    return load<usize>(target + word(cache, CacheField.Offset));
  }
  if (shapeOf(target) === word(cache, CacheField.HeirShape)) {
    return load<usize>(word(cache, CacheField.Address) - 1);
  }
  const address = findNamed(target, name);
  if (address === 0) return isPrivateKey(name) ? getProperty(target, name) : UNDEFINED;
  if ((foundAttributes() & Attribute.Accessor) !== 0) return readFound(address, target);
  if (isInside(target, address)) {
    setWord(cache, CacheField.Shape, shapeOf(target));
    setWord(cache, CacheField.Offset, address - target);
  } else if (hasTable(target) ? isPrototype(target) : !foundOwn()) {
    setWord(cache, CacheField.HeirShape, shapeOf(target));
    setWord(cache, CacheField.Address, address + 1);
  }
  return load<usize>(address);
}

/** The value of a data property, or else undefined. */
export function peekAndCache(target: Value, name: Key, cache: usize): Value {
  if (!isObject(target) || findNamed(target, name) === 0) return UNDEFINED;
  return (foundAttributes() & Attribute.Accessor) !== 0
    ? UNDEFINED
    : getAndCache(target, name, cache);
}

function cacheStore(cache: usize, before: Value, object: Thing, address: usize): void {
  if (!isInside(object, address) || foundAttributes() !== Attribute.Plain) return;
  setWord(cache, CacheField.Shape, before);
  setWord(cache, CacheField.Offset, address - object);
  setWord(cache, NEXT_SHAPE, shapeOf(object));
}

function cacheAddition(cache: usize, before: Value, object: Thing, name: Key): void {
  if (word(shapeOf(object), ShapeField.Parent) !== before || moreOf(object) !== 0) return;
  cacheStore(cache, before, object, findNamed(object, name));
}

export function setAndCache(
  target: Value,
  name: Key,
  value: Value,
  cache: usize,
  isStrict: bool,
): void {
  if (!isObject(target) || (name === nameText(Name.length) && kindOf(target) !== Kind.Object)) {
    setProperty(target, name, value, isStrict);
    return;
  }
  const address = findNamed(target, name);
  const before = shapeOf(target);
  if (address !== 0 && foundOwn() && foundAttributes() === Attribute.Plain) {
    store<usize>(address, value);
    cacheStore(cache, before, target, address);
    return;
  }
  const isAddition = address === 0 || (foundAttributes() & Attribute.Accessor) === 0;
  setProperty(target, name, value, isStrict);
  if (isAddition) cacheAddition(cache, before, target, name);
}

export function defineAndCache(object: Thing, name: Key, value: Value, cache: usize): void {
  const before = shapeOf(object);
  defineField(object, name, value);
  if (shapeOf(object) !== before) cacheAddition(cache, before, object, name);
  else if (!isPrivateKey(name)) cacheStore(cache, before, object, findNamed(object, name));
}
