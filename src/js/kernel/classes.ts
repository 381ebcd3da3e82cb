// Classes, and the members of classes and of object literals.

import { declaredFields, Trait, traitsOf } from "../layout/call";
import { Name, nameText } from "../layout/image";
import {
  Attribute,
  isPrivateSymbol,
  ShapeField,
  setShapeNumber,
  shapeNumber,
  symbolDescription,
} from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { Key, Text, Thing, Value } from "../layout/types";
import { hasKind, isObject, Kind, NULL, setWord, UNDEFINED } from "../layout/value";
import { getNamed } from "./caches";
import { concatenate } from "./concatenation";
import { toKey, toText } from "./conversion";
import { throwTypeError } from "./exceptions";
import { isConstructor } from "./functions";
import { changePrototype, newObject } from "./objects";
import {
  ABSENT,
  addOwn,
  getterOf,
  newAccessorPair,
  ownAttributes,
  ownValue,
  putOwn,
  setterOf,
} from "./own";
import { makePrototype } from "./shapes";
import { fromString } from "./text-border";

function joinClass(callee: Thing, prototype: Thing, inheritedFields: i32): Thing {
  addOwn(callee, nameText(Name.prototype), prototype, 0);
  addOwn(prototype, nameText(Name.constructor), callee, Attribute.Hidden);
  const fields = inheritedFields + declaredFields(callee);
  setShapeNumber(makePrototype(prototype), ShapeField.Capacity, fields);
  return prototype;
}

/** Each of these three gives the class's prototype. */
export function makeClass(callee: Thing): Thing {
  return joinClass(callee, newObject(intrinsicPrototype(Intrinsic.Object)), 0);
}

export function makeIntrinsicClass(callee: Thing, which: Intrinsic): Thing {
  return joinClass(callee, intrinsicPrototype(which), 0);
}

export function makeSubclass(callee: Thing, parent: Value): Thing {
  if (parent === NULL) return joinClass(callee, newObject(NULL), 0);
  if (!isConstructor(parent)) {
    throwTypeError("Class extends value % is not a constructor or null", parent);
  }
  const base = getNamed(parent, nameText(Name.prototype));
  if (base !== NULL && !isObject(base)) {
    throwTypeError("Class extends value does not have valid prototype property %", base);
  }
  changePrototype(callee, parent);
  const fields = base === NULL ? 0 : shapeNumber(makePrototype(base), ShapeField.Capacity);
  return joinClass(callee, newObject(base), fields);
}

/** `hashes` lists the members that were left out of a built-in: see `checkLinked`. */
export function noteUnlinked(holder: Thing, hashes: Value): void {
  setWord(makePrototype(holder), ShapeField.Key, hashes);
}

export function defineMember(holder: Thing, key: Value, value: Value, attributes: i32): void {
  putOwn(holder, replaceableKey(holder, key), value, attributes);
}

function replaceableKey(holder: Thing, key: Value): Key {
  const name = toKey(key);
  if (name !== nameText(Name.prototype) || !hasKind(holder, Kind.Function)) return name;
  return throwTypeError("Classes may not have a static property named 'prototype'", UNDEFINED);
}

/** One of `getter` and `setter` is undefined, which keeps what is there. */
export function defineAccessor(
  holder: Thing,
  key: Value,
  getter: Value,
  setter: Value,
  attributes: i32,
): void {
  const name = replaceableKey(holder, key);
  const old = ownAttributes(holder, name);
  if (old !== ABSENT && (old & Attribute.Accessor) !== 0) {
    if (getter === UNDEFINED) getter = getterOf(ownValue(holder, name));
    else setter = setterOf(ownValue(holder, name));
  }
  const flags = (attributes & ~Attribute.Writable) | Attribute.Accessor;
  putOwn(holder, name, newAccessorPair(getter, setter), flags);
}

/** Names a function after a key that is known only now. `prefix` is "", "get " or "set ". */
export function nameFunction(callee: Thing, key: Value, prefix: Text): void {
  let name = key;
  if (hasKind(key, Kind.Symbol)) {
    name = symbolDescription(key);
    if (name === UNDEFINED) name = fromString("");
    else if (!isPrivateSymbol(key))
      name = concatenate(concatenate(fromString("["), name), fromString("]"));
  }
  putOwn(callee, nameText(Name.name), concatenate(prefix, toText(name)), Attribute.Configurable);
}

export function throwClassCall(callee: Thing): Value {
  const name = getNamed(callee, nameText(Name.name));
  if ((traitsOf(callee) & Trait.BuiltIn) !== 0)
    throwTypeError("Constructor % requires 'new'", name);
  return throwTypeError("Class constructor % cannot be invoked without 'new'", name);
}
