// Finds the block that an arbitrary address lies in. A card is an aligned kilobyte of heap, and a
// table holds the block that covers each card's first byte. The allocator and the sweep keep it up,
// so that a collection need not walk over the dead.

import { following } from "./block";

const CARD_BITS: usize = 10;
const CARD_BYTES: usize = 1 << CARD_BITS;

/** Where the entry of address 0 would be. */
let origin: usize = 0;
let lastEntry: usize = 0;

export function cardTableBytes(heapBytes: usize): usize {
  return (((heapBytes >> CARD_BITS) + 3) << 2) & ~7;
}

/** Starts the table of a heap that may reach from `first` to `ceiling`. */
export function openCards(table: usize, first: usize, ceiling: usize): void {
  origin = table - ((first >> CARD_BITS) << 2);
  lastEntry = entryOf(ceiling);
  store<usize>(table, first);
}

function entryOf(address: usize): usize {
  return origin + ((address >> CARD_BITS) << 2);
}

/** The first start of a card at or after `address`. */
export function nextCard(address: usize): usize {
  return (address + CARD_BYTES - 1) & ~(CARD_BYTES - 1);
}

/** Records that the span is a part of `block`. */
export function cover(from: usize, to: usize, block: usize): void {
  for (let card = nextCard(from); card < to; card += CARD_BYTES) {
    const entry = entryOf(card);
    if (entry > lastEntry) return;
    store<usize>(entry, block);
  }
}

/** `address` must be in the heap. */
export function blockAround(address: usize): usize {
  let block = load<usize>(entryOf(address));
  for (let next = following(block); next <= address; next = following(next)) block = next;
  return block;
}
