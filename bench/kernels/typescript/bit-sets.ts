// Bit sets: counts a random graph's triangles by intersecting its nodes' sets of neighbours.

import { Random } from "./random.js";

const NODES = 512;
const WORDS = NODES / 32;
const EDGES = 6000;

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

class BitSet {
  readonly words = new Uint32Array(WORDS);

  add(member: number): void {
    this.words[member >> 5] |= 1 << (member & 31);
  }

  has(member: number): boolean {
    return (this.words[member >> 5] & (1 << (member & 31))) !== 0;
  }

  countShared(other: BitSet): number {
    let count = 0;
    for (let i = 0; i < WORDS; i++) count += countBits(this.words[i] & other.words[i]);
    return count;
  }
}

export function part1(): number {
  const random = new Random(7);
  const neighbours: BitSet[] = [];
  for (let node = 0; node < NODES; node++) neighbours.push(new BitSet());
  for (let edge = 0; edge < EDGES; edge++) {
    const a = random.next() % NODES;
    const b = random.next() % NODES;
    if (a === b) continue;
    neighbours[a].add(b);
    neighbours[b].add(a);
  }
  let corners = 0;
  for (let a = 0; a < NODES; a++) {
    for (let b = a + 1; b < NODES; b++) {
      if (neighbours[a].has(b)) corners += neighbours[a].countShared(neighbours[b]);
    }
  }
  return corners / 3;
}
