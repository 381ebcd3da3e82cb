// Reads the file allocation table: for each cluster, the next of its file.

import { SECTOR_BITS, SECTOR_BYTES } from "./dldi";
import { damaged } from "./error";
import { Window } from "./sectors";
import { Volume } from "./volume";

export const FREE: u32 = 0;
/** FAT16's marks are widened to these. */
export const END_OF_CHAIN: u32 = 0x0fffffff;
export const LINK_MASK: u32 = 0x0fffffff;
export const UNREADABLE: u32 = 0xffffffff;
const FIRST_END_MARK: u32 = 0x0ffffff8;
const FIRST_FAT16_MARK: u32 = 0xfff7;

/** Where a cluster's link lies, in bytes from the start of a table. */
export function linkOffset(volume: Volume, cluster: u32): u32 {
  return cluster << (volume.isFat32 ? 2 : 1);
}

/** A link as it stands, sense or not, in the table that begins at the sector `table`. */
export function linkIn(volume: Volume, window: Window, table: u32, cluster: u32): u32 {
  const offset = linkOffset(volume, cluster);
  const sector = window.at(table + (offset >> SECTOR_BITS), table + volume.tableSectors);
  if (sector === 0) return UNREADABLE;
  const address = sector + (offset & (SECTOR_BYTES - 1));
  let link = volume.isFat32 ? load<u32>(address) & LINK_MASK : <u32>load<u16>(address);
  if (!volume.isFat32 && link >= FIRST_FAT16_MARK) link |= 0x0fff0000;
  return link >= FIRST_END_MARK ? END_OF_CHAIN : link;
}

export function linkOf(volume: Volume, cluster: u32): u32 {
  return linkIn(volume, volume.sectors.table, volume.table, cluster);
}

/** The cluster after one of a chain, `END_OF_CHAIN`, or 0 for a failure. */
export function nextCluster(volume: Volume, cluster: u32): u32 {
  const link = linkOf(volume, cluster);
  if (link === END_OF_CHAIN || volume.has(link)) return link;
  if (link === FREE) damaged("a file runs into free space");
  else if (link !== UNREADABLE) damaged("a file runs into a bad cluster, or off the card");
  return 0;
}

/**
 * The last cluster of a file that is not empty, or 0 unless its chain has exactly the length that
 * its size asks for. A chain that ends cannot hold a loop.
 */
export function lastCluster(volume: Volume, first: u32, bytes: u32): u32 {
  let left = volume.clustersFor(bytes);
  if (!volume.has(first) || left > volume.clusters) {
    damaged("a file lies off the card");
    return 0;
  }
  let cluster = first;
  while (true) {
    const next = nextCluster(volume, cluster);
    if (next === 0) return 0;
    const isLast = --left === 0;
    if (isLast !== (next === END_OF_CHAIN)) {
      damaged(isLast ? "a file loops, or is longer than its size" : "a file is cut short");
      return 0;
    }
    if (isLast) return cluster;
    cluster = next;
  }
}
