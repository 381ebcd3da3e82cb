// Maps and sets, weak ones too. Slot 0 holds the table.

import { OBJECT_HEAD_BYTES, setSlot, slot } from "../layout/object";
import {
  entryValue,
  MAP_ENTRY_BYTES,
  SET_ENTRY_BYTES,
  setEntryValue,
  TableField,
  tableNumber,
  tableSize,
} from "../layout/table";
import { Count, Thing, Value } from "../layout/types";
import { Kind, newUnclearedBlock, payloadBytes, UNDEFINED } from "../layout/value";
import { withoutMinusZero } from "./comparison";
import { newExotic } from "./objects";
import {
  addEntry,
  clearTable,
  copyTable,
  deleteEntry,
  findEntry,
  isSparse,
  MIN_CAPACITY,
  newTable,
  rebuild,
} from "./table";

export function newCollection(prototype: Value, kind: Kind): Thing {
  const collection = newExotic(prototype, kind, 1);
  const isSet = kind === Kind.Set || kind === Kind.WeakSet;
  setSlot(collection, 0, newTable(isSet ? SET_ENTRY_BYTES : MAP_ENTRY_BYTES, 0));
  return collection;
}

/** Makes room for that many keys in a collection that nobody has walked or added to yet. */
export function expectKeys(collection: Thing, count: i32): void {
  const entryBytes = tableNumber(slot(collection, 0), TableField.EntryBytes);
  if (count > MIN_CAPACITY) setSlot(collection, 0, newTable(entryBytes, count));
}

/** Gives a collection that nobody has walked the entries of another of its kind. */
export function copyCollection(collection: Thing, source: Thing): Thing {
  const table = slot(source, 0);
  if (isSparse(table)) {
    setSlot(collection, 0, copyTable(table, 2 * tableSize(table)));
    return collection;
  }
  const copy = newUnclearedBlock(Kind.Slots, payloadBytes(table));
  memory.copy(copy, table, payloadBytes(table));
  setSlot(collection, 0, copy);
  return collection;
}

export function collectionSize(collection: Thing): Count {
  return tableSize(slot(collection, 0));
}

export function collectionHas(collection: Thing, key: Value): bool {
  return findEntry(slot(collection, 0), withoutMinusZero(key)) !== 0;
}

export function mapGet(map: Thing, key: Value): Value {
  const entry = findEntry(slot(map, 0), withoutMinusZero(key));
  return entry !== 0 ? entryValue(entry) : UNDEFINED;
}

function entryFor(collection: Thing, key: Value): usize {
  const entry = findEntry(slot(collection, 0), key);
  return entry !== 0 ? entry : addEntry(collection + OBJECT_HEAD_BYTES, key, 0);
}

export function mapSet(map: Thing, key: Value, value: Value): Thing {
  setEntryValue(entryFor(map, withoutMinusZero(key)), value);
  return map;
}

export function setAdd(set: Thing, key: Value): Thing {
  entryFor(set, withoutMinusZero(key));
  return set;
}

export function collectionDelete(collection: Thing, key: Value): bool {
  const table = slot(collection, 0);
  const entry = findEntry(table, withoutMinusZero(key));
  if (entry === 0) return false;
  deleteEntry(table, entry);
  if (isSparse(table)) setSlot(collection, 0, rebuild(table, 2 * tableSize(table)));
  return true;
}

export function collectionClear(collection: Thing): void {
  clearTable(collection + OBJECT_HEAD_BYTES);
}
