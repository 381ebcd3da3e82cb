// Elves spread out, a round at a time. They are bits, so a word of them decides at once, and two
// can only want the same tile by coming from opposite sides. Each round visits only the rows near
// an elf that had a neighbour in the round before (see day23/grove.ts).

import { Char, Grid, inputError } from "tinsel-ds/puzzle";
import { animate } from "./day23/animation";
import { Grove } from "./day23/grove";

export const title = "Unstable Diffusion";

export function parse(input: Uint8Array): Grove {
  const map = Grid.parse(input, ".#");
  if (map.find(Char.Hash) < 0) inputError(1, "there are no elves");
  return new Grove(map);
}

export function part1(grove: Grove): i32 {
  while (grove.rounds < 10) grove.playRound();
  return grove.ground.bounds().area - grove.elves;
}

/** Nothing proves that elves always settle, so Brent's method watches for a repeat. */
export function part2(grove: Grove): i32 {
  let earlier = grove.ground.clone();
  let earlierRounds = grove.rounds;
  while (grove.firstStillRound === 0) {
    grove.playRound();
    if (grove.firstStillRound > 0 || (grove.rounds - earlierRounds) % 4 !== 0) continue;
    if (grove.ground.equals(earlier)) inputError(1, "these elves never come to rest");
    if (grove.rounds < 2 * earlierRounds) continue;
    earlier = grove.ground.clone();
    earlierRounds = grove.rounds;
  }
  return grove.firstStillRound;
}

export function render(grove: Grove): void {
  part1(grove);
  animate(grove, part2(grove));
}
