// There are only nine different rounds, so the guide is tallied once and each part scores nine
// cases. With rock, paper and scissors as 0, 1 and 2, each shape beats the one before it, modulo 3.

import { Char, Scanner } from "tinsel-ds/puzzle";

export const title = "Rock Paper Scissors";

/** How often each round occurs, at 3 times the first column plus the second. */
type Tally = StaticArray<i32>;

export function parse(input: Uint8Array): Tally {
  const scanner = new Scanner(input);
  const tally = new StaticArray<i32>(9);
  while (!scanner.atEnd) {
    const first = scanner.oneOf("ABC");
    scanner.expect(Char.Space);
    const round = 3 * first + scanner.oneOf("XYZ");
    tally[round]++;
    scanner.endLine();
  }
  return tally;
}

export function part1(tally: Tally): i32 {
  let total = 0;
  for (let theirs = 0; theirs < 3; theirs++) {
    for (let shape = 0; shape < 3; shape++) {
      total += tally[3 * theirs + shape] * score(shape, (shape - theirs + 4) % 3);
    }
  }
  return total;
}

export function part2(tally: Tally): i32 {
  let total = 0;
  for (let theirs = 0; theirs < 3; theirs++) {
    for (let outcome = 0; outcome < 3; outcome++) {
      total += tally[3 * theirs + outcome] * score((theirs + outcome + 2) % 3, outcome);
    }
  }
  return total;
}

/** `outcome` is 0 for a loss, 1 for a draw and 2 for a win. */
function score(shape: i32, outcome: i32): i32 {
  return shape + 1 + 3 * outcome;
}
