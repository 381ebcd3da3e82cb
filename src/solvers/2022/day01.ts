// Groups of numbers with blank lines between them. Only the three largest sums matter, so one
// pass keeps those and stores nothing else.

import { checkedAdd, Scanner } from "tinsel-ds/puzzle";

export const title = "Calorie Counting";

class Podium {
  first: i64 = 0;
  second: i64 = 0;
  third: i64 = 0;

  enter(calories: i64): void {
    this.third = max(this.third, min(this.second, calories));
    this.second = max(this.second, min(this.first, calories));
    this.first = max(this.first, calories);
  }
}

export function parse(input: Uint8Array): Podium {
  const scanner = new Scanner(input);
  const podium = new Podium();
  let elves = 0;
  do {
    podium.enter(readElf(scanner));
    elves++;
  } while (scanner.acceptBlankLine());
  if (elves < 3) scanner.fail(`expected three or more groups of numbers, found ${elves}`);
  return podium;
}

export function part1(podium: Podium): i64 {
  return podium.first;
}

export function part2(podium: Podium): i64 {
  return checkedAdd(checkedAdd(podium.first, podium.second), podium.third);
}

function readElf(scanner: Scanner): i64 {
  let calories: i64 = 0;
  do {
    calories += scanner.unsigned64();
    if (calories < 0) scanner.fail("this group's sum does not fit in 64 bits");
    scanner.endLine();
  } while (!scanner.atLineEnd);
  return calories;
}
