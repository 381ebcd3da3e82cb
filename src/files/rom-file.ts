// Finds the running ROM's own file on the SD card: where the loader says it is, or else anywhere.

import { read8, write8 } from "../runtime/native";
import { isOwnMarker, MARKER, MARKER_BYTES, markerOffset, romBytes } from "./rom-header";
import { Entries, Node, rootOf } from "./sd/directory";
import { join } from "./sd/error";
import { findPath, openNode, Reader } from "./sd/reader";
import { mountedVolume, Volume } from "./sd/volume";

const PATH_ROOM = BUILD_ID_ADDRESS - ROM_PATH_ADDRESS;
/** These bound the search on a card whose folders lead in a circle. */
const DEEPEST = 12;
const MOST_FOLDERS = 4000;

let foldersLeft = 0;

/** The path that the loader gave or that a search has found, without its "fat:". It may be "". */
export function romPath(): string {
  const bytes = new StaticArray<u8>(PATH_ROOM);
  for (let at = 0; at < PATH_ROOM; at++) bytes[at] = <u8>read8(ROM_PATH_ADDRESS + at);
  const path = String.UTF8.decodeUnsafe(changetype<usize>(bytes), PATH_ROOM, true);
  return path.substring(path.indexOf(":") + 1);
}

export function openNamedRom(): Reader | null {
  const path = romPath();
  const node = path.length > 0 ? findPath(path) : null;
  return node === null ? null : openIfOwn(mountedVolume()!, node);
}

export function searchForRom(): Reader | null {
  const volume = mountedVolume();
  foldersLeft = MOST_FOLDERS;
  return volume === null ? null : search(volume, rootOf(volume), "/", 0);
}

/** Looks at a folder's files before its folders. */
function search(volume: Volume, folder: Node, path: string, depth: i32): Reader | null {
  if (depth > DEEPEST || foldersLeft-- <= 0) return null;
  for (const entries = new Entries(volume, folder.cluster); entries.next(); ) {
    const node = entries.node();
    const reader = openIfOwn(volume, node);
    if (reader === null) continue;
    remember(path.concat(node.name));
    return reader;
  }
  for (const entries = new Entries(volume, folder.cluster); entries.next(); ) {
    const node = entries.node();
    const reader = node.isDirectory
      ? search(volume, node, join(path, node.name, "/"), depth + 1)
      : null;
    if (reader !== null) return reader;
  }
  return null;
}

/** Some tools pad a ROM to a power of two. */
function openIfOwn(volume: Volume, node: Node): Reader | null {
  if (node.size < romBytes() || node.size >> 1 > romBytes()) return null;
  const reader = openNode(volume, node);
  if (reader === null || markerOffset() > node.size - MARKER_BYTES) return null;
  return reader.read(MARKER, markerOffset(), MARKER_BYTES) && isOwnMarker() ? reader : null;
}

/** Spares the modules that run later the search. */
function remember(path: string): void {
  const bytes = String.UTF8.encode(path, true);
  for (let at = 0; at < bytes.byteLength && bytes.byteLength <= PATH_ROOM; at++) {
    write8(ROM_PATH_ADDRESS + at, load<u8>(changetype<usize>(bytes) + at));
  }
}
