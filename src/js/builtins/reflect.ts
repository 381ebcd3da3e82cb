import { toKey } from "../kernel/conversion";
import { callWithList, constructWithList, isConstructor } from "../kernel/functions";
import { Listing } from "../kernel/keys";
import { visiblePrototype } from "../kernel/objects";
import { addLocks } from "../kernel/own";
import { deleteKey, getFrom, trySet } from "../kernel/properties";
import { listFromArrayLike, requireCallable, requireObject } from "../language/checks";
import { describe } from "../language/describe";
import { listKeys } from "../language/properties";
import { Lock } from "../layout/table";
import { Thing, Value } from "../layout/types";
import { tryDefine } from "./object/definition";
import { describeProperty, toDescriptor } from "./object/descriptors";
import { requirePrototype, trySetPrototype } from "./object/inheritance";
import { isExtensible } from "./object/integrity";

function requireConstructor(value: Value): void {
  if (!isConstructor(value)) throw new TypeError(`${describe(value)} is not a constructor`);
}

/** @builtin */
export const ReflectBuiltin = {
  [Symbol.toStringTag]: "Reflect",

  apply(target: Value, self: Value, list: Value): Value {
    requireCallable(target);
    return callWithList(target, self, listFromArrayLike(list));
  },

  construct(maker: Value, list: Value, ...optional: Value[]): Thing {
    const target = optional.length > 0 ? optional[0] : maker;
    requireConstructor(maker);
    requireConstructor(target);
    return constructWithList(maker, target, listFromArrayLike(list));
  },

  defineProperty(target: Value, key: Value, descriptor: Value): boolean {
    requireObject(target, "Reflect.defineProperty");
    return tryDefine(target, toKey(key), toDescriptor(descriptor));
  },

  deleteProperty(target: Value, key: Value): boolean {
    requireObject(target, "Reflect.deleteProperty");
    return deleteKey(target, toKey(key));
  },

  get(target: Value, key: Value, ...optional: Value[]): Value {
    requireObject(target, "Reflect.get");
    return getFrom(target, toKey(key), optional.length > 0 ? optional[0] : target);
  },

  getOwnPropertyDescriptor(target: Value, key: Value): PropertyDescriptor | undefined {
    requireObject(target, "Reflect.getOwnPropertyDescriptor");
    return describeProperty(target, toKey(key));
  },

  getPrototypeOf(target: Value): Value {
    requireObject(target, "Reflect.getPrototypeOf");
    return visiblePrototype(target);
  },

  has(target: Value, key: Value): boolean {
    requireObject(target, "Reflect.has");
    return key in target;
  },

  isExtensible(target: Value): boolean {
    requireObject(target, "Reflect.isExtensible");
    return isExtensible(target);
  },

  ownKeys(target: Value): Value[] {
    requireObject(target, "Reflect.ownKeys");
    return listKeys(target, Listing.Strings | Listing.Symbols | Listing.Hidden);
  },

  preventExtensions(target: Value): boolean {
    requireObject(target, "Reflect.preventExtensions");
    addLocks(target, Lock.Extension);
    return true;
  },

  set(target: Value, key: Value, value: Value, ...optional: Value[]): boolean {
    requireObject(target, "Reflect.set");
    return trySet(target, toKey(key), value, optional.length > 0 ? optional[0] : target);
  },

  setPrototypeOf(target: Value, prototype: Value): boolean {
    requireObject(target, "Reflect.setPrototypeOf");
    requirePrototype(prototype);
    return trySetPrototype(target, prototype) === undefined;
  },
};
