// Finds where a property is stored, and remembers that by shape. It knows nothing of elements.

import { addRootSpan } from "../../runtime/roots";
import { Header, header, Name, nameText } from "../layout/image";
import { hasTable, moreOf, prototypeOf, ShapeField, shapeNumber, shapeOf } from "../layout/object";
import { Root, root } from "../layout/roots";
import { entryAttributes, VALUE_OFFSET } from "../layout/table";
import { isText } from "../layout/text";
import { Key, Thing, Value } from "../layout/types";
import { HOLE, NULL, setWord, tag, untag, word } from "../layout/value";
import { concatenate } from "./concatenation";
import { refuse } from "./exceptions";
import { completeFunction } from "./functions";
import { isPrototype, nameOfKey, shapeThatAdded, slotAddress } from "./shapes";
import { findEntry } from "./table";
import { hashText } from "./text";
import { fromString } from "./text-border";

/** A memo is a shape, a name, where the property is, and its attributes. */
enum Memo {
  Shape = 0,
  Name = 1,
  /** The shape that added it, or one more than its address in a prototype. 1 if there is none. */
  Place = 2,
  Attributes = 3,
}

const MEMO_COUNT: usize = 128;
const MEMO_BYTES: usize = 16;
const MEMOS: usize = memory.data(<i32>(MEMO_COUNT * MEMO_BYTES), 8);

let attributesFound = 0;
let wasOwn = false;
let hasMemos = false;

export function openLookups(): void {
  addRootSpan(MEMOS, MEMOS + MEMO_COUNT * MEMO_BYTES);
}

/** Those of the property that was last found. */
export function foundAttributes(): i32 {
  return attributesFound;
}

export function foundOwn(): bool {
  return wasOwn;
}

/** For when a prototype's keys or attributes have changed. */
export function forgetLookups(): void {
  if (!hasMemos) return;
  hasMemos = false;
  memory.fill(MEMOS, 0, MEMO_COUNT * MEMO_BYTES);
  memory.fill(header(Header.Caches), 0, header(Header.Shapes) - header(Header.Caches));
}

/** The address of the value of an object's own property, or 0. */
export function findOwn(object: Thing, key: Key): usize {
  if (hasTable(object)) {
    const entry = findEntry(moreOf(object), key);
    if (entry !== 0) {
      attributesFound = entryAttributes(entry);
      return entry + VALUE_OFFSET;
    }
    if (isPrototype(object) && isText(key)) checkLinked(object, key);
    return 0;
  }
  const name = nameOfKey(key);
  if (name === HOLE) return 0;
  if (shapeOf(object) === root(Root.FreshFunction) && isFunctionKey(name)) completeFunction(object);
  const adder = shapeThatAdded(shapeOf(object), name);
  if (adder === HOLE) return 0;
  attributesFound = shapeNumber(adder, ShapeField.Attributes);
  return slotAddress(object, adder);
}

function isFunctionKey(name: Key): bool {
  return (
    name === nameText(Name.prototype) ||
    name === nameText(Name.constructor) ||
    name === nameText(Name.name) ||
    name === nameText(Name.length)
  );
}

/** A built-in is linked only if the program has its name. The list opens with a filter of bits. */
function checkLinked(holder: Thing, key: Key): void {
  const unlinked = word(shapeOf(holder), ShapeField.Key);
  if (unlinked === HOLE) return;
  const hash = hashText(key);
  if ((word(unlinked, 0) & (1 << (hash >> 1))) === 0) return;
  for (let index = 1; word(unlinked, index) !== 0; index++) {
    if (word(unlinked, index) !== hash) continue;
    const advice = fromString(" is a built-in that the program never names, and so is not linked");
    refuse(concatenate(key, advice));
  }
}

/** The address of the value of a property, the object's own or inherited, or 0. */
export function findProperty(object: Thing, key: Key): usize {
  let holder: Value = object;
  do {
    const address = findOwn(holder, key);
    if (address !== 0) {
      wasOwn = holder === object;
      return address;
    }
    holder = prototypeOf(holder);
  } while (holder !== NULL);
  return 0;
}

/** The same, and quicker, for a symbol or one of the program's names. */
export function findNamed(object: Thing, name: Key): usize {
  let shape = shapeOf(object);
  if (hasTable(object) && !isPrototype(object)) return findProperty(object, name);
  const memo = MEMOS + (((shape ^ name) << 1) & ((MEMO_COUNT - 1) * MEMO_BYTES));
  if (word(memo, Memo.Shape) === shape && word(memo, Memo.Name) === name) {
    const place = word(memo, Memo.Place);
    attributesFound = untag(word(memo, Memo.Attributes)) >> 1;
    wasOwn = (untag(word(memo, Memo.Attributes)) & 1) !== 0;
    return (place & 1) !== 0 ? place - 1 : slotAddress(object, place);
  }
  const address = findProperty(object, name);
  shape = shapeOf(object);
  const isInSlot = address !== 0 && wasOwn && !hasTable(object);
  hasMemos = true;
  setWord(memo, Memo.Shape, shape);
  setWord(memo, Memo.Name, name);
  setWord(memo, Memo.Place, isInSlot ? shapeThatAdded(shape, name) : address + 1);
  setWord(memo, Memo.Attributes, tag((attributesFound << 1) | <i32>wasOwn));
  return address;
}
