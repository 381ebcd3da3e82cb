// Pairs of ranges. Their ends alone tell whether one holds the other and whether they overlap,
// so both counts are taken while reading, and nothing is stored.

import { Char, Scanner } from "tinsel-ds/puzzle";

export const title = "Camp Cleanup";

class Counts {
  nested: i32 = 0;
  overlapping: i32 = 0;
}

export function parse(input: Uint8Array): Counts {
  const scanner = new Scanner(input);
  const counts = new Counts();
  while (!scanner.atEnd) {
    const fromA = scanner.unsigned();
    scanner.expect(Char.Minus);
    const toA = scanner.unsigned(fromA);
    scanner.expect(Char.Comma);
    const fromB = scanner.unsigned();
    scanner.expect(Char.Minus);
    const toB = scanner.unsigned(fromB);
    scanner.endLine();

    if ((fromA <= fromB && toB <= toA) || (fromB <= fromA && toA <= toB)) counts.nested++;
    if (fromA <= toB && fromB <= toA) counts.overlapping++;
  }
  return counts;
}

export function part1(counts: Counts): i32 {
  return counts.nested;
}

export function part2(counts: Counts): i32 {
  return counts.overlapping;
}
