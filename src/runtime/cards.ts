// Finds the block that an arbitrary address lies in. For each kilobyte of heap, a table holds the
// block that covers its first byte. The table is built above the heap for one collection.

import { following } from "./block";

const CARD_BITS: usize = 10;

let start: usize = 0;
let top: usize = 0;

export function cardTableBytes(heapBytes: usize): usize {
  return ((heapBytes >> CARD_BITS) + 2) << 2;
}

export function buildCardTable(firstBlock: usize, heapTop: usize): void {
  start = firstBlock;
  top = heapTop;
  let entry = heapTop;
  let card = firstBlock;
  for (let block = firstBlock; block < heapTop; ) {
    const next = following(block);
    for (; card < next; card += 1 << CARD_BITS) {
      store<usize>(entry, block);
      entry += 4;
    }
    block = next;
  }
}

export function inHeap(address: usize): bool {
  return address - start < top - start;
}

/** `address` must be in the heap. */
export function blockAround(address: usize): usize {
  let block = load<usize>(top + (((address - start) >> CARD_BITS) << 2));
  for (let next = following(block); next <= address; next = following(next)) block = next;
  return block;
}
