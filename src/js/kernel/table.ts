// The hash table. Keys are compared as Object.is does, so a caller turns -0 into 0 first.

import {
  bucketOf,
  entryAttributes,
  entryKey,
  entryLink,
  entryValue,
  LINK_OFFSET,
  linkedOffset,
  MAP_ENTRY_BYTES,
  makeLink,
  relink,
  setEntryValue,
  setTableNumber,
  TableField,
  tableNumber,
  tableSize,
} from "../layout/table";
import { equalNarrowTexts, isTextKind, NO_HASH, storedHash } from "../layout/text";
import { Value } from "../layout/types";
import {
  HOLE,
  isBlock,
  Kind,
  kindOf,
  newBlock,
  payloadBytes,
  setWord,
  word,
} from "../layout/value";
import { unbox } from "../layout/wide";
import { hashBigint } from "./bigint";
import { sameValue } from "./comparison";
import { isBigint } from "./conversion";
import { hashText } from "./text";

export const MIN_CAPACITY = 4;
/** A larger table has half as many buckets, and grows by half, to save memory. */
const ROOMY_CAPACITY = 4096;
const SMALL_BYTES = 1024;

export function newTable(entryBytes: i32, wanted: i32): Value {
  const capacity = max(wanted, MIN_CAPACITY);
  const bits = 31 - clz(capacity > ROOMY_CAPACITY ? capacity - 1 : capacity);
  const start = (TableField.Words + (1 << bits)) << 2;
  const table = newBlock(Kind.Slots, <usize>(start + capacity * entryBytes));
  setTableNumber(table, TableField.Size, 0);
  setTableNumber(table, TableField.Shift, 32 - bits);
  setTableNumber(table, TableField.EntryBytes, entryBytes);
  setTableNumber(table, TableField.Start, start);
  setTableNumber(table, TableField.First, start);
  setTableNumber(table, TableField.End, start);
  setTableNumber(table, TableField.Locks, 0);
  return table;
}

/** Strings, boxes and BigInts are compared by what they hold, and the others by their bits. */
function isByValue(key: Value): bool {
  return isBlock(key) && kindOf(key) < Kind.Symbol;
}

function hashOfContent(key: Value): u32 {
  if (isTextKind(kindOf(key))) return hashText(key);
  return isBigint(key) ? hashBigint(key) : <u32>unbox(key) + <u32>(unbox(key) >> 32) * 31;
}

function hashOf(key: Value): u32 {
  if (!isByValue(key)) return <u32>key;
  return kindOf(key) === Kind.Text && storedHash(key) !== NO_HASH
    ? storedHash(key)
    : hashOfContent(key);
}

/** The address of the key's entry, or 0. */
export function findEntry(table: Value, key: Value): usize {
  if (isByValue(key)) return findByValue(table, key);
  let offset = linkedOffset(load<usize>(bucketOf(table, <u32>key)));
  while (offset !== 0) {
    if (entryKey(table + offset) === key) return table + offset;
    offset = linkedOffset(entryLink(table + offset));
  }
  return 0;
}

function findByValue(table: Value, key: Value): usize {
  let offset = linkedOffset(load<usize>(bucketOf(table, hashOf(key))));
  // Equal ones have the same first two words, once a string has been hashed.
  const firstWord = word(key, 0);
  while (offset !== 0) {
    const entry = table + offset;
    const other = entryKey(entry);
    if (
      isBlock(other) &&
      other !== HOLE &&
      word(other, 0) === firstWord &&
      word(other, 1) === word(key, 1)
    ) {
      const areNarrow = (kindOf(key) | kindOf(other)) === Kind.Text;
      if (areNarrow ? equalNarrowTexts(key, other) : sameValue(key, other)) return entry;
    }
    offset = linkedOffset(entryLink(entry));
  }
  return 0;
}

function linkEntry(table: Value, entry: usize, key: Value, attributes: i32): void {
  const bucket = bucketOf(table, hashOf(key));
  setWord(entry, 0, key);
  setWord(entry, 1, makeLink(linkedOffset(load<usize>(bucket)), attributes));
  store<usize>(bucket, makeLink(entry - table, 0));
}

/**
 * Adds a key that is not there, and gives its entry. `home` is the address of the word that holds
 * the table, which may have to be replaced.
 */
export function addEntry(home: usize, key: Value, attributes: i32): usize {
  let table = load<usize>(home);
  if (<usize>tableNumber(table, TableField.End) === payloadBytes(table)) {
    const size = tableSize(table);
    table = rebuild(table, size < ROOMY_CAPACITY ? 2 * size : size + (size >> 1));
    store<usize>(home, table);
  }
  const offset = tableNumber(table, TableField.End);
  setTableNumber(table, TableField.End, offset + tableNumber(table, TableField.EntryBytes));
  setTableNumber(table, TableField.Size, tableSize(table) + 1);
  linkEntry(table, table + offset, key, attributes);
  return table + offset;
}

/** A table of the living entries. */
export function copyTable(old: Value, capacity: i32): Value {
  const entryBytes = tableNumber(old, TableField.EntryBytes);
  const table = newTable(entryBytes, capacity);
  const start = table + tableNumber(table, TableField.Start);
  const end = old + tableNumber(old, TableField.End);
  let copy = start;
  for (let entry = old + tableNumber(old, TableField.First); entry < end; entry += entryBytes) {
    if (entryKey(entry) === HOLE) continue;
    linkEntry(table, copy, entryKey(entry), entryAttributes(entry));
    if (entryBytes === MAP_ENTRY_BYTES) setEntryValue(copy, entryValue(entry));
    copy += entryBytes;
  }
  setTableNumber(table, TableField.End, <i32>(copy - table));
  setTableNumber(table, TableField.Size, copy === start ? 0 : tableSize(old));
  setWord(table, TableField.Locks, word(old, TableField.Locks));
  return table;
}

export function rebuild(old: Value, capacity: i32): Value {
  const table = copyTable(old, capacity);
  setWord(old, TableField.Successor, table);
  return table;
}

/** Whether a table is large, and less than an eighth of it holds living entries. */
export function isSparse(table: Value): bool {
  const livingBytes = tableSize(table) * tableNumber(table, TableField.EntryBytes);
  return <i32>payloadBytes(table) > 8 * livingBytes + SMALL_BYTES;
}

/** Takes it off its bucket's chain too, which a key that comes and goes would lengthen. */
export function deleteEntry(table: Value, entry: usize): void {
  let link = bucketOf(table, hashOf(entryKey(entry)));
  while (table + linkedOffset(load<usize>(link)) !== entry) {
    link = table + linkedOffset(load<usize>(link)) + LINK_OFFSET;
  }
  store<usize>(link, relink(load<usize>(link), linkedOffset(entryLink(entry))));
  setWord(entry, 0, HOLE);
  if (tableNumber(table, TableField.EntryBytes) === MAP_ENTRY_BYTES) setEntryValue(entry, HOLE);
  setTableNumber(table, TableField.Size, tableSize(table) - 1);
}

export function clearTable(home: usize): void {
  const old = load<usize>(home);
  setWord(old, TableField.First, word(old, TableField.End));
  store<usize>(home, rebuild(old, 0));
}

/** The first living entry at or after an offset, or 0. */
export function entryFrom(table: Value, offset: i32): usize {
  const end = tableNumber(table, TableField.End);
  const entryBytes = tableNumber(table, TableField.EntryBytes);
  for (; offset < end; offset += entryBytes) {
    if (entryKey(table + offset) !== HOLE) return table + offset;
  }
  return 0;
}

/** Remembers the place, so that a table used as a queue does not pass its dead entries again. */
export function firstEntry(table: Value): usize {
  const entry = entryFrom(table, tableNumber(table, TableField.First));
  if (entry !== 0) setTableNumber(table, TableField.First, <i32>(entry - table));
  return entry;
}

export function entryAfter(table: Value, entry: usize): usize {
  return entryFrom(table, <i32>(entry - table) + tableNumber(table, TableField.EntryBytes));
}

/** Where an iterator that was to go on from `offset` in a replaced table goes on in its successor. */
export function offsetInSuccessor(old: Value, offset: i32): i32 {
  const entryBytes = tableNumber(old, TableField.EntryBytes);
  let moved = tableNumber(word(old, TableField.Successor), TableField.Start);
  let entry = firstEntry(old);
  for (; entry !== 0 && entry < old + offset; entry = entryAfter(old, entry)) moved += entryBytes;
  return moved;
}
