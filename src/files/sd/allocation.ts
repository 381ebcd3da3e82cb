// Changes the file allocation table. A chain is made before anything names it, and freed after
// nothing does, so a power cut here leaves at worst clusters that no file owns.

import { SECTOR_BITS, SECTOR_BYTES } from "./dldi";
import { fail, SdError } from "./error";
import { END_OF_CHAIN, FREE, LINK_MASK, linkOf, linkOffset, UNREADABLE } from "./table";
import { FIRST_CLUSTER, Volume } from "./volume";

/** Offsets in FAT32's information sector. */
const INFO_FIRST_SIGNATURE: usize = 0;
const INFO_SECOND_SIGNATURE: usize = 484;
const INFO_FREE_COUNT: usize = 488;
const INFO_NEXT_FREE: usize = 492;
const UNKNOWN: u32 = 0xffffffff;
const NO_SECTOR: u32 = 0xffffffff;

/** The changes of one operation. They gather in a sector, which is written when they move on. */
@final
export class Allocation {
  /** The sector of the table that the draft holds. */
  private drafted: u32 = NO_SECTOR;
  private freeCount: u32 = UNKNOWN;

  constructor(private readonly volume: Volume) {}

  /** Finds free clusters, and changes nothing. */
  find(count: u32): StaticArray<u32> | null {
    const volume = this.volume;
    if (count > volume.clusters) return full();
    if (!this.readInfo()) return null;
    const found = new StaticArray<u32>(count);
    let cluster = volume.nextFree;
    for (let seen: u32 = 0, taken: u32 = 0; taken < count; seen++, cluster++) {
      if (seen === volume.clusters) return full();
      if (!volume.has(cluster)) cluster = FIRST_CLUSTER;
      const link = linkOf(volume, cluster);
      if (link === UNREADABLE) return null;
      if (link === FREE) found[taken++] = cluster;
    }
    volume.nextFree = cluster;
    return found;
  }

  /** Chains the clusters from `from` up to `to`, last first, so that no link leads to a free one. */
  chain(clusters: StaticArray<u32>, from: i32, to: i32): bool {
    for (let at = to - 1; at >= from; at--) {
      if (!this.set(clusters[at], at === to - 1 ? END_OF_CHAIN : clusters[at + 1])) return false;
      this.count(-1);
    }
    return this.flush();
  }

  /** Adds a chain to the end of another. */
  extend(last: u32, next: u32): bool {
    return this.set(last, next) && this.flush();
  }

  free(first: u32): bool {
    const volume = this.volume;
    for (let cluster = first; volume.has(cluster); ) {
      const next = linkOf(volume, cluster);
      if (next === UNREADABLE || !this.set(cluster, FREE)) return false;
      this.count(1);
      cluster = next;
    }
    return this.flush();
  }

  /** The count of free clusters cannot change in the same write, so meanwhile it is "unknown". */
  begin(): bool {
    return this.writeInfo(UNKNOWN);
  }

  finish(): bool {
    return this.writeInfo(this.freeCount);
  }

  private set(cluster: u32, link: u32): bool {
    const volume = this.volume;
    const offset = linkOffset(volume, cluster);
    const sector = offset >> SECTOR_BITS;
    if (sector !== this.drafted) {
      if (!this.flush() || volume.sectors.edit(volume.table + sector) === 0) return false;
      this.drafted = sector;
    }
    const address = volume.sectors.draft + (offset & (SECTOR_BYTES - 1));
    if (volume.isFat32) store<u32>(address, (load<u32>(address) & ~LINK_MASK) | link);
    else store<u16>(address, link);
    return true;
  }

  /** The first copy, which is the one that is read, is written last. */
  private flush(): bool {
    const volume = this.volume;
    for (let copy = <i32>volume.tables - 1; copy >= 0 && this.drafted !== NO_SECTOR; copy--) {
      const sector = volume.table + copy * volume.tableSectors + this.drafted;
      if (!volume.sectors.write(sector, 1, volume.sectors.draft)) return false;
    }
    this.drafted = NO_SECTOR;
    return true;
  }

  private count(change: i32): void {
    if (this.freeCount === UNKNOWN) return;
    this.freeCount += change;
    if (this.freeCount > this.volume.clusters) this.freeCount = UNKNOWN;
  }

  private readInfo(): bool {
    const volume = this.volume;
    if (volume.info === 0) return true;
    const info = volume.read(volume.info);
    if (info === 0) return false;
    const isSigned =
      load<u32>(info, INFO_FIRST_SIGNATURE) === 0x41615252 &&
      load<u32>(info, INFO_SECOND_SIGNATURE) === 0x61417272;
    if (!isSigned) {
      volume.info = 0;
      return true;
    }
    this.freeCount = load<u32>(info, INFO_FREE_COUNT);
    const hint = load<u32>(info, INFO_NEXT_FREE);
    if (volume.has(hint)) volume.nextFree = hint;
    return true;
  }

  private writeInfo(freeCount: u32): bool {
    const volume = this.volume;
    if (volume.info === 0) return true;
    const info = volume.sectors.edit(volume.info);
    if (info === 0) return false;
    store<u32>(info, freeCount, INFO_FREE_COUNT);
    if (volume.has(volume.nextFree)) store<u32>(info, volume.nextFree, INFO_NEXT_FREE);
    return volume.sectors.write(volume.info, 1, info);
  }
}

function full(): StaticArray<u32> | null {
  fail(SdError.Full, "The SD card is full.");
  return null;
}
