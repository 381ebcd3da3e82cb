// The hash table of maps, sets and dictionaries: a head, buckets, and entries in order of insertion.
// An entry is a key, a link and, but in a set, a value. A deleted entry's key is a hole.

import { Count, Value } from "./types";
import { setWord, tag, untag, word } from "./value";

/** All are tagged but the successor. Offsets are in bytes from the start of the table. */
export enum TableField {
  Size = 0,
  /** A hash is shifted right by this much to give its bucket. */
  Shift = 1,
  EntryBytes = 2,
  /** The offsets of the entries, of the first that may be alive, and of the first not yet used. */
  Start = 3,
  First = 4,
  End = 5,
  /** `Lock`s, for a dictionary. */
  Locks = 6,
  /** The table that has replaced this one, for iterators that are still here to follow. */
  Successor = 7,
  Words = 8,
}

export enum Lock {
  Extension = 1,
  /** An array's elements cannot be deleted. */
  Deletion = 2,
  /** Nor written. */
  Elements = 4,
  Length = 8,
}

export const SET_ENTRY_BYTES = 8;
export const MAP_ENTRY_BYTES = 12;
export const LINK_OFFSET: usize = 4;
export const VALUE_OFFSET: usize = 8;

/** A link or a bucket is an entry's offset in words, five bits of attributes, and a 1. */
const LINK_SHIFT: usize = 6;
const ATTRIBUTE_MASK = 31;

export function tableNumber(table: Value, field: TableField): i32 {
  return untag(word(table, field));
}

export function setTableNumber(table: Value, field: TableField, value: i32): void {
  setWord(table, field, tag(value));
}

export function tableSize(table: Value): Count {
  return tableNumber(table, TableField.Size);
}

export function bucketOf(table: Value, hash: u32): usize {
  const bucket = (hash * 0x9e3779b1) >>> <u32>tableNumber(table, TableField.Shift);
  return table + ((<usize>(TableField.Words + bucket)) << 2);
}

export function linkedOffset(link: usize): usize {
  return (link >> LINK_SHIFT) << 2;
}

export function makeLink(offset: usize, attributes: i32): usize {
  return (offset << (LINK_SHIFT - 2)) | tag(attributes);
}

/** A link with the same attributes, to another entry. */
export function relink(link: usize, offset: usize): usize {
  return makeLink(offset, untag(link) & ATTRIBUTE_MASK);
}

export function entryKey(entry: usize): Value {
  return word(entry, 0);
}

export function entryLink(entry: usize): usize {
  return word(entry, 1);
}

export function entryValue(entry: usize): Value {
  return word(entry, 2);
}

export function setEntryValue(entry: usize, value: Value): void {
  setWord(entry, 2, value);
}

export function entryAttributes(entry: usize): i32 {
  return untag(entryLink(entry)) & ATTRIBUTE_MASK;
}

export function setEntryAttributes(entry: usize, attributes: i32): void {
  setWord(entry, 1, makeLink(linkedOffset(entryLink(entry)), attributes));
}
