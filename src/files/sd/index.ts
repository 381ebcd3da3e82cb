// Files on a flashcart's SD card. A failure gives null or false, and `sdError` says why.

import { Entry } from "../entry";
import { checkIsDirectory, Entries } from "./directory";
import { clearError, fail, SdError } from "./error";
import { findPath, openPath } from "./reader";
import { mountedVolume } from "./volume";
import { makeDirectories, startWriting, writableVolume } from "./writer";

const RAM_BYTES: u32 = 4 << 20;

/** Whether there is a card that can be read. */
export function sdAvailable(): bool {
  clearError();
  return mountedVolume() !== null;
}

/** The name, kind and size of what is at a path, or null. Case does not matter. */
export function sdEntry(path: string): Entry | null {
  clearError();
  const node = findPath(path);
  return node === null ? null : entryOf(node.name, node.isDirectory, node.size);
}

/** Whether there is a file or a folder at a path. */
export function sdExists(path: string): bool {
  return sdEntry(path) !== null;
}

/** What a folder holds, in the card's order, or null. The root is "". */
export function listSdDirectory(path: string = ""): Entry[] | null {
  clearError();
  const folder = findPath(path);
  if (folder === null || !checkIsDirectory(folder)) return null;
  const list: Entry[] = [];
  const entries = new Entries(mountedVolume()!, folder.cluster);
  while (entries.next()) {
    const node = entries.node();
    list.push(entryOf(node.name, node.isDirectory, node.size));
  }
  return entries.hasFailed ? null : list;
}

/** A whole file, or null. */
export function readSdFile(path: string): Uint8Array | null {
  return readSdPart(path, 0, i32.MAX_VALUE);
}

/** Up to `length` bytes from `offset` on, or null. There are fewer at the end of the file. */
export function readSdPart(path: string, offset: i32, length: i32): Uint8Array | null {
  if (offset < 0 || length < 0) {
    throw new RangeError("A read's offset and length cannot be negative");
  }
  clearError();
  const reader = openPath(path);
  if (reader === null) return null;
  const count = min(<u32>length, reader.size - min(<u32>offset, reader.size));
  if (count > RAM_BYTES) {
    fail(SdError.TooLarge, "The file is larger than the DS's memory.");
    return null;
  }
  const bytes = new Uint8Array(count);
  return reader.read(bytes.dataStart, offset, count) ? bytes : null;
}

/** Makes or replaces a file, in a folder that exists. A power cut leaves the old one or the new. */
export function writeSdFile(path: string, bytes: Uint8Array): bool {
  return write(path, bytes, false);
}

/** Adds to the end of a file, or makes it. A power cut leaves all of the bytes or none. */
export function appendSdFile(path: string, bytes: Uint8Array): bool {
  return write(path, bytes, true);
}

/** Makes a folder, and those above it that are missing. It may exist already. */
export function makeSdDirectory(path: string): bool {
  const volume = writableVolume();
  return volume !== null && makeDirectories(volume, path);
}

function write(path: string, bytes: Uint8Array, appends: bool): bool {
  const volume = writableVolume();
  if (volume === null) return false;
  const writer = startWriting(volume, path, bytes.length, appends);
  if (writer === null) return false;
  writer.put(bytes.dataStart, bytes.length);
  return writer.commit();
}

function entryOf(name: string, isDirectory: bool, size: u32): Entry {
  return new Entry(name, isDirectory, min(size, <u32>i32.MAX_VALUE));
}
