// An object's own properties, elements and lengths included. Nothing here checks attributes or
// calls JavaScript: that is for the callers.

import {
  elementAt,
  isArray,
  isTypedArray,
  lengthOf,
  storeElement,
  taggedLength,
} from "../layout/array";
import { Name, nameText } from "../layout/image";
import {
  Attribute,
  hasTable,
  moreOf,
  ShapeField,
  setMore,
  setShape,
  shapeNumber,
  shapeOf,
  slot,
} from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import {
  Lock,
  setEntryAttributes,
  setEntryValue,
  setTableNumber,
  TableField,
  tableNumber,
  VALUE_OFFSET,
} from "../layout/table";
import { codeAt, isText, taggedTextLength } from "../layout/text";
import { Count, Key, Position, Thing, Value } from "../layout/types";
import {
  HOLE,
  isSmall,
  Kind,
  kindOf,
  newBlock,
  payloadBytes,
  setWord,
  untag,
  word,
} from "../layout/value";
import { resizeArray } from "./arrays";
import { concatenate } from "./concatenation";
import { refuse } from "./exceptions";
import { findOwn, forgetLookups, foundAttributes } from "./lookup";
import {
  isPrototype,
  makeDictionary,
  nameOfKey,
  prepareForChange,
  shapeWith,
  slotAddress,
} from "./shapes";
import { addEntry, deleteEntry, findEntry } from "./table";
import { characterText, equalTexts } from "./text";
import { fromString } from "./text-border";
import { readTyped } from "./typed-elements";

export const ABSENT = -1;
const MAX_SHAPED_PROPERTIES = 32;

let elementsAreInherited = false;

/** Whether a hole may show an element of Array.prototype or of Object.prototype. */
export function inheritsElements(): bool {
  return elementsAreInherited;
}

function notePrototypeKey(prototype: Thing, key: Key): void {
  forgetLookups();
  const isShared =
    prototype === intrinsicPrototype(Intrinsic.Array) ||
    prototype === intrinsicPrototype(Intrinsic.Object);
  if (isShared && isIndex(key)) elementsAreInherited = true;
}

export function isIndex(key: Key): bool {
  return isSmall(key) && untag(key) >= 0;
}

export function isLengthKey(key: Key): bool {
  return isText(key) && equalTexts(key, nameText(Name.length));
}

export function locksOf(object: Thing): Count {
  return hasTable(object) ? tableNumber(moreOf(object), TableField.Locks) : 0;
}

export function addLocks(object: Thing, locks: i32): void {
  const table = makeDictionary(object);
  setTableNumber(table, TableField.Locks, locksOf(object) | locks);
  if (isPrototype(object)) forgetLookups();
}

/** The value of an element, a character or a length that is not stored as a property, or a hole. */
export function exoticValue(object: Thing, key: Key): Value {
  if (kindOf(object) === Kind.Object) return HOLE;
  if (isArray(object)) {
    if (!isSmall(key)) return isLengthKey(key) ? taggedLength(object) : HOLE;
    return key < taggedLength(object) ? elementAt(object, untag(key)) : HOLE;
  }
  if (USES_TYPED_ARRAYS && isTypedArray(object)) {
    return isSmall(key) && key < taggedLength(object) ? readTyped(object, untag(key)) : HOLE;
  }
  const isWrappedText = kindOf(object) === Kind.Wrapper && isText(slot(object, 0));
  return isWrappedText ? textProperty(slot(object, 0), key) : HOLE;
}

export function textProperty(text: Value, key: Key): Value {
  if (!isSmall(key)) return isLengthKey(key) ? taggedTextLength(text) : HOLE;
  return key < taggedTextLength(text) ? characterText(codeAt(text, untag(key))) : HOLE;
}

function exoticAttributes(object: Thing, key: Key): i32 {
  if (kindOf(object) === Kind.Wrapper) return isSmall(key) ? Attribute.Enumerable : 0;
  const locks = locksOf(object);
  if (!isSmall(key)) return (locks & Lock.Length) !== 0 ? 0 : Attribute.Writable;
  const writable = (locks & Lock.Elements) !== 0 ? 0 : Attribute.Writable;
  const configurable = (locks & Lock.Deletion) !== 0 ? 0 : Attribute.Configurable;
  return Attribute.Enumerable | writable | configurable;
}

/** The property's `Attribute`s, or -1 if the object has no such property of its own. */
export function ownAttributes(object: Thing, key: Key): Position {
  if (exoticValue(object, key) !== HOLE) return exoticAttributes(object, key);
  return findOwn(object, key) !== 0 ? foundAttributes() & ~Attribute.Assumed : ABSENT;
}

/** The property must exist. An accessor's value is its pair. */
export function ownValue(object: Thing, key: Key): Value {
  const value = exoticValue(object, key);
  return value !== HOLE ? value : load<usize>(findOwn(object, key));
}

/** Each is a function or undefined. */
export function newAccessorPair(getter: Value, setter: Value): Value {
  const pair = newBlock(Kind.Slots, 8);
  setWord(pair, 0, getter);
  setWord(pair, 1, setter);
  return pair;
}

export function getterOf(pair: Value): Value {
  return word(pair, 0);
}

export function setterOf(pair: Value): Value {
  return word(pair, 1);
}

export function refuseChange(key: Key): void {
  if (!isText(key)) refuse(fromString("Changing how arrays or strings iterate is not supported"));
  const advice = ": a built-in can be replaced only by a plain assignment to its full name";
  refuse(concatenate(fromString("Cannot change "), concatenate(key, fromString(advice))));
}

/** Adds or replaces a property. Not for an array's length, nor a typed array's element. */
export function putOwn(object: Thing, key: Key, value: Value, attributes: i32): void {
  if (isArray(object) && isIndex(key) && putElement(object, key, value, attributes)) return;
  prepareForChange(object);
  const address = findOwn(object, key);
  if (address === 0) {
    addOwn(object, key, value, attributes);
  } else if (foundAttributes() === attributes) {
    store<usize>(address, value);
  } else {
    if ((foundAttributes() & Attribute.Assumed) !== 0 && load<usize>(address) !== value) {
      refuseChange(key);
    }
    makeDictionary(object);
    const entry = findOwn(object, key) - VALUE_OFFSET;
    setEntryAttributes(entry, attributes);
    setEntryValue(entry, value);
    if (isPrototype(object)) forgetLookups();
  }
}

/** An element with attributes of its own is a hole, and a property in the table. */
function putElement(array: Thing, key: Key, value: Value, attributes: i32): bool {
  if (untag(key) >= lengthOf(array)) resizeArray(array, untag(key) + 1);
  const isUsual = attributes === exoticAttributes(array, key);
  if (isUsual && hasTable(array)) deleteOwn(array, key);
  storeElement(array, untag(key), isUsual ? value : HOLE);
  return isUsual;
}

/** Adds a property that is not there, and is not an element. */
export function addOwn(object: Thing, key: Key, value: Value, attributes: i32): void {
  prepareForChange(object);
  const count = shapeNumber(shapeOf(object), ShapeField.Count);
  const name = <u32>count < <u32>MAX_SHAPED_PROPERTIES ? nameOfKey(key) : HOLE;
  if (name === HOLE) {
    if (count >= 0) makeDictionary(object);
    setEntryValue(addEntry(object + 4, key, attributes), value);
    if (isPrototype(object)) notePrototypeKey(object, key);
    return;
  }
  const shape = shapeWith(shapeOf(object), name, attributes);
  const used = (count - shapeNumber(shape, ShapeField.Capacity)) << 2;
  if (used === 0 || (used > 0 && <usize>used === payloadBytes(moreOf(object)))) {
    const more = newBlock(Kind.Slots, <usize>(2 * used + 16));
    memory.copy(more, moreOf(object), <usize>used);
    setMore(object, more);
  }
  setShape(object, shape);
  store<usize>(slotAddress(object, shape), value);
}

export function deleteOwn(object: Thing, key: Key): void {
  if (isArray(object) && isSmall(key) && key < taggedLength(object)) {
    storeElement(object, untag(key), HOLE);
  }
  if (findOwn(object, key) === 0) return;
  if ((foundAttributes() & Attribute.Assumed) !== 0) refuseChange(key);
  const table = makeDictionary(object);
  deleteEntry(table, findEntry(table, key));
  if (isPrototype(object)) forgetLookups();
}
