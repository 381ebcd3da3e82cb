// 2022/15 in an area small enough to check place by place.

import { countRuledOut, parse, tuningFrequency } from "../../../src/solvers/2022/day15";

export function part1(input: Uint8Array): i64 {
  return countRuledOut(parse(input), 7);
}

export function part2(input: Uint8Array): i64 {
  return tuningFrequency(parse(input), 12);
}
