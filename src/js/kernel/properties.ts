// Reading, writing, testing and deleting properties, as JavaScript's operators do.

import { elementAt, isArray, isTypedArray, lengthOf, taggedLength } from "../layout/array";
import { invoke } from "../layout/call";
import { Name, nameText } from "../layout/image";
import { Attribute, isPrivateSymbol, prototypeOf, symbolDescription } from "../layout/object";
import { Lock } from "../layout/table";
import { isText } from "../layout/text";
import { Key, Thing, Value } from "../layout/types";
import {
  HOLE,
  hasKind,
  isNullish,
  isObject,
  isSmall,
  Kind,
  kindOf,
  NULL,
  tag,
  UNDEFINED,
  untag,
} from "../layout/value";
import { isWideInteger } from "../layout/wide";
import { resizeArray } from "./arrays";
import { toKey, toNumber } from "./conversion";
import { ErrorKind, outOfMemory, throwError, throwTypeError } from "./exceptions";
import { findOwn, foundAttributes } from "./lookup";
import { prototypeOfPrimitive } from "./objects";
import {
  ABSENT,
  addOwn,
  deleteOwn,
  exoticValue,
  getterOf,
  isIndex,
  isLengthKey,
  locksOf,
  ownAttributes,
  putOwn,
  refuseChange,
  setterOf,
  textProperty,
} from "./own";
import { isNumericKey, writeTyped } from "./typed-elements";

export function isPrivateKey(key: Key): bool {
  return hasKind(key, Kind.Symbol) && isPrivateSymbol(key);
}

/** What a stored property gives, now that it has just been found. */
export function readFound(address: usize, receiver: Value): Value {
  const value = load<usize>(address);
  if ((foundAttributes() & Attribute.Accessor) === 0) return value;
  if (getterOf(value) === UNDEFINED) return UNDEFINED;
  return invoke(getterOf(value), receiver, 0, UNDEFINED, UNDEFINED, UNDEFINED);
}

/** Looks from `holder` up, which may be null. A getter gets `receiver` as `this`. */
export function getFrom(holder: Value, key: Key, receiver: Value): Value {
  for (; holder !== NULL; holder = prototypeOf(holder)) {
    const value = exoticValue(holder, key);
    if (value !== HOLE) return value;
    if (isSmall(key) && isTypedArray(holder)) return UNDEFINED;
    const address = findOwn(holder, key);
    if (address !== 0) return readFound(address, receiver);
  }
  if (!isPrivateKey(key)) return UNDEFINED;
  const message = "Cannot read private member % from an object whose class did not declare it";
  return throwTypeError(message, symbolDescription(key));
}

/** `target[key]` */
export function getProperty(target: Value, key: Value): Value {
  if (isSmall(key) && isArray(target) && key < taggedLength(target)) {
    const element = elementAt(target, untag(key));
    if (element !== HOLE) return element;
  }
  if (isObject(target)) return getFrom(target, toKey(key), target);
  if (isNullish(target)) {
    throwError(ErrorKind.Type, "Cannot read properties of % (reading '%')", target, key);
  }
  const name = toKey(key);
  const value = isText(target) ? textProperty(target, name) : HOLE;
  return value !== HOLE ? value : getFrom(prototypeOfPrimitive(target), name, target);
}

/** Why an assignment failed. */
enum Refusal {
  None = 0,
  ReadOnly = 1,
  OnlyGetter = 2,
  NotExtensible = 3,
  Primitive = 4,
  FixedLength = 5,
}

/** Gives whether the array has that length now: an element that cannot be deleted stops it. */
export function assignLength(array: Thing, value: Value): bool {
  const wanted = toNumber(value);
  if (!isWideInteger(wanted) || wanted >>> 32 !== 0) {
    throwError(ErrorKind.Range, "Invalid array length", UNDEFINED, UNDEFINED);
  }
  if (wanted >> 30 !== 0) outOfMemory();
  let length = <i32>wanted;
  if (kindOf(array) === Kind.SpecialArray) {
    length = max(length, lengthOf(array));
    while (length > <i32>wanted && deleteKey(array, tag(length - 1))) length--;
  }
  resizeArray(array, length);
  return length === <i32>wanted;
}

function assignOwn(object: Thing, key: Key, value: Value, attributes: i32): Refusal {
  if (attributes === ABSENT) {
    const locks = locksOf(object);
    if ((locks & Lock.Extension) !== 0 && !isPrivateKey(key)) return Refusal.NotExtensible;
    if (isArray(object) && isIndex(key)) {
      if ((locks & Lock.Length) !== 0 && key >= taggedLength(object)) return Refusal.FixedLength;
      putOwn(object, key, value, Attribute.Plain);
    } else {
      addOwn(object, key, value, Attribute.Plain);
    }
  } else if ((attributes & Attribute.Writable) === 0) {
    return Refusal.ReadOnly;
  } else if (isArray(object) && isLengthKey(key)) {
    if (!assignLength(object, value)) return Refusal.ReadOnly;
  } else {
    putOwn(object, key, value, attributes);
  }
  return Refusal.None;
}

function assign(start: Value, key: Key, value: Value, receiver: Value): Refusal {
  let holder = start;
  for (; holder !== NULL; holder = prototypeOf(holder)) {
    if (USES_TYPED_ARRAYS && isTypedArray(holder) && isNumericKey(key)) {
      writeTyped(holder, isSmall(key) ? untag(key) : -1, value);
      return Refusal.None;
    }
    if (exoticValue(holder, key) !== HOLE) {
      if ((ownAttributes(holder, key) & Attribute.Writable) === 0) return Refusal.ReadOnly;
      break;
    }
    const address = findOwn(holder, key);
    if (address === 0) continue;
    if ((foundAttributes() & Attribute.Accessor) !== 0) {
      const setter = setterOf(load<usize>(address));
      if (setter === UNDEFINED) return Refusal.OnlyGetter;
      invoke(setter, receiver, 1, value, UNDEFINED, UNDEFINED);
      return Refusal.None;
    }
    if ((foundAttributes() & Attribute.Writable) === 0) return Refusal.ReadOnly;
    if (holder !== receiver) break;
    if ((foundAttributes() & Attribute.Assumed) !== 0) refuseChange(key);
    store<usize>(address, value);
    return Refusal.None;
  }
  if (holder === NULL && isPrivateKey(key)) {
    const message = "Cannot write private member % to an object whose class did not declare it";
    throwTypeError(message, symbolDescription(key));
  }
  if (!isObject(receiver)) return Refusal.Primitive;
  const isNew = holder === NULL && start === receiver;
  return assignOwn(receiver, key, value, isNew ? ABSENT : ownAttributes(receiver, key));
}

/** Reflect.set */
export function trySet(start: Value, key: Key, value: Value, receiver: Value): bool {
  return assign(start, key, value, receiver) === Refusal.None;
}

/** `target[key] = value` */
export function setProperty(target: Value, key: Value, value: Value, isStrict: bool): void {
  if (isNullish(target)) {
    throwError(ErrorKind.Type, "Cannot set properties of % (setting '%')", target, key);
  }
  const name = toKey(key);
  let refusal = Refusal.ReadOnly;
  if (isObject(target)) refusal = assign(target, name, value, target);
  else if (!isText(target) || textProperty(target, name) === HOLE) {
    refusal = assign(prototypeOfPrimitive(target), name, value, target);
  }
  if (refusal !== Refusal.None && isStrict) throwRefusal(refusal, name, target);
}

/** `super[key] = value`, where `start` is the prototype of the method's home. */
export function setSuper(
  start: Value,
  key: Key,
  value: Value,
  receiver: Value,
  isStrict: bool,
): void {
  if (start === NULL) setProperty(start, key, value, isStrict);
  const refusal = assign(start, key, value, receiver);
  if (refusal !== Refusal.None && isStrict) throwRefusal(refusal, key, receiver);
}

function throwRefusal(refusal: Refusal, name: Key, target: Value): void {
  if (refusal === Refusal.FixedLength) name = nameText(Name.length);
  let message = "Cannot assign to read only property '%' of @";
  if (refusal === Refusal.OnlyGetter)
    message = "Cannot set property % of % which has only a getter";
  if (refusal === Refusal.NotExtensible)
    message = "Cannot add property %, object is not extensible";
  if (refusal === Refusal.Primitive) message = "Cannot create property '%' on @";
  throwError(ErrorKind.Type, message, name, target);
}

/** Makes a property as a literal or a class's field does, whatever the prototypes hold. */
export function defineField(object: Thing, key: Value, value: Value): void {
  const name = toKey(key);
  const attributes = ownAttributes(object, name);
  if (attributes === ABSENT) {
    if (assignOwn(object, name, value, ABSENT) === Refusal.None) return;
    throwTypeError("Cannot define property %, object is not extensible", name);
  }
  if (isPrivateKey(name)) {
    throwTypeError("Cannot initialize % twice on the same object", symbolDescription(name));
  }
  if ((attributes & Attribute.Configurable) === 0)
    throwTypeError("Cannot redefine property: %", name);
  putOwn(object, name, value, Attribute.Plain);
}

/** `key in target` */
export function hasProperty(key: Value, target: Value): bool {
  if (!isObject(target)) {
    throwError(ErrorKind.Type, "Cannot use 'in' operator to search for '%' in %", key, target);
  }
  const name = toKey(key);
  for (let holder = target; holder !== NULL; holder = prototypeOf(holder)) {
    if (exoticValue(holder, name) !== HOLE || findOwn(holder, name) !== 0) return true;
    if (isSmall(name) && isTypedArray(holder)) return false;
  }
  return false;
}

/** Gives whether the property is gone. */
export function deleteKey(object: Thing, key: Key): bool {
  const attributes = ownAttributes(object, key);
  if (attributes === ABSENT) return true;
  if ((attributes & Attribute.Configurable) === 0) return false;
  if (isSmall(key) && isTypedArray(object)) return false;
  deleteOwn(object, key);
  return true;
}
