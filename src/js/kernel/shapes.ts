// Shapes, and the change from a shape to a hash table. Objects that were given the same keys in the
// same order share a shape. A shape's keys are symbols, or strings that the program has as names.

import { Header, header } from "../layout/image";
import {
  hasTable,
  Mode,
  moreOf,
  OBJECT_HEAD_BYTES,
  prototypeOf,
  ShapeField,
  setMore,
  setShape,
  setShapeNumber,
  shapeNumber,
  shapeOf,
} from "../layout/object";
import { Root, root } from "../layout/roots";
import { MAP_ENTRY_BYTES, setEntryValue } from "../layout/table";
import { isText, storedHash } from "../layout/text";
import { Key, Thing, Value } from "../layout/types";
import {
  HOLE,
  isSmall,
  Kind,
  kindOf,
  NULL,
  newBlock,
  setKind,
  setWord,
  tag,
  word,
} from "../layout/value";
import { completeFunction } from "./functions";
import { addEntry, newTable } from "./table";
import { equalTexts, hashText } from "./text";

export function newShape(prototype: Value, count: i32, capacity: i32): Value {
  const shape = newBlock(Kind.Slots, ShapeField.Words << 2);
  setWord(shape, ShapeField.Prototype, prototype);
  setShapeNumber(shape, ShapeField.Attributes, 0);
  setShapeNumber(shape, ShapeField.Count, count);
  setShapeNumber(shape, ShapeField.Capacity, capacity);
  return shape;
}

function findChild(parent: Value, key: Key, attributes: i32): Value {
  let child = word(parent, ShapeField.FirstChild);
  for (; child !== HOLE; child = word(child, ShapeField.Sibling)) {
    if (word(child, ShapeField.Key) !== key) continue;
    if (shapeNumber(child, ShapeField.Attributes) === attributes) break;
  }
  return child;
}

function adopt(parent: Value, child: Value, key: Key): Value {
  setWord(child, ShapeField.Key, key);
  setWord(child, ShapeField.Sibling, word(parent, ShapeField.FirstChild));
  setWord(parent, ShapeField.FirstChild, child);
  return child;
}

/** The shape of an empty object with room for `capacity` properties, or `Mode.Dictionary`. */
export function rootShape(prototype: Value, capacity: i32): Value {
  const holder = prototype === NULL ? root(Root.NullShapes) : makePrototype(prototype);
  const known = findChild(holder, tag(capacity), 0);
  if (known !== HOLE) return known;
  return adopt(holder, newShape(prototype, min(capacity, 0), max(capacity, 0)), tag(capacity));
}

export function shapeWith(parent: Value, key: Key, attributes: i32): Value {
  const known = findChild(parent, key, attributes);
  if (known !== HOLE) return known;
  const child = newShape(
    word(parent, ShapeField.Prototype),
    shapeNumber(parent, ShapeField.Count) + 1,
    shapeNumber(parent, ShapeField.Capacity),
  );
  setWord(child, ShapeField.Parent, parent);
  setShapeNumber(child, ShapeField.Attributes, attributes);
  return adopt(parent, child, key);
}

/** The ancestor of `shape` that added the key, or a hole. */
export function shapeThatAdded(shape: Value, name: Key): Value {
  while (shape !== HOLE && word(shape, ShapeField.Key) !== name) {
    shape = word(shape, ShapeField.Parent);
  }
  return shape;
}

/** Where an object keeps the property that a shape added. */
export function slotAddress(object: Thing, adder: Value): usize {
  const index = shapeNumber(adder, ShapeField.Count) - 1;
  const beyond = index - shapeNumber(adder, ShapeField.Capacity);
  if (beyond >= 0) return moreOf(object) + ((<usize>beyond) << 2);
  return object + OBJECT_HEAD_BYTES + ((<usize>index) << 2);
}

/** The key as a shape would hold it, or a hole if none can. */
export function nameOfKey(key: Key): Key {
  if (isSmall(key)) return HOLE;
  if (!isText(key)) return key;
  const hash = hashText(key);
  const mask = <i32>header(Header.NameMask);
  let index = <i32>(hash >> 1);
  while (true) {
    const name = word(header(Header.Names), index++ & mask);
    if (name === HOLE || name === key) return name;
    if (storedHash(name) === hash && equalTexts(name, key)) return name;
  }
}

/** Must come before any change to an object's keys. */
export function prepareForChange(object: Thing): void {
  if (kindOf(object) === Kind.Array) setKind(object, Kind.SpecialArray);
  if (shapeOf(object) === root(Root.FreshFunction)) completeFunction(object);
}

function moveToTable(object: Thing, shape: Value, home: usize): void {
  if (word(shape, ShapeField.Parent) === HOLE) return;
  moveToTable(object, word(shape, ShapeField.Parent), home);
  const entry = addEntry(
    home,
    word(shape, ShapeField.Key),
    shapeNumber(shape, ShapeField.Attributes),
  );
  setEntryValue(entry, load<usize>(slotAddress(object, shape)));
}

/** Gives the object's table, which it makes if there is none. */
export function makeDictionary(object: Thing): Value {
  prepareForChange(object);
  if (hasTable(object)) return moreOf(object);
  const shape = shapeOf(object);
  const home = newBlock(Kind.Slots, 4);
  setWord(home, 0, newTable(MAP_ENTRY_BYTES, shapeNumber(shape, ShapeField.Count) + 1));
  moveToTable(object, shape, home);
  setShape(object, rootShape(prototypeOf(object), Mode.Dictionary));
  setMore(object, word(home, 0));
  return moreOf(object);
}

export function isPrototype(object: Thing): bool {
  return shapeNumber(shapeOf(object), ShapeField.Count) === Mode.Prototype;
}

/** Gives the shape that the object has to itself from now on. */
export function makePrototype(object: Thing): Value {
  if (!isPrototype(object)) {
    makeDictionary(object);
    setShape(object, newShape(prototypeOf(object), Mode.Prototype, 0));
  }
  return shapeOf(object);
}
