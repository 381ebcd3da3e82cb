// Stones that change at every blink. Their order does not matter, and only a few thousand
// different numbers ever appear, so it is enough to count the stones of each kind. What a kind
// turns into is worked out once; after that a blink is additions only.

import {
  Char,
  checkedAdd,
  digitCount,
  IntMap,
  inputError,
  List,
  multiplyOverflows,
  powerOfTen,
  Scanner,
} from "tinsel-ds/puzzle";

export const title = "Plutonian Pebbles";

const FIRST_BLINKS = 25;
const ALL_BLINKS = 75;
const FACTOR: i64 = 2024;
const NO_KIND = -1;

/** Kinds are numbered in the order in which they appear. */
@final
class Stones {
  private readonly kinds: IntMap<i64, i32> = new IntMap<i64, i32>();
  private readonly numbers: List<i64> = new List<i64>();
  /** What each kind turns into: one kind, or two. */
  private readonly lefts: List<i32> = new List<i32>();
  private readonly rights: List<i32> = new List<i32>();
  private counts: List<i64> = new List<i64>();
  /** All zero between blinks. */
  private nextCounts: List<i64> = new List<i64>();

  add(number: i64): void {
    const kind = this.kindOf(number);
    this.counts[kind] += 1;
  }

  /** Gives the number of stones afterwards. */
  blink(times: i32): i64 {
    for (let blink = 0; blink < times; blink++) this.blinkOnce();
    let total: i64 = 0;
    for (let kind = 0; kind < this.counts.length; kind++) {
      total = checkedAdd(total, this.counts[kind]);
    }
    return total;
  }

  private blinkOnce(): void {
    const known = this.numbers.length;
    for (let kind = this.lefts.length; kind < known; kind++) this.learn(this.numbers[kind]);

    const lefts = this.lefts.items;
    const rights = this.rights.items;
    const counts = this.counts.items;
    const next = this.nextCounts.items;
    for (let kind = 0; kind < known; kind++) {
      const count = unchecked(counts[kind]);
      if (count === 0) continue;
      unchecked((counts[kind] = 0));
      const left = unchecked(lefts[kind]);
      const right = unchecked(rights[kind]);
      unchecked((next[left] = checkedAdd(next[left], count)));
      if (right !== NO_KIND) unchecked((next[right] = checkedAdd(next[right], count)));
    }
    const spent = this.counts;
    this.counts = this.nextCounts;
    this.nextCounts = spent;
  }

  private learn(number: i64): void {
    const digits = digitCount(number);
    if (digits % 2 === 0) {
      const half = powerOfTen(digits >> 1);
      const left = number / half;
      this.lefts.push(this.kindOf(left));
      this.rights.push(this.kindOf(number - left * half));
    } else {
      if (multiplyOverflows(number, FACTOR)) inputError(1, "a stone's number outgrows 64 bits");
      this.lefts.push(this.kindOf(number === 0 ? 1 : number * FACTOR));
      this.rights.push(NO_KIND);
    }
  }

  private kindOf(number: i64): i32 {
    const slot = this.kinds.claim(number);
    if (this.kinds.size > this.numbers.length) {
      this.kinds.setAt(slot, this.numbers.length);
      this.numbers.push(number);
      this.counts.push(0);
      this.nextCounts.push(0);
    }
    return this.kinds.valueAt(slot);
  }
}

export function parse(input: Uint8Array): Stones {
  const scanner = new Scanner(input);
  const stones = new Stones();
  do {
    stones.add(scanner.unsigned64());
  } while (scanner.accept(Char.Space));
  scanner.endLine();
  scanner.expectEnd();
  return stones;
}

export function part1(stones: Stones): i64 {
  return stones.blink(FIRST_BLINKS);
}

export function part2(stones: Stones): i64 {
  return stones.blink(ALL_BLINKS - FIRST_BLINKS);
}
