// Lists the NitroFS files of any ROM, trusting none of its tables.

import { TinselError } from "../../base/failure.js";
import {
  DIRECTORY_FLAG,
  DIRECTORY_RECORD,
  FILE_RECORD,
  HEADER,
  MAX_NAME_BYTES,
  MAX_PATH_LENGTH,
  ROOT_DIRECTORY_ID,
  TABLE,
} from "./format.js";

export interface RomFile {
  path: string;
  offset: number;
  size: number;
}

/** A file has a name, and a directory a name and an ID. */
interface Entry {
  name: string;
  directory?: number;
}

/** The files in the order of their IDs. Throws at the first fault in the tables. */
export function listFiles(rom: Buffer): RomFile[] {
  const names = readTable(rom, HEADER.nameTable, "name table");
  const allocation = readTable(rom, HEADER.allocationTable, "allocation table");
  if (names.length === 0) return [];
  const files = new Map<number, RomFile>();
  // Iteration reaches the directories that are added on the way, each once.
  const directories = new Map([[ROOT_DIRECTORY_ID, ""]]);
  for (const [id, prefix] of directories) {
    const record = (id - ROOT_DIRECTORY_ID) * DIRECTORY_RECORD.end;
    if (record < 0 || record + DIRECTORY_RECORD.end > names.length) {
      throw damaged(`the directory "/${prefix}" has no record`);
    }
    let fileId = names.readUInt16LE(record + DIRECTORY_RECORD.firstFile);
    const list = names.readUInt32LE(record + DIRECTORY_RECORD.names);
    for (const { name, directory } of readEntries(names, list)) {
      const path = prefix + name;
      if (path.length > MAX_PATH_LENGTH) throw damaged("its directories nest too deeply");
      if (directory === undefined) {
        if (files.has(fileId)) throw damaged(`file ${fileId} has two names`);
        files.set(fileId, locateFile(rom, allocation, fileId++, path));
      } else {
        if (directories.has(directory)) throw damaged(`the directory "${path}" is listed twice`);
        directories.set(directory, `${path}/`);
      }
    }
  }
  return [...files].sort(([a], [b]) => a - b).map(([, file]) => file);
}

function readTable(rom: Buffer, field: number, name: string): Buffer {
  const offset = rom.readUInt32LE(field + TABLE.offset);
  const size = rom.readUInt32LE(field + TABLE.size);
  if (size > 0 && offset + size > rom.length) throw damaged(`its ${name} runs past the ROM's end`);
  return rom.subarray(offset, offset + size);
}

function* readEntries(names: Buffer, start: number): Generator<Entry> {
  // Some packers leave the last list's closing zero outside the table's stated size.
  for (let at = start; at !== names.length && names[at] !== 0; ) {
    const nameEnd = at + 1 + (names[at] & MAX_NAME_BYTES);
    const isDirectory = (names[at] & DIRECTORY_FLAG) !== 0;
    const end = isDirectory ? nameEnd + 2 : nameEnd;
    if (end > names.length) throw damaged("a name runs past the end of the name table");
    const name = names.toString("utf8", at + 1, nameEnd);
    yield { name, directory: isDirectory ? names.readUInt16LE(nameEnd) : undefined };
    at = end;
  }
}

function locateFile(rom: Buffer, allocation: Buffer, id: number, path: string): RomFile {
  const record = id * FILE_RECORD.end;
  if (record + FILE_RECORD.end > allocation.length) {
    throw damaged(`"${path}" is not in the allocation table`);
  }
  const offset = allocation.readUInt32LE(record + FILE_RECORD.start);
  const stop = allocation.readUInt32LE(record + FILE_RECORD.stop);
  if (stop < offset) throw damaged(`"${path}" ends before it starts`);
  if (stop > rom.length) throw damaged(`"${path}" runs past the ROM's end`);
  return { path, offset, size: stop - offset };
}

function damaged(reason: string): TinselError {
  return new TinselError("input", `The file system is damaged: ${reason}.`);
}
