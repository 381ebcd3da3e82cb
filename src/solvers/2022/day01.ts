// Groups of numbers with blank lines between them. Only the three largest sums matter, so one
// pass keeps those and stores nothing else.

import { checkedAdd, noAnswer, Scanner } from "tinsel-ds/puzzle";

export const title = "Calorie Counting";

class Podium {
  elves: i32 = 0;
  first: i64 = 0;
  second: i64 = 0;
  third: i64 = 0;

  enter(calories: i64): void {
    this.elves++;
    this.third = max(this.third, min(this.second, calories));
    this.second = max(this.second, min(this.first, calories));
    this.first = max(this.first, calories);
  }
}

export function parse(input: Uint8Array): Podium {
  const scanner = new Scanner(input);
  const podium = new Podium();
  do {
    podium.enter(readElf(scanner));
  } while (scanner.acceptBlankLine());
  return podium;
}

export function part1(podium: Podium): i64 {
  return podium.first;
}

export function part2(podium: Podium): i64 {
  if (podium.elves < 3) return noAnswer("there are fewer than three groups of numbers");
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
