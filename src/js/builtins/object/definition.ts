// Applies a descriptor to a property, if the property's attributes allow it.

import { sameValue } from "../../kernel/comparison";
import {
  ABSENT,
  addLocks,
  getterOf,
  isIndex,
  isLengthKey,
  locksOf,
  newAccessorPair,
  ownAttributes,
  ownValue,
  putOwn,
  setterOf,
} from "../../kernel/own";
import { assignLength } from "../../kernel/properties";
import { describe } from "../../language/describe";
import { isArray, isTypedArray, lengthOf } from "../../layout/array";
import { Attribute } from "../../layout/object";
import { Lock } from "../../layout/table";
import { Key, List, Thing } from "../../layout/types";
import { isSmall } from "../../layout/value";
import { ACCESSOR_FIELDS, DATA_FIELDS, Descriptor, Field } from "./descriptors";

/** Whether the descriptor keeps the promises of a property that is not configurable. */
function isCompatible(object: Thing, key: Key, old: number, descriptor: Descriptor): boolean {
  const { given, attributes } = descriptor;
  const changed = (old ^ attributes) & given;
  if ((changed & (Attribute.Configurable | Attribute.Enumerable)) !== 0) return false;
  const current = ownValue(object, key);
  if ((old & Attribute.Accessor) !== 0) {
    if ((given & Field.Getter) !== 0 && descriptor.getter !== getterOf(current)) return false;
    if ((given & Field.Setter) !== 0 && descriptor.setter !== setterOf(current)) return false;
    return (given & DATA_FIELDS) === 0;
  }
  if ((given & ACCESSOR_FIELDS) !== 0) return false;
  if ((old & Attribute.Writable) !== 0) return true;
  if ((changed & Attribute.Writable) !== 0) return false;
  return (given & Field.Value) === 0 || sameValue(descriptor.value, current);
}

function store(object: Thing, key: Key, old: number, descriptor: Descriptor): void {
  const { given } = descriptor;
  const wasData = old !== ABSENT && (old & Attribute.Accessor) === 0;
  const wasAccessor = old !== ABSENT && !wasData;
  const kept = old === ABSENT ? 0 : old & Attribute.Plain & ~given;
  const attributes = kept | descriptor.attributes;
  if ((given & ACCESSOR_FIELDS) === 0 && (!wasAccessor || (given & DATA_FIELDS) !== 0)) {
    const keepsValue = wasData && (given & Field.Value) === 0;
    putOwn(object, key, keepsValue ? ownValue(object, key) : descriptor.value, attributes);
    return;
  }
  let { getter, setter } = descriptor;
  if (wasAccessor && (given & Field.Getter) === 0) getter = getterOf(ownValue(object, key));
  if (wasAccessor && (given & Field.Setter) === 0) setter = setterOf(ownValue(object, key));
  const flags = (attributes & ~Attribute.Writable) | Attribute.Accessor;
  putOwn(object, key, newAccessorPair(getter, setter), flags);
}

function defineLength(array: List, descriptor: Descriptor): boolean {
  const hasValue = (descriptor.given & Field.Value) !== 0;
  if (hasValue) {
    const length = descriptor.value >>> 0;
    if (length !== +descriptor.value) throw new RangeError("Invalid array length");
    descriptor.value = length;
  }
  if (!isCompatible(array, "length", ownAttributes(array, "length"), descriptor)) return false;
  const isAssigned = !hasValue || assignLength(array, descriptor.value);
  const cleared = descriptor.given & ~descriptor.attributes;
  if ((cleared & Attribute.Writable) !== 0) addLocks(array, Lock.Length);
  return isAssigned;
}

function defineTypedElement(array: Thing, index: number, descriptor: Descriptor): boolean {
  const unusual = descriptor.given & ~descriptor.attributes & ~Field.Value;
  if (index < 0 || index >= lengthOf(array) || unusual !== 0) return false;
  if ((descriptor.given & Field.Value) !== 0) array[index] = descriptor.value;
  return true;
}

function canAdd(object: Thing, key: Key): boolean {
  const locks = locksOf(object);
  if ((locks & Lock.Extension) !== 0) return false;
  return (locks & Lock.Length) === 0 || !isIndex(key) || key < lengthOf(object);
}

export function tryDefine(object: Thing, key: Key, descriptor: Descriptor): boolean {
  if (isArray(object) && isLengthKey(key)) return defineLength(object, descriptor);
  if (isTypedArray(object) && isSmall(key)) return defineTypedElement(object, key, descriptor);
  const old = ownAttributes(object, key);
  if (old === ABSENT) {
    if (!canAdd(object, key)) return false;
  } else if ((old & Attribute.Configurable) === 0) {
    if (!isCompatible(object, key, old, descriptor)) return false;
    if ((old & Attribute.Writable) === 0) return true;
  }
  store(object, key, old, descriptor);
  return true;
}

export function define(object: Thing, key: Key, descriptor: Descriptor): void {
  if (tryDefine(object, key, descriptor)) return;
  if (ownAttributes(object, key) !== ABSENT) {
    throw new TypeError(`Cannot redefine property: ${describe(key)}`);
  }
  if (isTypedArray(object) && isSmall(key)) throw new TypeError("Invalid typed array index");
  throw new TypeError(`Cannot define property ${describe(key)}, object is not extensible`);
}
