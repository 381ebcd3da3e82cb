// Freezing, sealing, and preventing extension.

import { Listing, ownKeys } from "../../kernel/keys";
import { addLocks, locksOf, ownAttributes, ownValue, putOwn } from "../../kernel/own";
import { isArray, isTypedArray, lengthOf } from "../../layout/array";
import { Attribute } from "../../layout/object";
import { Lock } from "../../layout/table";
import { Thing, Value } from "../../layout/types";
import { isObject, isSmall } from "../../layout/value";

const EVERY_KEY = Listing.Strings | Listing.Symbols | Listing.Hidden;

export function isExtensible(object: Thing): boolean {
  return (locksOf(object) & Lock.Extension) === 0;
}

/** Takes those attributes from every property. `arrayLocks` do the same for elements. */
function restrict(value: Value, lost: number, arrayLocks: number): Value {
  if (!isObject(value)) return value;
  addLocks(value, isArray(value) ? Lock.Extension | arrayLocks : Lock.Extension);
  const keys = ownKeys(value, EVERY_KEY);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const attributes = ownAttributes(value, key);
    if ((attributes & lost) === 0 || (isTypedArray(value) && isSmall(key))) continue;
    putOwn(value, key, ownValue(value, key), attributes & ~lost);
  }
  return value;
}

function isRestricted(value: Value, lost: number): boolean {
  if (!isObject(value)) return true;
  if (isExtensible(value)) return false;
  const keys = ownKeys(value, EVERY_KEY);
  for (let index = 0; index < keys.length; index++) {
    if ((ownAttributes(value, keys[index]) & lost) !== 0) return false;
  }
  return true;
}

export class ObjectIntegrity {
  static preventExtensions(value: Value): Value {
    if (isObject(value)) addLocks(value, Lock.Extension);
    return value;
  }

  static seal(value: Value): Value {
    return restrict(value, Attribute.Configurable, Lock.Deletion);
  }

  static freeze(value: Value): Value {
    if (isTypedArray(value) && lengthOf(value) > 0) {
      addLocks(value, Lock.Extension);
      throw new TypeError("Cannot freeze array buffer views with elements");
    }
    const locks = Lock.Deletion | Lock.Elements | Lock.Length;
    return restrict(value, Attribute.Configurable | Attribute.Writable, locks);
  }

  static isExtensible(value: Value): boolean {
    return isObject(value) && isExtensible(value);
  }

  static isSealed(value: Value): boolean {
    return isRestricted(value, Attribute.Configurable);
  }

  static isFrozen(value: Value): boolean {
    return isRestricted(value, Attribute.Configurable | Attribute.Writable);
  }
}
