// NitroFS's two tables, read from the card as they are needed. tools/toolchain/pack/nitrofs.ts writes them.

import { Entry } from "./entry";
import { File } from "./file";
import { readRom, tryReadRom } from "./probe";
import { allocationTable, nameTable } from "./rom-header";

const ROOT_DIRECTORY = 0xf000;
/** A directory's record is the offset of its names, then its first file's ID. */
const DIRECTORY_RECORD_BYTES = 8;
const RECORD_FIRST_FILE = 4;
/** A file's record is its start, then its end. */
const FILE_RECORD_BYTES = 8;
const RECORD_END = 4;

/** In the byte that gives a name's length. */
const DIRECTORY_FLAG: u32 = 0x80;
const MAX_NAME_BYTES = 0x7f;
const NOT_FOUND = -1;

const NUMBER = memory.data(4, 4);
const NAME = memory.data(MAX_NAME_BYTES);

export { Entry };

/** The file at a path such as "levels/one.txt", or null if there is none. Case matters. */
export function openFile(path: string): File | null {
  const id = find(path);
  return id === NOT_FOUND || id >= ROOT_DIRECTORY ? null : fileWithId(id);
}

/** What a directory holds, or null if there is no such directory. The root is "". */
export function listDirectory(path: string = ""): Entry[] | null {
  const id = find(path);
  if (id < ROOT_DIRECTORY) return null;
  const ids: i32[] = [];
  const entries: Entry[] = [];
  const names: string[] = [];
  // Names first, then sizes: going to and fro between the tables would read each block many times.
  for (const cursor = new NameCursor(id); cursor.next(); ) {
    names.push(cursor.name);
    ids.push(cursor.id);
  }
  for (let index = 0; index < ids.length; index++) {
    const isDirectory = ids[index] >= ROOT_DIRECTORY;
    const size = isDirectory ? 0 : fileWithId(ids[index]).size;
    entries.push(new Entry(names[index], isDirectory, size));
  }
  return entries;
}

/** The ID of a file or directory. */
function find(path: string): i32 {
  const names = path.split("/");
  let id = ROOT_DIRECTORY;
  for (let depth = 0; depth < names.length; depth++) {
    if (id < ROOT_DIRECTORY) return NOT_FOUND;
    if (names[depth].length > 0) id = findChild(id, names[depth]);
  }
  return id;
}

function findChild(directory: i32, name: string): i32 {
  for (const cursor = new NameCursor(directory); cursor.next(); ) {
    if (cursor.name === name) return cursor.id;
  }
  return NOT_FOUND;
}

/** Where the file with an ID begins in the ROM, or an offset past its end if that cannot be read. */
export function fileStart(id: i32): u32 {
  const problem = tryReadRom(NUMBER, allocationTable() + id * FILE_RECORD_BYTES, 4);
  return problem === null ? load<u32>(NUMBER) : u32.MAX_VALUE;
}

function fileWithId(id: i32): File {
  const record = allocationTable() + id * FILE_RECORD_BYTES;
  const start = readNumber(record, 4);
  return new File(start, readNumber(record + RECORD_END, 4) - start);
}

/** Walks a directory's list of names. */
@final
class NameCursor {
  name: string = "";
  id: i32 = 0;
  private offset: u32;
  private nextFile: i32;

  constructor(directory: i32) {
    const record = nameTable() + (directory - ROOT_DIRECTORY) * DIRECTORY_RECORD_BYTES;
    this.offset = nameTable() + readNumber(record, 4);
    this.nextFile = readNumber(record + RECORD_FIRST_FILE, 2);
  }

  /** Moves to the next name. Returns false at the end. */
  next(): bool {
    const lead = readNumber(this.offset, 1);
    if (lead === 0) return false;
    const length = lead & MAX_NAME_BYTES;
    readRom(NAME, this.offset + 1, length);
    this.name = String.UTF8.decodeUnsafe(NAME, length);
    this.offset += 1 + length;
    if ((lead & DIRECTORY_FLAG) === 0) {
      this.id = this.nextFile++;
    } else {
      this.id = readNumber(this.offset, 2);
      this.offset += 2;
    }
    return true;
  }
}

/** A little-endian number of up to four bytes. */
function readNumber(offset: u32, bytes: u32): u32 {
  store<u32>(NUMBER, 0);
  readRom(NUMBER, offset, bytes);
  return load<u32>(NUMBER);
}
