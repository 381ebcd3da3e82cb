// The shortest climb up a height map. One breadth-first search backwards from the summit serves
// both parts: it stops at the start, and has met the nearest of the lowest squares by then.

import { Char, Grid } from "tinsel-ds/puzzle";
import { animate } from "./day12/animation";
import { Hill } from "./day12/hill";

export const title = "Hill Climbing Algorithm";

export function parse(input: Uint8Array): Hill {
  return new Hill(Grid.parse(input, "SEabcdefghijklmnopqrstuvwxyz", Char.Hash));
}

export function part1(hill: Hill): i32 {
  hill.search();
  return hill.stepsFrom(hill.start);
}

export function part2(hill: Hill): i32 {
  return hill.stepsFrom(hill.nearestLowland());
}

export function render(hill: Hill): void {
  animate(hill);
}
