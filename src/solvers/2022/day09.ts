// A rope dragged over a plane. No knot leaves the box around the head's path, so the places that
// the tail visits are bits of a set of that size. A knot that stays put holds all those behind it,
// which ends most steps after a few knots.

import { Char, Scanner, stepX, stepY } from "tinsel-ds/puzzle";
import { animate } from "./day09/animation";
import { Motions, Rope } from "./day09/rope";

export const title = "Rope Bridge";

/** The box may take a megabyte. */
const MAX_AREA: i64 = 8_000_000;
const MAX_STEPS = 2_000_000;

export function parse(input: Uint8Array): Motions {
  const scanner = new Scanner(input);
  const motions = new Motions();
  let x = 0;
  let y = 0;
  while (!scanner.atEnd) {
    const direction = scanner.oneOf("URDL");
    scanner.expect(Char.Space);
    const length = scanner.unsigned(0, MAX_STEPS);
    motions.directions.push(direction);
    motions.lengths.push(length);

    x += stepX(direction) * length;
    y += stepY(direction) * length;
    motions.steps += length;
    motions.left = min(motions.left, x);
    motions.top = min(motions.top, y);
    motions.right = max(motions.right, x);
    motions.bottom = max(motions.bottom, y);
    if (motions.steps > MAX_STEPS) scanner.fail(`the head takes more than ${MAX_STEPS} steps`);
    if (motions.area > MAX_AREA) scanner.fail(`the head roams over more than ${MAX_AREA} places`);
    scanner.endLine();
  }
  return motions;
}

export function part1(motions: Motions): i32 {
  return placesOfTail(motions, 2);
}

export function part2(motions: Motions): i32 {
  return placesOfTail(motions, 10);
}

export function render(motions: Motions): void {
  animate(motions);
}

function placesOfTail(motions: Motions, knots: i32): i32 {
  const rope = new Rope(motions, knots);
  for (let motion = 0; motion < motions.lengths.length; motion++) {
    const moveX = stepX(motions.directions[motion]);
    const moveY = stepY(motions.directions[motion]);
    for (let steps = motions.lengths[motion]; steps > 0; steps--) rope.pull(moveX, moveY);
  }
  return rope.places;
}
