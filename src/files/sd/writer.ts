// Writes a file so that it is at every moment wholly old or wholly new. The new bytes go where no
// file has any; then one sector's write points the entry at them; then the old ones are freed.

import { allowInterruptions, holdInterruptions } from "../../runtime/native";
import { Allocation } from "./allocation";
import { checkVolume } from "./check";
import {
  ARCHIVE,
  checkIsDirectory,
  checkIsFile,
  findChild,
  findNode,
  Node,
  namesOf,
  READ_ONLY,
  rootOf,
  Slot,
} from "./directory";
import { checkDriverWrites, SECTOR_BITS, SECTOR_BYTES } from "./dldi";
import { clearError, fail, join, SdError, sdError } from "./error";
import { describe, formatDirectory, NewEntry } from "./new-entry";
import { Reader } from "./reader";
import { WINDOW_SECTORS } from "./sectors";
import { lastCluster } from "./table";
import { mountedVolume, Volume } from "./volume";

/** 16 KB, which checks 3,000 files in one pass. */
const SCRATCH_BITS: u32 = 12;
const BUFFER_BYTES: u32 = WINDOW_SECTORS * SECTOR_BYTES;
const NO_CLUSTERS: StaticArray<u32> = [];

/** The volume, if it may be written. The first call checks all of it. */
export function writableVolume(scratch: usize = 0, scratchBits: u32 = SCRATCH_BITS): Volume | null {
  clearError();
  const volume = mountedVolume();
  if (volume === null || !checkDriverWrites() || !volume.isStillThere()) return null;
  if (volume.isSound) return volume;
  const block = scratch === 0 ? heap.alloc(4 << scratchBits) : 0;
  checkVolume(volume, scratch || block, scratchBits);
  heap.free(block);
  return volume.isSound ? volume : null;
}

/** A file's new contents. Give it exactly the bytes that it was promised, then `commit`. */
@final
export class Writer {
  private readonly allocation: Allocation;
  private readonly buffer: ArrayBuffer = new ArrayBuffer(BUFFER_BYTES);
  private entry: NewEntry | null = null;
  /** Those that the bytes go to, and then perhaps one for the directory. */
  private clusters: StaticArray<u32> = NO_CLUSTERS;
  /** Whether the bytes go on in the file's own last cluster. */
  private isInPlace: bool = false;
  /** Of the buffer's first byte, counted from the start of `clusters`. */
  private position: u32 = 0;
  private buffered: u32 = 0;
  private isWell: bool = true;

  constructor(
    private readonly volume: Volume,
    private readonly old: Node | null,
    private size: u32,
  ) {
    this.allocation = new Allocation(volume);
  }

  /** Finds room for everything, and changes nothing. */
  plan(parent: Node, name: string): bool {
    let count = this.volume.clustersFor(this.size);
    if (this.old === null) {
      const entry = new NewEntry(this.volume, parent, name);
      if (!entry.plan()) return false;
      if (entry.needsCluster) count++;
      this.entry = entry;
    }
    const clusters = this.allocation.find(count);
    if (clusters !== null) this.clusters = clusters;
    return clusters !== null;
  }

  /**
   * Puts the old contents first. A chain cannot grow in the same write as its size, so unless the
   * rest fits in their last cluster they are copied.
   */
  planAppending(parent: Node, old: Node): bool {
    const volume = this.volume;
    const reader = new Reader(volume, old);
    this.size += old.size;
    if (this.size < old.size) return fail(SdError.TooLarge, "A file cannot pass 4 GB.");
    this.isInPlace = old.size > 0 && volume.clustersFor(this.size) === volume.clustersFor(old.size);
    if (!this.isInPlace) return this.plan(parent, old.name) && this.copy(reader, 0, old.size);
    const last = lastCluster(volume, old.cluster, old.size);
    const lastSector = (old.size - 1) & ~(SECTOR_BYTES - 1);
    this.clusters = new StaticArray<u32>(1).fill(last);
    this.position = lastSector & ((1 << volume.clusterBits) - 1);
    return last !== 0 && this.copy(reader, lastSector, old.size);
  }

  put(source: usize, length: u32): void {
    while (length > 0) {
      const count = min(length, BUFFER_BYTES - this.buffered);
      memory.copy(changetype<usize>(this.buffer) + this.buffered, source, count);
      this.advance(count);
      source += count;
      length -= count;
    }
  }

  putByte(byte: u32): void {
    store<u8>(changetype<usize>(this.buffer) + this.buffered, byte);
    this.advance(1);
  }

  /** Puts a part of a file, which may be the one that is being replaced. */
  copy(reader: Reader, from: u32, to: u32): bool {
    while (this.isWell && from < to) {
      const count = min(to - from, BUFFER_BYTES - this.buffered);
      this.isWell = reader.read(changetype<usize>(this.buffer) + this.buffered, from, count);
      this.advance(count);
      from += count;
    }
    return this.isWell;
  }

  commit(): bool {
    this.flush();
    if (!this.isWell) return false;
    holdInterruptions();
    return conclude(this.volume, this.switchOver());
  }

  private advance(count: u32): void {
    this.buffered += count;
    if (this.buffered === BUFFER_BYTES) this.flush();
  }

  private flush(): void {
    const volume = this.volume;
    const buffer = changetype<usize>(this.buffer);
    memory.fill(buffer + this.buffered, 0, BUFFER_BYTES - this.buffered);
    for (let done: u32 = 0; this.isWell && done < this.buffered; ) {
      const cluster = this.clusters[(this.position + done) >> volume.clusterBits];
      const within = ((this.position + done) >> SECTOR_BITS) & (volume.clusterSectors - 1);
      const wanted = (this.buffered - done + SECTOR_BYTES - 1) >> SECTOR_BITS;
      const count = min(wanted, volume.clusterSectors - within);
      this.isWell = volume.sectors.write(volume.sectorOf(cluster) + within, count, buffer + done);
      done += count << SECTOR_BITS;
    }
    this.position += this.buffered;
    this.buffered = 0;
  }

  private switchOver(): bool {
    const allocation = this.allocation;
    const clusters = this.clusters;
    const old = this.old;
    if (this.isInPlace) return this.update(old!, old!.cluster);
    const count = <i32>this.volume.clustersFor(this.size);
    const first = count > 0 ? clusters[0] : 0;
    if (!allocation.begin() || !allocation.chain(clusters, 0, count)) return false;
    const spare = clusters.length > count ? clusters[count] : 0;
    const isNamed =
      old === null
        ? this.entry!.write(allocation, spare, first, this.size, false)
        : this.update(old, first) && allocation.free(old.cluster);
    return isNamed && allocation.finish();
  }

  private update(node: Node, first: u32): bool {
    const draft = this.volume.sectors.edit(node.sector);
    if (draft === 0) return false;
    describe(draft + node.offset, first, this.size);
    store<u8>(draft + node.offset, node.attributes | ARCHIVE, Slot.Attributes);
    return this.volume.sectors.write(node.sector, 1, draft);
  }
}

/** Starts to make or replace a file, or to add `size` bytes to it. Its folder must exist. */
export function startWriting(
  volume: Volume,
  path: string,
  size: u32,
  appends: bool,
): Writer | null {
  const names = namesOf(path);
  const parent = findNode(volume, names, names.length - 1);
  if (parent === null || (names.length === 0 && !checkIsFile(parent))) return null;
  const name = names[names.length - 1];
  const old = findChild(volume, parent, name);
  if (old === null ? sdError() !== SdError.NotFound : !checkIsChangeable(old)) return null;
  clearError();
  const writer = new Writer(volume, old, size);
  const isPlanned =
    appends && old !== null ? writer.planAppending(parent, old) : writer.plan(parent, name);
  return isPlanned ? writer : null;
}

/** Makes a folder, and those above it that are missing. */
export function makeDirectories(volume: Volume, path: string): bool {
  const names = namesOf(path);
  let node: Node | null = rootOf(volume);
  for (let depth = 0; node !== null && depth < names.length; depth++) {
    const parent = node!;
    node = findChild(volume, parent, names[depth]);
    if (node !== null || sdError() !== SdError.NotFound) continue;
    clearError();
    if (makeDirectory(volume, parent, names[depth])) node = findChild(volume, parent, names[depth]);
  }
  return node !== null && checkIsDirectory(node);
}

function makeDirectory(volume: Volume, parent: Node, name: string): bool {
  const entry = new NewEntry(volume, parent, name);
  const allocation = new Allocation(volume);
  const clusters = entry.plan() ? allocation.find(entry.needsCluster ? 2 : 1) : null;
  if (clusters === null || !formatDirectory(volume, clusters[0], parent)) return false;
  holdInterruptions();
  const isMade =
    allocation.begin() &&
    allocation.chain(clusters, 0, 1) &&
    entry.write(allocation, clusters[clusters.length - 1], clusters[0], 0, true) &&
    allocation.finish();
  return conclude(volume, isMade);
}

function checkIsChangeable(node: Node): bool {
  if (!checkIsFile(node)) return false;
  const isFree = (node.attributes & READ_ONLY) === 0;
  return isFree || fail(SdError.Locked, join('"', node.name, '" is marked read-only.'));
}

/** After a change that failed half-way, the volume must pass its checks again. */
function conclude(volume: Volume, isWell: bool): bool {
  volume.isSound = isWell;
  allowInterruptions();
  return isWell;
}
