// There are 52 kinds of item, so a set of them is one 64-bit word with a bit a priority, and
// what sets share is an AND.

import { Char, inputError, isLetter, isLower, List, noAnswer, Scanner } from "tinsel-ds/puzzle";

export const title = "Rucksack Reorganization";

const GROUP = 3;

/** For each rucksack, the items in its two compartments. */
class Rucksacks {
  readonly first: List<u64> = new List<u64>();
  readonly second: List<u64> = new List<u64>();
}

export function parse(input: Uint8Array): Rucksacks {
  const scanner = new Scanner(input);
  const bitOfItem = itemBits();
  const rucksacks = new Rucksacks();
  while (!scanner.atEnd) {
    const items = scanner.lineLength();
    rucksacks.first.push(readItems(scanner, items >> 1, bitOfItem));
    rucksacks.second.push(readItems(scanner, items - (items >> 1), bitOfItem));
    if (items % 2 !== 0) scanner.fail(`expected an even number of items, found ${items}`);
    scanner.endLine();
  }
  return rucksacks;
}

export function part1(rucksacks: Rucksacks): i32 {
  let sum = 0;
  for (let index = 0; index < rucksacks.first.length; index++) {
    const shared = rucksacks.first[index] & rucksacks.second[index];
    sum += onlyPriority(shared, index + 1, "both compartments");
  }
  return sum;
}

export function part2(rucksacks: Rucksacks): i32 {
  if (rucksacks.first.length % GROUP !== 0) return noAnswer("the last group is short of elves");
  let sum = 0;
  for (let group = 0; group < rucksacks.first.length; group += GROUP) {
    let shared = u64.MAX_VALUE;
    for (let index = group; index < group + GROUP; index++) {
      shared &= rucksacks.first[index] | rucksacks.second[index];
    }
    sum += onlyPriority(shared, group + 1, "all three of the group's rucksacks");
  }
  return sum;
}

/** By byte: the item's bit, or 0 for what is no item. */
function itemBits(): StaticArray<u64> {
  const bits = new StaticArray<u64>(256);
  for (let byte = 0; byte < 128; byte++) {
    if (!isLetter(byte)) continue;
    const priority = isLower(byte) ? byte - Char.LowerA + 1 : byte - Char.UpperA + 27;
    bits[byte] = (<u64>1) << priority;
  }
  return bits;
}

function readItems(scanner: Scanner, count: i32, bitOfItem: StaticArray<u64>): u64 {
  let items: u64 = 0;
  for (let index = 0; index < count; index++) {
    const bit = bitOfItem[scanner.peek()];
    if (bit === 0) scanner.expected("a letter");
    items |= bit;
    scanner.next();
  }
  return items;
}

function onlyPriority(items: u64, line: i32, place: string): i32 {
  if (items === 0 || (items & (items - 1)) !== 0) {
    inputError(line, `expected one kind of item in ${place}, found ${popcnt(items)}`);
  }
  return <i32>ctz(items);
}
