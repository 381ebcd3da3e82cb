// Reads a file's bytes, however it is scattered over the card.

import { checkIsFile, findNode, Node, namesOf } from "./directory";
import { readSectors, SECTOR_BITS, SECTOR_BYTES } from "./dldi";
import { damaged } from "./error";
import { lastCluster, linkOf, UNREADABLE } from "./table";
import { mountedVolume, Volume } from "./volume";

/** How many places along its chain a file remembers, so that a seek need not start afresh. */
const MARKS = 16;

/** An open file. It needs no closing, and lasts until the file is written. */
@final
export class Reader {
  readonly size: u32;
  /** The cluster that was reached last, and its place in the chain. */
  private cluster: u32;
  private index: u32 = 0;
  private readonly marks: StaticArray<u32> = new StaticArray<u32>(MARKS);
  private readonly markSpacing: u32;

  constructor(
    private readonly volume: Volume,
    node: Node,
  ) {
    this.size = node.size;
    this.cluster = node.cluster;
    this.markSpacing = volume.clustersFor(node.size) / MARKS + 1;
    this.marks[0] = node.cluster;
  }

  /** Copies bytes that lie within the file to RAM. */
  read(target: usize, offset: u32, length: u32): bool {
    const volume = this.volume;
    while (length > 0) {
      if (!this.seek(offset >> volume.clusterBits)) return false;
      const within = (offset >> SECTOR_BITS) & (volume.clusterSectors - 1);
      const start = volume.sectorOf(this.cluster);
      const skip = offset & (SECTOR_BYTES - 1);
      let count = min(length, SECTOR_BYTES - skip);
      if (count === SECTOR_BYTES && (target & 3) === 0 && target + length <= <usize>DTCM_ADDRESS) {
        const sectors = this.runOn(volume.clusterSectors - within, length >> SECTOR_BITS);
        if (!readSectors(start + within, sectors, target)) return false;
        count = sectors << SECTOR_BITS;
      } else {
        const sector = volume.sectors.data.at(start + within, start + volume.clusterSectors);
        if (sector === 0) return false;
        memory.copy(target, sector + skip, count);
      }
      target += count;
      offset += count;
      length -= count;
    }
    return true;
  }

  /** Follows the chain while its clusters are neighbours, so that one transfer takes them all. */
  private runOn(sectors: u32, wanted: u32): u32 {
    while (sectors < wanted && linkOf(this.volume, this.cluster) === this.cluster + 1) {
      this.step(this.cluster + 1);
      sectors += this.volume.clusterSectors;
    }
    return min(sectors, wanted);
  }

  private seek(index: u32): bool {
    if (index - this.index > 1) {
      let mark = index / this.markSpacing;
      while (this.marks[mark] === 0) mark--;
      if (index < this.index || mark * this.markSpacing > this.index) {
        this.index = mark * this.markSpacing;
        this.cluster = this.marks[mark];
      }
    }
    while (this.index < index) {
      const next = linkOf(this.volume, this.cluster);
      if (!this.volume.has(next)) return next !== UNREADABLE && damaged("a file is cut short");
      this.step(next);
    }
    return true;
  }

  private step(cluster: u32): void {
    this.cluster = cluster;
    const mark = ++this.index / this.markSpacing;
    if (mark < <u32>MARKS && mark * this.markSpacing === this.index) this.marks[mark] = cluster;
  }
}

/** Opens a file, unless its chain and its size disagree. */
export function openNode(volume: Volume, node: Node): Reader | null {
  if (!checkIsFile(node)) return null;
  if (node.size > 0 && lastCluster(volume, node.cluster, node.size) === 0) return null;
  return new Reader(volume, node);
}

export function findPath(path: string): Node | null {
  const volume = mountedVolume();
  const names = namesOf(path);
  return volume === null ? null : findNode(volume, names, names.length);
}

export function openPath(path: string): Reader | null {
  const node = findPath(path);
  return node === null ? null : openNode(mountedVolume()!, node);
}
