// Going through a map or a set that may change on the way. A walk is a block that holds a table
// and a place in it. It follows the table to its successors, and meets entries added behind it.

import { invoke } from "../layout/call";
import { slot } from "../layout/object";
import { entryKey, entryValue, MAP_ENTRY_BYTES, TableField, tableNumber } from "../layout/table";
import { Thing, Value } from "../layout/types";
import { DONE, HOLE, Kind, newBlock, setWord, tag, untag, word } from "../layout/value";
import { entryFrom, firstEntry, offsetInSuccessor } from "./table";

enum WalkField {
  /** A hole once the walk has ended. */
  Table = 0,
  /** The offset of the next entry to look at. */
  Offset = 1,
  /** The value that goes with the key last given. */
  Value = 2,
  Words = 3,
}

export function newWalk(collection: Thing): Value {
  const walk = newBlock(Kind.Slots, WalkField.Words << 2);
  const table = slot(collection, 0);
  firstEntry(table);
  setWord(walk, WalkField.Table, table);
  setWord(walk, WalkField.Offset, word(table, TableField.First));
  return walk;
}

/** One that goes on from the same place. */
export function copyWalk(walk: Value): Value {
  const copy = newBlock(Kind.Slots, WalkField.Words << 2);
  memory.copy(copy, walk, WalkField.Words << 2);
  return copy;
}

/** The next key, or `DONE` from then on. */
export function nextKey(walk: Value): Value {
  let table = word(walk, WalkField.Table);
  if (table === HOLE) return DONE;
  let offset = untag(word(walk, WalkField.Offset));
  while (word(table, TableField.Successor) !== HOLE) {
    offset = offsetInSuccessor(table, offset);
    table = word(table, TableField.Successor);
    setWord(walk, WalkField.Table, table);
  }
  const entry = entryFrom(table, offset);
  if (entry === 0) {
    setWord(walk, WalkField.Table, HOLE);
    return DONE;
  }
  const entryBytes = tableNumber(table, TableField.EntryBytes);
  const key = entryKey(entry);
  setWord(walk, WalkField.Offset, tag(<i32>(entry - table) + entryBytes));
  setWord(walk, WalkField.Value, entryBytes === MAP_ENTRY_BYTES ? entryValue(entry) : key);
  return key;
}

/** The value under the key last given. In a set it is that key. */
export function walkedValue(walk: Value): Value {
  return word(walk, WalkField.Value);
}

/** forEach. `callback` must be a function. */
export function visitEntries(collection: Thing, callback: Thing, self: Value): void {
  const walk = newWalk(collection);
  for (let key = nextKey(walk); key !== DONE; key = nextKey(walk)) {
    invoke(callback, self, 3, walkedValue(walk), key, collection);
  }
}
