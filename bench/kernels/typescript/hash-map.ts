// A hash map: counts keys in a table with linear probing, which doubles when half full.

import { Random } from "./random.js";

const OPERATIONS = 40_000;
const KEY_MASK = 0x3fff;

class Counter {
  /** 0 marks an empty slot. */
  keys = new Int32Array(16);
  counts = new Int32Array(16);
  size = 0;

  slotOf(key: number): number {
    const mask = this.keys.length - 1;
    let slot = (Math.imul(key, 0x2545f491) >>> 12) & mask;
    while (this.keys[slot] !== 0 && this.keys[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  add(key: number): void {
    if (this.size * 2 >= this.keys.length) this.grow();
    const slot = this.slotOf(key);
    if (this.keys[slot] === 0) {
      this.keys[slot] = key;
      this.size++;
    }
    this.counts[slot]++;
  }

  grow(): void {
    const keys = this.keys;
    const counts = this.counts;
    this.keys = new Int32Array(keys.length * 2);
    this.counts = new Int32Array(keys.length * 2);
    for (let i = 0; i < keys.length; i++) {
      if (keys[i] === 0) continue;
      const slot = this.slotOf(keys[i]);
      this.keys[slot] = keys[i];
      this.counts[slot] = counts[i];
    }
  }
}

export function part1(): number {
  const random = new Random(2);
  const counter = new Counter();
  for (let i = 0; i < OPERATIONS; i++) counter.add((random.next() & KEY_MASK) + 1);
  let found = counter.size;
  for (let i = 0; i < OPERATIONS; i++) {
    found += counter.counts[counter.slotOf((random.next() & KEY_MASK) + 1)];
  }
  return found;
}
