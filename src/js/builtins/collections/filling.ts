// How a constructor fills a map or a set. It goes through `set` or `add`, for a subclass's sake.

import { getElement } from "../../kernel/array/elements";
import { copyCollection, expectKeys, mapSet, setAdd } from "../../kernel/collections";
import { call1, call2 } from "../../kernel/functions";
import { isBare } from "../../kernel/reflection";
import { describe } from "../../language/describe";
import { openCursor } from "../../language/iteration";
import { enterLoop, finishLoop } from "../../language/loops";
import { isPlainArray, lengthOf } from "../../layout/array";
import { declaredName, Trait, traitsOf } from "../../layout/call";
import { prototypeOf } from "../../layout/object";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { Thing, Value } from "../../layout/types";
import { hasKind, isDone, isFunction, isObject, Kind } from "../../layout/value";

/** A longer array may be mostly repeats. */
const MAX_EXPECTED_KEYS = 1024;

function adderOf(collection: Thing, name: string): Thing {
  const adder = collection[name];
  if (isFunction(adder)) return adder;
  const subject = `'${describe(adder)}' returned for property '${name}'`;
  throw new TypeError(`${subject} of object '${describe(collection)}' is not a function`);
}

function isBuiltIn(method: Thing, name: string): boolean {
  return (traitsOf(method) & Trait.BuiltIn) !== 0 && declaredName(method) === name;
}

function isUnaltered(value: Value, kind: Kind, which: Intrinsic): boolean {
  return hasKind(value, kind) && isBare(value) && prototypeOf(value) === intrinsicPrototype(which);
}

/** Takes a WeakMap too. */
export function fillMap(map: Thing, entries: Value): Thing {
  if (entries === undefined || entries === null) return map;
  const adder = adderOf(map, "set");
  const isDirect = hasKind(map, Kind.Map) && isBuiltIn(adder, "set");
  if (isDirect && isUnaltered(entries, Kind.Map, Intrinsic.Map))
    return copyCollection(map, entries);
  if (isDirect && isPlainArray(entries))
    expectKeys(map, Math.min(lengthOf(entries), MAX_EXPECTED_KEYS));
  const cursor = enterLoop(openCursor(entries));
  for (let entry = cursor.step(); !isDone(entry); entry = cursor.step()) {
    if (!isObject(entry))
      throw new TypeError(`Iterator value ${describe(entry)} is not an entry object`);
    if (isDirect) mapSet(map, getElement(entry, 0), getElement(entry, 1));
    else call2(adder, map, getElement(entry, 0), getElement(entry, 1));
  }
  finishLoop(cursor);
  return map;
}

/** Takes a WeakSet too. */
export function fillSet(set: Thing, items: Value): Thing {
  if (items === undefined || items === null) return set;
  const adder = adderOf(set, "add");
  const isDirect = hasKind(set, Kind.Set) && isBuiltIn(adder, "add");
  if (isDirect && isUnaltered(items, Kind.Set, Intrinsic.Set)) return copyCollection(set, items);
  if (isDirect && isPlainArray(items)) {
    expectKeys(set, Math.min(lengthOf(items), MAX_EXPECTED_KEYS));
    for (let index = 0; index < lengthOf(items); index++) setAdd(set, getElement(items, index));
    return set;
  }
  const cursor = enterLoop(openCursor(items));
  for (let item = cursor.step(); !isDone(item); item = cursor.step()) {
    if (isDirect) setAdd(set, item);
    else call1(adder, set, item);
  }
  finishLoop(cursor);
  return set;
}
