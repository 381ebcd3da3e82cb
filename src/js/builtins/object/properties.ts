// The members of Object that define and describe properties.

import { push } from "../../kernel/arrays";
import { toKey } from "../../kernel/conversion";
import { Listing, ownKeys } from "../../kernel/keys";
import { newObject, toObject } from "../../kernel/objects";
import { ABSENT, ownAttributes } from "../../kernel/own";
import { defineField } from "../../kernel/properties";
import { enumerableValue } from "../../kernel/reflection";
import { requireObject } from "../../language/checks";
import { isOwnEnumerable, listKeys } from "../../language/properties";
import { Key, Thing, Value } from "../../layout/types";
import { isDone } from "../../layout/value";
import { define } from "./definition";
import { Descriptor, describeProperty, toDescriptor } from "./descriptors";
import { requirePrototype } from "./inheritance";

function defineAll(object: Thing, descriptors: Value): Thing {
  const source = toObject(descriptors);
  const keys = ownKeys(source, Listing.Strings | Listing.Symbols);
  const wanted: { key: Key; descriptor: Descriptor }[] = [];
  for (let index = 0; index < keys.length; index++) {
    const value = enumerableValue(source, keys[index]);
    if (!isDone(value)) push(wanted, { key: keys[index], descriptor: toDescriptor(value) });
  }
  for (let index = 0; index < wanted.length; index++) {
    define(object, wanted[index].key, wanted[index].descriptor);
  }
  return object;
}

export class ObjectProperties {
  static create(prototype: Value, descriptors: Value): Thing {
    requirePrototype(prototype);
    const object = newObject(prototype);
    return descriptors === undefined ? object : defineAll(object, descriptors);
  }

  static defineProperty(object: Value, key: Value, descriptor: Value): Thing {
    requireObject(object, "Object.defineProperty");
    define(object, toKey(key), toDescriptor(descriptor));
    return object;
  }

  static defineProperties(object: Value, descriptors: Value): Thing {
    requireObject(object, "Object.defineProperties");
    return defineAll(object, descriptors);
  }

  static getOwnPropertyDescriptor(value: Value, key: Value): PropertyDescriptor | undefined {
    return describeProperty(toObject(value), toKey(key));
  }

  static getOwnPropertyDescriptors(value: Value): Thing {
    const object = toObject(value);
    const keys = ownKeys(object, Listing.Strings | Listing.Symbols | Listing.Hidden);
    const descriptors = {};
    for (let index = 0; index < keys.length; index++) {
      defineField(descriptors, keys[index], describeProperty(object, keys[index]));
    }
    return descriptors;
  }

  static getOwnPropertyNames(value: Value): string[] {
    return listKeys(toObject(value), Listing.Strings | Listing.Hidden);
  }

  static getOwnPropertySymbols(value: Value): symbol[] {
    return ownKeys(toObject(value), Listing.Symbols | Listing.Hidden);
  }

  static hasOwn(value: Value, key: Value): boolean {
    return ownAttributes(toObject(value), toKey(key)) !== ABSENT;
  }

  hasOwnProperty(key: Value): boolean {
    const name = toKey(key);
    return ownAttributes(toObject(this), name) !== ABSENT;
  }

  propertyIsEnumerable(key: Value): boolean {
    const name = toKey(key);
    return isOwnEnumerable(toObject(this), name);
  }
}
