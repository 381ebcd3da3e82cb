// Lists an object's own keys in JavaScript's order: indices upwards, then strings, then symbols.

import { elementAt, elementsOf, isArray, isTypedArray, lengthOf } from "../layout/array";
import { Name, nameText } from "../layout/image";
import {
  Attribute,
  hasTable,
  isPrivateSymbol,
  moreOf,
  ShapeField,
  shapeNumber,
  shapeOf,
  slot,
} from "../layout/object";
import { Root, root } from "../layout/roots";
import { entryAttributes, entryKey } from "../layout/table";
import { codeAt, isText, textLength } from "../layout/text";
import { Key, List, Thing, Value } from "../layout/types";
import { HOLE, hasKind, isSmall, Kind, kindOf, setWord, tag, word } from "../layout/value";
import { newArray, push } from "./arrays";
import { refuseString } from "./exceptions";
import { completeFunction } from "./functions";
import { isIndex } from "./own";
import { isPrototype } from "./shapes";
import { entryAfter, firstEntry } from "./table";

export enum Listing {
  Strings = 1,
  Symbols = 2,
  /** Also those that are not enumerable. */
  Hidden = 4,
}

enum Group {
  Index = 0,
  String = 1,
  Symbol = 2,
}

const LARGE_INDEX_DIGITS = 10;
const NOT_AN_INDEX: u32 = 0xffffffff;

/** Indices from 2^30 to 2^32 - 2 are strings, but are ordered like the others. */
function indexOf(key: Key): u32 {
  if (isSmall(key)) return isIndex(key) ? <u32>key >> 1 : NOT_AN_INDEX;
  if (!isText(key) || textLength(key) !== LARGE_INDEX_DIGITS) return NOT_AN_INDEX;
  let index: u64 = 0;
  for (let i = 0; i < LARGE_INDEX_DIGITS; i++) {
    const digit = <u32>(codeAt(key, i) - 0x30);
    if (digit > 9) return NOT_AN_INDEX;
    index = index * 10 + digit;
  }
  return index >> 30 === 0 || index >> 32 !== 0 ? NOT_AN_INDEX : <u32>index;
}

function offer(keys: List, key: Key, attributes: i32, listing: i32, group: Group): void {
  if ((attributes & Attribute.Enumerable) === 0 && (listing & Listing.Hidden) === 0) return;
  if (hasKind(key, Kind.Symbol)) {
    if (group === Group.Symbol && !isPrivateSymbol(key)) push(keys, key);
  } else if (group === (indexOf(key) === NOT_AN_INDEX ? Group.String : Group.Index)) {
    push(keys, key);
  }
}

function offerShape(keys: List, shape: Value, listing: i32, group: Group): void {
  if (word(shape, ShapeField.Parent) === HOLE) return;
  offerShape(keys, word(shape, ShapeField.Parent), listing, group);
  offer(
    keys,
    word(shape, ShapeField.Key),
    shapeNumber(shape, ShapeField.Attributes),
    listing,
    group,
  );
}

function offerStored(keys: List, object: Thing, listing: i32, group: Group): void {
  if (!hasTable(object)) {
    offerShape(keys, shapeOf(object), listing, group);
    return;
  }
  const table = moreOf(object);
  for (let entry = firstEntry(table); entry !== 0; entry = entryAfter(table, entry)) {
    offer(keys, entryKey(entry), entryAttributes(entry), listing, group);
  }
}

/** Shell's sort: one pass for each gap if they are in order already. */
function sortIndices(keys: List): void {
  const row = elementsOf(keys);
  const count = lengthOf(keys);
  for (let gap = count; gap > 1; ) {
    gap = gap / 3 + 1;
    for (let i = gap; i < count; i++) {
      const key = word(row, i);
      let to = i;
      for (; to >= gap && indexOf(word(row, to - gap)) > indexOf(key); to -= gap) {
        setWord(row, to, word(row, to - gap));
      }
      setWord(row, to, key);
    }
  }
}

/** Gives `Key`s: `keyToValue` makes strings of the integers among them. */
export function ownKeys(object: Thing, listing: i32): List {
  const keys = newArray(0, 0);
  const wantsHidden = (listing & Listing.Hidden) !== 0;
  if (wantsHidden && shapeOf(object) === root(Root.FreshFunction)) completeFunction(object);
  if (wantsHidden && isPrototype(object) && word(shapeOf(object), ShapeField.Key) !== HOLE) {
    refuseString("Listing the members of a built-in is not supported");
  }
  if ((listing & Listing.Strings) !== 0) {
    const isWrappedText = kindOf(object) === Kind.Wrapper && isText(slot(object, 0));
    let count = isArray(object) || isTypedArray(object) ? lengthOf(object) : 0;
    if (isWrappedText) count = textLength(slot(object, 0));
    for (let index = 0; index < count; index++) {
      if (!isArray(object) || elementAt(object, index) !== HOLE) push(keys, tag(index));
    }
    offerStored(keys, object, listing, Group.Index);
    if (lengthOf(keys) > 1 && hasTable(object)) sortIndices(keys);
    if (wantsHidden && (isArray(object) || isWrappedText)) push(keys, nameText(Name.length));
    offerStored(keys, object, listing, Group.String);
  }
  if ((listing & Listing.Symbols) !== 0) offerStored(keys, object, listing, Group.Symbol);
  return keys;
}
