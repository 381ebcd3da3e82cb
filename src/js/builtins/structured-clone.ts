// It names no class, so that it links none: a value leads to its own built-in's constructor.

import { newArray } from "../kernel/arrays";
import { mapGet, mapSet, newCollection, setAdd } from "../kernel/collections";
import { Listing, ownKeys } from "../kernel/keys";
import { toObject } from "../kernel/objects";
import { ABSENT, ownAttributes, ownValue, putOwn } from "../kernel/own";
import { defineField } from "../kernel/properties";
import { duplicateArray, enumerableValue } from "../kernel/reflection";
import { describe, peek } from "../language/describe";
import { isArray, isPlainArray, isTypedArray, lengthOf, storeElement } from "../layout/array";
import { Trait, traitsOf } from "../layout/call";
import { Attribute, prototypeOf, slot } from "../layout/object";
import { List, Thing, Value } from "../layout/types";
import { hasKind, isDone, isFunction, isObject, isSmall, Kind } from "../layout/value";

const DATA_CLONE_CODE = 25;

function throwUncloneable(value: Value): never {
  const error = new Error(`${describe(value)} could not be cloned.`);
  putOwn(error, "name", "DataCloneError", Attribute.Hidden);
  putOwn(error, "code", DATA_CLONE_CODE, Attribute.Hidden);
  throw error;
}

/** The nearest built-in class that the object inherits from. */
function builtInMaker(object: Thing): Thing {
  for (let holder = prototypeOf(object); holder !== null; holder = prototypeOf(holder)) {
    const maker = peek(holder, "constructor");
    if (isFunction(maker) && (traitsOf(maker) & Trait.BuiltIn) !== 0) return maker;
  }
  return throwUncloneable(object);
}

/** `copies` is a map from each object that has been met to its copy. */
function clone(value: Value, copies: Thing): Value {
  if (typeof value === "symbol") throwUncloneable(value);
  if (!isObject(value)) return value;
  const known = mapGet(copies, value);
  if (known !== undefined) return known;
  const copy = startCopy(value, copies);
  mapSet(copies, value, copy);
  if (isPlainArray(value)) fillElements(copy, copies);
  else if (isArray(value) || hasKind(value, Kind.Object)) fillProperties(copy, value, copies);
  else if (hasKind(value, Kind.Map)) fillMap(copy, value, copies);
  else if (hasKind(value, Kind.Set)) fillSet(copy, value, copies);
  else if (hasKind(value, Kind.Error)) fillError(copy, value, copies);
  return copy;
}

function startCopy(value: Thing, copies: Thing): Thing {
  if (hasKind(value, Kind.Object)) return {};
  if (isPlainArray(value)) return duplicateArray(value);
  if (isArray(value)) return newArray(lengthOf(value), 0);
  if (hasKind(value, Kind.Wrapper) && typeof slot(value, 0) !== "symbol") {
    return toObject(slot(value, 0));
  }
  if (hasKind(value, Kind.Error)) return startError(value);
  const maker = builtInMaker(value);
  if (hasKind(value, Kind.Map) || hasKind(value, Kind.Set)) return new maker();
  if (hasKind(value, Kind.Date) || hasKind(value, Kind.RegExp)) return new maker(value);
  if (hasKind(value, Kind.ArrayBuffer)) return value.slice(0);
  if (!isTypedArray(value) && !hasKind(value, Kind.DataView)) throwUncloneable(value);
  const length = isTypedArray(value) ? lengthOf(value) : value.byteLength;
  return new maker(clone(value.buffer, copies), value.byteOffset, length);
}

function startError(error: Thing): Thing {
  const makers = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const name = error.name;
  let maker = Error;
  for (const other of makers) if (other.name === name) maker = other;
  return new maker(ownAttributes(error, "message") === ABSENT ? undefined : peek(error, "message"));
}

function fillError(copy: Thing, error: Thing, copies: Thing): void {
  copy.stack = error.stack;
  const attributes = ownAttributes(error, "cause");
  if (attributes === ABSENT || (attributes & Attribute.Accessor) !== 0) return;
  putOwn(copy, "cause", clone(ownValue(error, "cause"), copies), Attribute.Hidden);
}

function fillElements(copy: List, copies: Thing): void {
  for (let index = 0; index < lengthOf(copy); index++) {
    const item = copy[index];
    if (isSmall(item) || typeof item === "string" || item === undefined) continue;
    storeElement(copy, index, clone(item, copies));
  }
}

function fillProperties(copy: Thing, object: Thing, copies: Thing): void {
  for (const key of ownKeys(object, Listing.Strings)) {
    const value = enumerableValue(object, key);
    if (!isDone(value)) defineField(copy, key, clone(value, copies));
  }
}

function fillMap(copy: Thing, map: Thing, copies: Thing): void {
  copy.forEach.call(map, (value: Value, key: Value) => {
    mapSet(copy, clone(key, copies), clone(value, copies));
  });
}

function fillSet(copy: Thing, set: Thing, copies: Thing): void {
  copy.forEach.call(set, (item: Value) => {
    setAdd(copy, clone(item, copies));
  });
}

export function structuredClone(value: Value): Value {
  return clone(value, newCollection(null, Kind.Map));
}
