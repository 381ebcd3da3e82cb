// Recursion with a memo: the edit distance between two random texts.

import { Random } from "./random.js";

const LENGTH = 220;

class Comparison {
  readonly first = new Uint8Array(LENGTH);
  readonly second = new Uint8Array(LENGTH);
  /** One more than each distance that is known. */
  readonly memo = new Int32Array(LENGTH * LENGTH);

  distance(i: number, j: number): number {
    if (i === LENGTH) return LENGTH - j;
    if (j === LENGTH) return LENGTH - i;
    const key = i * LENGTH + j;
    if (this.memo[key] !== 0) return this.memo[key] - 1;
    let best = this.distance(i + 1, j + 1);
    if (this.first[i] !== this.second[j]) {
      best = 1 + Math.min(best, this.distance(i + 1, j), this.distance(i, j + 1));
    }
    this.memo[key] = best + 1;
    return best;
  }
}

export function part1(): number {
  const random = new Random(6);
  const comparison = new Comparison();
  for (let i = 0; i < LENGTH; i++) {
    comparison.first[i] = random.next() & 7;
    comparison.second[i] = random.next() & 7;
  }
  return comparison.distance(0, 0);
}
