// Object spread and rest, `for...in`, and `delete`.

import { push } from "../kernel/arrays";
import { sameValue } from "../kernel/comparison";
import { keyToValue, toKey } from "../kernel/conversion";
import { Listing, ownKeys } from "../kernel/keys";
import { toObject } from "../kernel/objects";
import { ABSENT, ownAttributes } from "../kernel/own";
import { defineField, deleteKey } from "../kernel/properties";
import { enumerableValue } from "../kernel/reflection";
import { elementAt, lengthOf, storeElement } from "../layout/array";
import { Attribute, prototypeOf } from "../layout/object";
import { Key, List, Thing, Value } from "../layout/types";
import { isDone, isNullish } from "../layout/value";
import { describe } from "./describe";

export function isOwnEnumerable(object: Thing, key: Key): boolean {
  const attributes = ownAttributes(object, key);
  return attributes !== ABSENT && (attributes & Attribute.Enumerable) !== 0;
}

/** An object's own keys as JavaScript shows them. `listing` is made of `Listing`s. */
export function listKeys(object: Thing, listing: number): Value[] {
  const keys = ownKeys(object, listing);
  for (let index = 0; index < lengthOf(keys); index++) {
    storeElement(keys, index, keyToValue(elementAt(keys, index)));
  }
  return keys;
}

function isAmong(key: Key, keys: List): boolean {
  for (let index = 0; index < lengthOf(keys); index++) {
    if (sameValue(key, toKey(elementAt(keys, index)))) return true;
  }
  return false;
}

/** Gives `target`. */
export function copyProperties(target: Thing, source: Value, excludedKeys?: List): Thing {
  if (isNullish(source)) return target;
  const object = toObject(source);
  const keys = ownKeys(object, Listing.Strings | Listing.Symbols);
  for (let index = 0; index < lengthOf(keys); index++) {
    const key = elementAt(keys, index);
    if (excludedKeys !== undefined && isAmong(key, excludedKeys)) continue;
    const value = enumerableValue(object, key);
    if (!isDone(value)) defineField(target, key, value);
  }
  return target;
}

function isShadowed(object: Thing, holder: Thing, key: Key): boolean {
  for (let heir = object; heir !== holder; heir = prototypeOf(heir)) {
    if (ownAttributes(heir, key) !== ABSENT) return true;
  }
  return false;
}

export function enumerableKeys(value: Value): string[] {
  if (isNullish(value)) return [];
  const object = toObject(value);
  const keys = listKeys(object, Listing.Strings);
  for (let holder = prototypeOf(object); holder !== null; holder = prototypeOf(holder)) {
    const inherited = ownKeys(holder, Listing.Strings);
    for (let index = 0; index < lengthOf(inherited); index++) {
      const key = elementAt(inherited, index);
      if (!isShadowed(object, holder, key)) push(keys, keyToValue(key));
    }
  }
  return keys;
}

export function deleteProperty(target: Value, key: Value, isStrict: boolean): boolean {
  const object = toObject(target);
  const name = toKey(key);
  if (deleteKey(object, name)) return true;
  if (!isStrict) return false;
  throw new TypeError(`Cannot delete property '${describe(name)}' of ${describe(object)}`);
}
