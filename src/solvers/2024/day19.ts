// Designs made of towels laid end to end. The towels go in a trie, so one short walk from a
// stripe finds every towel that fits there, and the ways to make each tail of a design are
// counted once, from its end backwards. One count answers both parts.

import { checkedAdd, isLetter, List, Scanner, tooLarge } from "tinsel-ds/puzzle";

export const title = "Linen Layout";

const COLOURS = "wubrg";
/** It ends a design, and no towel has it. */
const NO_COLOUR: u8 = 5;
/** A node of the trie is a child for each colour, or 0. A child at which a towel ends is negated. */
const NODE_SIZE = 6;
/** A count past 63 bits. It is an error only if it reaches the count of a whole design. */
const TOO_MANY: i64 = -1;

class Tally {
  possible: i32 = 0;
  ways: i64 = 0;
}

export function parse(input: Uint8Array): Tally {
  const scanner = new Scanner(input);
  const trie = readTowels(scanner);
  scanner.expectBlankLine();

  const tally = new Tally();
  const design = new List<u8>();
  const tails = new List<i64>();
  for (let line = 3; !scanner.atEnd; line++) {
    design.clear();
    scanner.manyOf(COLOURS, design);
    scanner.endLine();
    design.push(NO_COLOUR);
    while (tails.length < design.length) tails.push(0);
    const ways = countWays(trie, design.items, design.length - 1, tails.items);
    if (ways === TOO_MANY) tooLarge(line);
    tally.possible += <i32>(ways > 0);
    tally.ways = checkedAdd(tally.ways, ways, line);
  }
  return tally;
}

export function part1(tally: Tally): i32 {
  return tally.possible;
}

export function part2(tally: Tally): i64 {
  return tally.ways;
}

function readTowels(scanner: Scanner): StaticArray<i32> {
  const trie = new List<i32>();
  addNode(trie);
  do {
    let node = 0;
    let child = 0;
    do {
      child = node + scanner.oneOf(COLOURS);
      node = trie[child] !== 0 ? abs(trie[child]) : addNode(trie);
      if (trie[child] === 0) trie[child] = node;
    } while (isLetter(scanner.peek()));
    trie[child] = -node;
  } while (scanner.acceptText(", "));
  scanner.endLine();
  return trie.items;
}

function addNode(trie: List<i32>): i32 {
  for (let field = 0; field < NODE_SIZE; field++) trie.push(0);
  return trie.length - NODE_SIZE;
}

/** `tails` has room for a count at every stripe, and one past the last. */
function countWays(
  trie: StaticArray<i32>,
  design: StaticArray<u8>,
  length: i32,
  tails: StaticArray<i64>,
): i64 {
  tails[length] = 1;
  for (let start = length - 1; start >= 0; start--) {
    let ways: i64 = 0;
    let signs: i64 = 0;
    for (let end = start, node = 0; ; ) {
      node = unchecked(trie[node + design[end++]]);
      if (node > 0) continue;
      if (node === 0) break;
      node = -node;
      const tail = unchecked(tails[end]);
      ways += tail;
      signs |= ways | tail;
    }
    tails[start] = signs < 0 ? TOO_MANY : ways;
  }
  return tails[0];
}
