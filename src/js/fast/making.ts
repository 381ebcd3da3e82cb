// Allocations whose size is known where they are compiled.

import { ArraySlot, placeElements, storeLength } from "../layout/array";
import { at } from "../layout/call";
import { OBJECT_HEAD_BYTES, setShape, setSlot } from "../layout/object";
import { Intrinsic, intrinsicShape, Root, root } from "../layout/roots";
import { List, Thing, Value } from "../layout/types";
import { Kind, newBlock, setWord, tag, word } from "../layout/value";

/** `home` holds the shape, which has room for an even number of properties. */
export function newLiteral(home: usize, count: i32, site: i32): Thing {
  at(site);
  const object = newBlock(Kind.Object, OBJECT_HEAD_BYTES + <usize>(((count + 1) & ~1) << 2));
  setShape(object, word(home, 0));
  return object;
}

export function newTuple(length: i32, site: i32): List {
  at(site);
  const headBytes = OBJECT_HEAD_BYTES + 4 * ArraySlot.Count;
  const capacity = (length + 1) & ~1;
  const array = newBlock(Kind.Array, headBytes + <usize>(capacity << 2));
  setShape(array, intrinsicShape(Intrinsic.Array));
  storeLength(array, length);
  placeElements(array, array + headBytes, capacity);
  return array;
}

export function newFunctionFast(code: i32, captures: i32, site: i32): Thing {
  at(site);
  const callee = newBlock(Kind.Function, OBJECT_HEAD_BYTES + <usize>((1 + captures) << 2));
  setShape(callee, root(Root.FreshFunction));
  setSlot(callee, 0, tag(code));
  return callee;
}

/** The home of a variable that closures share. */
export function newCell(value: Value): Value {
  const cell = newBlock(Kind.Slots, 4);
  setWord(cell, 0, value);
  return cell;
}

export function newFrame(words: i32): Value {
  return newBlock(Kind.Slots, (<usize>words) << 2);
}
