// Reads directories: their 32-byte slots, the entries in those, and paths.

import { SECTOR_BYTES } from "./dldi";
import { damaged, fail, join, SdError } from "./error";
import {
  compareNames,
  isShortName,
  shortChecksum,
  shortNameOf,
  UNITS_AN_ENTRY,
  unitOffset,
} from "./names";
import { END_OF_CHAIN, nextCluster } from "./table";
import { ENTRY_BYTES, Volume } from "./volume";

/** Offsets in a slot. */
export enum Slot {
  Attributes = 11,
  LongChecksum = 13,
  CreatedTime = 14,
  CreatedDate = 16,
  ReadDate = 18,
  ClusterHigh = 20,
  WrittenTime = 22,
  WrittenDate = 24,
  ClusterLow = 26,
  Size = 28,
}

export const READ_ONLY: u32 = 0x01;
export const HIDDEN: u32 = 0x02;
const LABEL: u32 = 0x08;
export const DIRECTORY: u32 = 0x10;
export const ARCHIVE: u32 = 0x20;
export const LONG_NAME: u32 = 0x0f;
const ATTRIBUTES_MASK: u32 = 0x3f;

/** A slot's first byte. */
export const NEVER_USED: u8 = 0x00;
export const DELETED: u8 = 0xe5;
export const DOT: u8 = 0x2e;
export const LAST_PIECE: u32 = 0x40;

export const MOST_SLOTS: u32 = 65536;
const MOST_PIECES: u32 = 20;
const LONG_SPELLING = memory.data(2 * MOST_PIECES * UNITS_AN_ENTRY, 2);

/** Walks the slots of a directory, used or not. */
@final
export class Slots {
  /** The slot's bytes, which last until the next read or write. */
  address: usize = 0;
  sector: u32 = 0;
  offset: u32 = 0;
  /** How many slots it has passed, this one included. */
  count: u32 = 0;
  hasFailed: bool = false;
  private end: u32 = 0;

  /** `cluster` is the directory's first, or 0 for FAT16's root. It follows the walk. */
  constructor(
    private readonly volume: Volume,
    public cluster: u32,
  ) {}

  /** Returns false at the end, and after a failure. */
  next(): bool {
    const volume = this.volume;
    if (this.count > 0) this.offset = (this.offset + ENTRY_BYTES) & (SECTOR_BYTES - 1);
    if (this.count === 0) {
      if (this.cluster !== 0 && !volume.has(this.cluster)) {
        return this.stop(damaged("a folder lies off the card"));
      }
      this.enter(this.cluster);
    } else if (this.offset === 0 && ++this.sector === this.end) {
      const next = this.cluster === 0 ? END_OF_CHAIN : nextCluster(volume, this.cluster);
      if (next === 0 || next === END_OF_CHAIN) return this.stop(next !== 0);
      if (this.count >= MOST_SLOTS) return this.stop(damaged("a folder loops"));
      this.enter(next);
    }
    const sector = volume.sectors.data.at(this.sector, this.end);
    this.address = sector + this.offset;
    this.count++;
    return sector !== 0 || this.stop(false);
  }

  private enter(cluster: u32): void {
    const volume = this.volume;
    this.cluster = cluster;
    this.sector = cluster === 0 ? volume.root : volume.sectorOf(cluster);
    this.end = cluster === 0 ? volume.data : this.sector + volume.clusterSectors;
  }

  private stop(isWell: bool): bool {
    this.hasFailed = !isWell;
    return false;
  }
}

/** A file or a folder. */
@final
export class Node {
  name: string = "";
  attributes: u32 = DIRECTORY;
  cluster: u32 = 0;
  size: u32 = 0;
  /** Where its entry lies. The root has none. */
  sector: u32 = 0;
  offset: u32 = 0;

  get isDirectory(): bool {
    return (this.attributes & DIRECTORY) !== 0;
  }
}

export function clusterIn(volume: Volume, slot: usize): u32 {
  const high = volume.isFat32 ? <u32>load<u16>(slot, Slot.ClusterHigh) : 0;
  return (high << 16) | load<u16>(slot, Slot.ClusterLow);
}

/** Walks the files and folders of a directory, but not "." and "..". */
@final
export class Entries {
  readonly slots: Slots;
  /** The long name's length in characters, or 0 if the entry has none. */
  private longLength: i32 = 0;

  constructor(
    private readonly volume: Volume,
    cluster: u32,
  ) {
    this.slots = new Slots(volume, cluster);
  }

  get hasFailed(): bool {
    return this.slots.hasFailed;
  }

  /** Returns false at the end, and after a failure. */
  next(): bool {
    const slots = this.slots;
    // A long name's pieces count down to 1. One that is not whole is ignored, as everywhere.
    let piece: u32 = 0;
    let checksum: u32 = 0;
    while (slots.next() && load<u8>(slots.address) !== NEVER_USED) {
      const slot = slots.address;
      const lead = load<u8>(slot);
      const attributes = load<u8>(slot, Slot.Attributes) & ATTRIBUTES_MASK;
      if (lead !== DELETED && attributes === LONG_NAME) {
        const number = lead & ~LAST_PIECE;
        const sum = <u32>load<u8>(slot, Slot.LongChecksum);
        const isFirst = (lead & LAST_PIECE) !== 0;
        const fits = isFirst ? number <= MOST_PIECES : number + 1 === piece && sum === checksum;
        piece = fits ? number : 0;
        checksum = sum;
        if (piece !== 0) this.takePiece(slot, piece, isFirst);
      } else if (
        lead === DELETED ||
        (attributes & LABEL) !== 0 ||
        (lead === DOT && slots.count <= 2)
      ) {
        piece = 0;
      } else {
        if (piece !== 1 || checksum !== shortChecksum(slot)) this.longLength = 0;
        const isRootless = (attributes & DIRECTORY) !== 0 && clusterIn(this.volume, slot) === 0;
        if (isShortName(slot) && !isRootless) return true;
        slots.hasFailed = true;
        return damaged("a folder holds something that is no file");
      }
    }
    return false;
  }

  /** These describe the current entry, and must come before any other read. */
  name(): string {
    if (this.longLength === 0) return shortNameOf(this.slots.address);
    return String.UTF16.decodeUnsafe(LONG_SPELLING, 2 * this.longLength);
  }

  isCalled(name: string): bool {
    if (compareNames(this.name(), name) === 0) return true;
    return this.longLength > 0 && compareNames(shortNameOf(this.slots.address), name) === 0;
  }

  node(): Node {
    const slot = this.slots.address;
    const node = new Node();
    node.name = this.name();
    node.attributes = load<u8>(slot, Slot.Attributes);
    node.cluster = clusterIn(this.volume, slot);
    node.size = node.isDirectory ? 0 : load<u32>(slot, Slot.Size);
    node.sector = this.slots.sector;
    node.offset = this.slots.offset;
    return node;
  }

  private takePiece(slot: usize, piece: u32, isFirst: bool): void {
    const start = (<i32>piece - 1) * UNITS_AN_ENTRY;
    if (isFirst) this.longLength = start + UNITS_AN_ENTRY;
    for (let index = 0; index < UNITS_AN_ENTRY; index++) {
      const at = slot + unitOffset(index);
      const unit = <u32>load<u8>(at) | ((<u32>load<u8>(at, 1)) << 8);
      store<u16>(LONG_SPELLING + 2 * (start + index), unit);
      if (unit === 0) this.longLength = min(this.longLength, start + index);
    }
  }
}

export function rootOf(volume: Volume): Node {
  const root = new Node();
  root.cluster = volume.rootCluster;
  return root;
}

/** The names along a path from the root. It may have "." and "..", and either kind of slash. */
export function namesOf(path: string): string[] {
  const names: string[] = [];
  for (let start = 0, at = 0; at <= path.length; at++) {
    const code = path.charCodeAt(at);
    if (at < path.length && code !== 0x2f && code !== 0x5c) continue;
    const name = path.substring(start, at);
    if (name === "..") names.length = max(names.length - 1, 0);
    else if (name.length > 0 && name !== ".") names.push(name);
    start = at + 1;
  }
  return names;
}

export function findChild(volume: Volume, parent: Node, name: string): Node | null {
  if (!checkIsDirectory(parent)) return null;
  const entries = new Entries(volume, parent.cluster);
  while (entries.next()) if (entries.isCalled(name)) return entries.node();
  if (!entries.hasFailed) fail(SdError.NotFound, join('The SD card has no "', name, '" there.'));
  return null;
}

/** What the first `count` names lead to. */
export function findNode(volume: Volume, names: string[], count: i32): Node | null {
  let node: Node | null = rootOf(volume);
  for (let depth = 0; node !== null && depth < count; depth++) {
    node = findChild(volume, node, names[depth]);
  }
  return node;
}

export function checkIsDirectory(node: Node): bool {
  return node.isDirectory || fail(SdError.NotDirectory, join('"', node.name, '" is not a folder.'));
}

export function checkIsFile(node: Node): bool {
  return !node.isDirectory || fail(SdError.IsDirectory, join('"', node.name, '" is a folder.'));
}
