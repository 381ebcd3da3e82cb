// 2022/19's first blueprint, in times short enough to try every plan.

import { mostGeodes, parse } from "../../../src/solvers/2022/day19";

export function part1(input: Uint8Array): i32 {
  return mostGeodes(parse(input)[0], 11);
}

export function part2(input: Uint8Array): i32 {
  return mostGeodes(parse(input)[0], 15);
}
