// What a volume must pass before anything is written to it. Every chain of every file is followed:
// a cluster that only looks free, or that two files share, is how a write would harm another file.

import { clusterIn, DIRECTORY, DOT, Entries, MOST_SLOTS, Slot } from "./directory";
import { SECTOR_BYTES } from "./dldi";
import { damaged, SdError, sdError } from "./error";
import { END_OF_CHAIN, lastCluster, linkIn, linkOf, nextCluster, UNREADABLE } from "./table";
import { ENTRY_BYTES, Volume } from "./volume";

const DEEPEST = 64;
const GOLDEN_RATIO: u32 = 0x9e3779b1;

/** `scratch` has room for 2 to the power of `scratchBits` words, and may be video memory. */
export function checkVolume(volume: Volume, scratch: usize, scratchBits: u32): bool {
  if (!volume.matchesBackup()) return false;
  if (volume.read(volume.end - 1) === 0) return damaged("it is smaller than its file system");
  const mark = linkOf(volume, 0);
  if (mark === UNREADABLE) return false;
  // The table opens with the boot sector's media byte, which reads as the end of a chain.
  if (mark !== END_OF_CHAIN && (mark & 0xff) !== volume.media) {
    return damaged("its FAT is not where it should be");
  }
  const walk = new Walk(volume, scratch, scratchBits);
  for (let pass: u32 = 0; pass < walk.passes; ) {
    if (!walk.run(pass++)) return false;
    if (!walk.isCrowded) continue;
    walk.passes = max(2 * walk.passes, walk.chains / (walk.room - (walk.room >> 2)) + 1);
    pass = 0;
  }
  volume.isSound = true;
  return true;
}

/**
 * Two chains that meet also end together, so it is enough to remember each chain's last cluster.
 * Where the scratch memory cannot hold them all, each pass over the card takes a share of them.
 */
@final
class Walk {
  passes: u32 = 1;
  chains: u32 = 0;
  readonly room: u32;
  private pass: u32 = 0;
  private remembered: u32 = 0;
  private clusters: u32 = 0;

  constructor(
    private readonly volume: Volume,
    private readonly ends: usize,
    private readonly bits: u32,
  ) {
    this.room = (3 << bits) >> 2;
  }

  get isCrowded(): bool {
    return this.remembered > this.room;
  }

  run(pass: u32): bool {
    this.pass = pass;
    this.chains = 0;
    this.remembered = 0;
    this.clusters = 0;
    for (let index: u32 = 0; index < 1 << this.bits; index++) store<u32>(this.ends + 4 * index, 0);
    return this.folder(this.volume.rootCluster, 0, 0);
  }

  /** `parent` is what its ".." must name: 0 stands for the root. */
  private folder(first: u32, parent: u32, depth: i32): bool {
    const volume = this.volume;
    if (depth > DEEPEST) return damaged("its folders nest without end");
    if (depth > 0 && !this.dots(first, parent)) return false;
    if (first !== 0 && !this.folderChain(first)) return false;
    const entries = new Entries(volume, first);
    while (entries.next()) {
      const slot = entries.slots.address;
      const cluster = clusterIn(volume, slot);
      const isWell =
        (load<u8>(slot, Slot.Attributes) & DIRECTORY) !== 0
          ? this.folder(cluster, depth === 0 ? 0 : first, depth + 1)
          : this.file(cluster, load<u32>(slot, Slot.Size));
      if (!isWell) return false;
    }
    return !entries.hasFailed;
  }

  private dots(first: u32, parent: u32): bool {
    const volume = this.volume;
    if (!volume.has(first)) return damaged("a folder lies off the card");
    const start = volume.sectorOf(first);
    const own = volume.sectors.data.at(start, start + volume.clusterSectors);
    if (own === 0) return false;
    const above = own + ENTRY_BYTES;
    const named = clusterIn(volume, above);
    // Some systems name FAT32's root by its cluster.
    const knowsParent = named === parent || (parent === 0 && named === volume.rootCluster);
    const hasDots = load<u8>(own) === DOT && load<u8>(above) === DOT && load<u8>(above, 1) === DOT;
    return (
      (hasDots && clusterIn(volume, own) === first && knowsParent) ||
      damaged("a folder is not where it says it is")
    );
  }

  private folderChain(first: u32): bool {
    const volume = this.volume;
    const most = ((MOST_SLOTS * ENTRY_BYTES) / SECTOR_BYTES) >> volume.clusterShift;
    for (let cluster = first, length: u32 = 1; length <= most; length++) {
      const next = nextCluster(volume, cluster);
      if (next === 0) return false;
      // A power cut as a folder grows leaves the copy one empty cluster ahead, which does no harm.
      if (next === END_OF_CHAIN) return this.remember(cluster, length);
      if (!this.copyAgrees(cluster, next)) return false;
      cluster = next;
    }
    return damaged("a folder loops");
  }

  private file(first: u32, bytes: u32): bool {
    const volume = this.volume;
    if (bytes === 0) return first === 0 || damaged("an empty file holds clusters");
    const length = volume.clustersFor(bytes);
    for (let cluster = first, left = min(length, volume.clusters); volume.has(cluster); ) {
      const next = linkOf(volume, cluster);
      const isLast = --left === 0;
      if (isLast ? next !== END_OF_CHAIN : !volume.has(next)) break;
      if (!this.copyAgrees(cluster, next)) return false;
      if (isLast) return this.remember(cluster, length);
      cluster = next;
    }
    // This names the fault.
    lastCluster(volume, first, bytes);
    return sdError() === SdError.None && damaged("its FAT reads differently each time");
  }

  /** The copies may differ over clusters that nothing owns: a power cut between them does that. */
  private copyAgrees(cluster: u32, link: u32): bool {
    const volume = this.volume;
    if (volume.tables === 1) return true;
    const copy = linkIn(
      volume,
      volume.sectors.witness,
      volume.table + volume.tableSectors,
      cluster,
    );
    return copy === link || (copy !== UNREADABLE && damaged("its two FATs differ"));
  }

  private remember(last: u32, length: u32): bool {
    const shared = "two files share a cluster";
    this.chains++;
    if (length > this.volume.clusters - this.clusters) return damaged(shared);
    this.clusters += length;
    const hash = last * GOLDEN_RATIO;
    if ((hash >> 4) % this.passes !== this.pass || ++this.remembered > this.room) return true;
    let index = hash >> (32 - this.bits);
    for (; load<u32>(this.ends + 4 * index) !== 0; index = (index + 1) & ((1 << this.bits) - 1)) {
      if (load<u32>(this.ends + 4 * index) === last) return damaged(shared);
    }
    store<u32>(this.ends + 4 * index, last);
    return true;
  }
}
