// Builds NitroFS's name table (FNT), which also fixes the order of the files.

import { TinselError } from "../../base/failure.js";
import {
  DIRECTORY_FLAG,
  DIRECTORY_RECORD,
  MAX_DIRECTORIES,
  MAX_NAME_BYTES,
  MAX_PATH_LENGTH,
  ROOT_DIRECTORY_ID,
} from "./format.js";

/** File IDs count from zero and must stay below the directory IDs. */
const MAX_FILES = ROOT_DIRECTORY_ID;

export interface FileSystem {
  nameTable: Uint8Array;
  /** The files' bytes, by file ID. */
  contents: Uint8Array[];
  /** The files' IDs, by path. */
  ids: Map<string, number>;
}

type Directory = Map<string, Directory | Uint8Array>;

export function packFileSystem(files: Map<string, Uint8Array>): FileSystem {
  if (files.size > MAX_FILES) {
    throw new TinselError("input", `A ROM holds ${MAX_FILES} files at most, not ${files.size}.`);
  }
  const queue = [{ directory: buildTree(files), parent: 0, path: "" }];
  const ids = new Map<string, number>();
  const contents: Uint8Array[] = [];
  const lists: { names: Buffer; firstFile: number; parent: number }[] = [];
  for (const [index, { directory, parent, path }] of queue.entries()) {
    const firstFile = contents.length;
    const names: Uint8Array[] = [];
    for (const [name, child] of [...directory].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const bytes = Buffer.from(name);
      if (child instanceof Map) {
        if (queue.length === MAX_DIRECTORIES) {
          throw new TinselError("input", `A ROM holds ${MAX_DIRECTORIES} directories at most.`);
        }
        const id = ROOT_DIRECTORY_ID + queue.length;
        queue.push({
          directory: child,
          parent: ROOT_DIRECTORY_ID + index,
          path: `${path}${name}/`,
        });
        names.push(Uint8Array.of(DIRECTORY_FLAG | bytes.length, ...bytes, id, id >> 8));
      } else {
        ids.set(path + name, contents.length);
        contents.push(child);
        names.push(Uint8Array.of(bytes.length, ...bytes));
      }
    }
    lists.push({ names: Buffer.concat([...names, Uint8Array.of(0)]), firstFile, parent });
  }

  const records = Buffer.alloc(lists.length * DIRECTORY_RECORD.end);
  let offset = records.length;
  for (const [index, { names, firstFile, parent }] of lists.entries()) {
    const record = records.subarray(index * DIRECTORY_RECORD.end);
    record.writeUInt32LE(offset, DIRECTORY_RECORD.names);
    record.writeUInt16LE(firstFile, DIRECTORY_RECORD.firstFile);
    // The root has no parent, and keeps the number of directories in that field.
    record.writeUInt16LE(index === 0 ? lists.length : parent, DIRECTORY_RECORD.parent);
    offset += names.length;
  }
  return { nameTable: Buffer.concat([records, ...lists.map(({ names }) => names)]), contents, ids };
}

function buildTree(files: Map<string, Uint8Array>): Directory {
  const root: Directory = new Map();
  for (const [path, bytes] of files) {
    const names = splitPath(path);
    let directory = root;
    for (const [depth, name] of names.slice(0, -1).entries()) {
      const child = directory.get(name) ?? new Map();
      if (!(child instanceof Map)) {
        throw badPath(path, `"${names.slice(0, depth + 1).join("/")}" is a file`);
      }
      directory.set(name, child);
      directory = child;
    }
    const name = names[names.length - 1];
    if (directory.has(name)) throw badPath(path, "another file or directory has that name");
    directory.set(name, bytes);
  }
  return root;
}

function splitPath(path: string): string[] {
  if (path.length > MAX_PATH_LENGTH) {
    throw badPath(path, `a path holds ${MAX_PATH_LENGTH} characters at most`);
  }
  const names = path.replace(/^\//, "").split("/");
  for (const name of names) {
    if (name === "") throw badPath(path, "part of the path is empty");
    if (name === "." || name === "..") throw badPath(path, `"${name}" cannot be a name`);
    if (name.includes("\\")) throw badPath(path, 'directories are separated by "/", not "\\"');
    if (/[\p{Cc}\p{Cs}]/u.test(name)) throw badPath(path, "it has an unprintable character");
    if (Buffer.byteLength(name) > MAX_NAME_BYTES) {
      throw badPath(path, `a name holds ${MAX_NAME_BYTES} bytes at most`);
    }
  }
  return names;
}

function badPath(path: string, reason: string): TinselError {
  return new TinselError("input", `Cannot put ${JSON.stringify(path)} in the ROM: ${reason}.`);
}
