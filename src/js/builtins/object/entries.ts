// The members of Object that go between objects and lists.

import { newArray, push } from "../../kernel/arrays";
import { keyToValue, toKey } from "../../kernel/conversion";
import { Listing, ownKeys } from "../../kernel/keys";
import { newObject, toObject } from "../../kernel/objects";
import { defineField } from "../../kernel/properties";
import { enumerableValue } from "../../kernel/reflection";
import { requireCallable, requireCoercible } from "../../language/checks";
import { describe } from "../../language/describe";
import { listKeys } from "../../language/properties";
import { elementAt, lengthOf } from "../../layout/array";
import { Thing, Value } from "../../layout/types";
import { isDone, isNullish, isObject } from "../../layout/value";

function listValues(source: Value, withKeys: boolean): Value[] {
  const object = toObject(source);
  const keys = ownKeys(object, Listing.Strings);
  const list = newArray(0, lengthOf(keys));
  for (let index = 0; index < lengthOf(keys); index++) {
    const key = elementAt(keys, index);
    const value = enumerableValue(object, key);
    if (!isDone(value)) push(list, withKeys ? [keyToValue(key), value] : value);
  }
  return list;
}

function assignFrom(target: Thing, source: Thing): void {
  const keys = ownKeys(source, Listing.Strings | Listing.Symbols);
  for (let index = 0; index < lengthOf(keys); index++) {
    const key = elementAt(keys, index);
    const value = enumerableValue(source, key);
    if (!isDone(value)) target[key] = value;
  }
}

export class ObjectEntries {
  static keys(value: Value): string[] {
    return listKeys(toObject(value), Listing.Strings);
  }

  static values(value: Value): Value[] {
    return listValues(value, false);
  }

  static entries(value: Value): [string, Value][] {
    return listValues(value, true);
  }

  static assign(target: Value, first: Value, ...others: Value[]): Thing {
    const object = toObject(target);
    if (!isNullish(first)) assignFrom(object, toObject(first));
    for (let index = 0; index < others.length; index++) {
      if (!isNullish(others[index])) assignFrom(object, toObject(others[index]));
    }
    return object;
  }

  static fromEntries(entries: Iterable<Value>): Thing {
    if (isNullish(entries)) throw new TypeError("undefined is not iterable");
    const object = {};
    for (const entry of entries) {
      if (!isObject(entry)) {
        throw new TypeError(`Iterator value ${describe(entry)} is not an entry object`);
      }
      defineField(object, entry[0], entry[1]);
    }
    return object;
  }

  static groupBy(items: Iterable<Value>, keyOf: (item: Value, index: number) => Value): Thing {
    requireCoercible(items, "Object.groupBy");
    requireCallable(keyOf);
    const groups = newObject(null);
    let index = 0;
    for (const item of items) {
      const key = toKey(keyOf(item, index++));
      const group = groups[key];
      if (group === undefined) groups[key] = [item];
      else push(group, item);
    }
    return groups;
  }
}
