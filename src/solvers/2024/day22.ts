// Buyers' secrets come from a 24-bit xorshift generator. It is linear, so part 1 follows just the
// 24 single bits through the 2000 steps, and each buyer's result is an XOR of those. Part 2 has to
// see every price. It spends one table entry on each run of four changes, which holds both the
// run's bananas and the last buyer to have sold on it: one load and one store a price.

import { List, progress, Scanner } from "tinsel-ds/puzzle";

export const title = "Monkey Market";

const STEPS = 2000;
const SECRET_BITS = 24;
/** The generator keeps a secret in the top of a word, where left shifts prune it for free. */
const SPARE_BITS = 32 - SECRET_BITS;

/** Steps are taken this many at a time, which lets clang unroll them. */
const BATCH = 8;

/** A run's index has its changes, each from -9 to 9, as digits: two pairs of two. */
const CHANGE_WEIGHT = 20;
const PAIR_WEIGHT = 512;
/** A run's changes add up to no more than 9 either way, which keeps it this near the middle. */
const FARTHEST_RUN = 9 * CHANGE_WEIGHT * PAIR_WEIGHT;
/** Stands for the changes before the first. It sends the three unfinished runs past the others. */
const NO_CHANGE = 10;
const ENTRIES = FARTHEST_RUN + (NO_CHANGE + 1) * CHANGE_WEIGHT * PAIR_WEIGHT;

/** An entry has the bananas above a tag for the buyer. Tags are used again once they run out. */
const TAG_BITS = 12;
const BANANA_BITS = 32 - TAG_BITS;
/** Outside the table a tag is kept in the top of a word. */
const FIRST_TAG: u32 = 1 << BANANA_BITS;
const MOST_BUYERS = ((1 << BANANA_BITS) - 1) / 9;

export function parse(input: Uint8Array): List<u32> {
  const scanner = new Scanner(input);
  const secrets = new List<u32>();
  while (!scanner.atEnd) {
    if (secrets.length === MOST_BUYERS) scanner.fail(`expected at most ${MOST_BUYERS} buyers`);
    secrets.push(scanner.unsigned(0, (1 << SECRET_BITS) - 1));
    scanner.endLine();
  }
  return secrets;
}

export function part1(secrets: List<u32>): i64 {
  const outcomes = new StaticArray<u32>(SECRET_BITS);
  for (let bit = 0; bit < SECRET_BITS; bit++) {
    let state: u32 = 1 << (bit + SPARE_BITS);
    for (let step = 0; step < STEPS; step++) state = evolve(state);
    outcomes[bit] = state >> SPARE_BITS;
  }
  let sum: i64 = 0;
  for (let buyer = 0; buyer < secrets.length; buyer++) {
    const secret = secrets[buyer];
    let outcome: u32 = 0;
    for (let bit = 0; bit < SECRET_BITS; bit++) {
      if ((secret >> bit) & 1) outcome ^= outcomes[bit];
    }
    sum += outcome;
  }
  return sum;
}

export function part2(secrets: List<u32>): u32 {
  const runs = new Uint32Array(ENTRIES);
  const middle = runs.subarray(FARTHEST_RUN);
  let tag: u32 = 0;
  for (let buyer = 0; buyer < secrets.length; buyer++) {
    tag += FIRST_TAG;
    if (tag === 0) {
      for (let run = 0; run < runs.length; run++) runs[run] &= u32.MAX_VALUE << TAG_BITS;
      tag = FIRST_TAG;
    }
    sell(middle, secrets[buyer] << SPARE_BITS, tag);
    progress(buyer, secrets.length);
  }
  let best: u32 = 0;
  for (let run = 0; run <= 2 * FARTHEST_RUN; run++) best = max(best, runs[run]);
  return best >> TAG_BITS;
}

/**
 * Credits each run of changes with the price at which this buyer first shows it. `middle` is a view
 * from the table's middle, so that a run's index, which may be negative, needs nothing added.
 */
function sell(middle: Uint32Array, state: u32, tag: u32): void {
  let price = priceOf(state);
  let change = NO_CHANGE;
  let pair = NO_CHANGE * CHANGE_WEIGHT;
  let olderPair = pair;
  for (let batch = 0; batch < STEPS / BATCH; batch++) {
    for (let step = 0; step < BATCH; step++) {
      state = evolve(state);
      const newPrice = priceOf(state);
      const newChange = newPrice - price;
      const newPair = change * CHANGE_WEIGHT + newChange;
      const run = olderPair * PAIR_WEIGHT + newPair;
      const entry = unchecked(middle[run]);
      // Adding the age of the entry's tag makes it this buyer's.
      const age = tag - (entry << BANANA_BITS);
      const sale = age === 0 ? 0 : newPrice << TAG_BITS;
      unchecked((middle[run] = entry + sale + (age >> BANANA_BITS)));
      price = newPrice;
      change = newChange;
      olderPair = pair;
      pair = newPair;
    }
  }
}

function evolve(state: u32): u32 {
  state ^= state << 6;
  state ^= (state >> (SPARE_BITS + 5)) << SPARE_BITS;
  return state ^ (state << 11);
}

function priceOf(state: u32): i32 {
  return (state >> SPARE_BITS) % 10;
}
