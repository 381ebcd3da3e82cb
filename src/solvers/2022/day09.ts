// A rope dragged over a plane. No knot leaves the box around the head's path, so the places that
// the tail visits are bits of a set of that size. A knot that stays put holds all those behind it,
// which ends most steps after a few knots.

import { BitSet, Char, List, Scanner, sign, stepX, stepY } from "tinsel-ds/puzzle";

export const title = "Rope Bridge";

/** The box may take a megabyte. */
const MAX_AREA: i64 = 8_000_000;
const MAX_STEPS = 2_000_000;

class Motions {
  readonly directions: List<i32> = new List<i32>();
  readonly lengths: List<i32> = new List<i32>();
  /** The box around the head's path, which starts at (0, 0). Its edges are inclusive. */
  left: i32 = 0;
  top: i32 = 0;
  right: i32 = 0;
  bottom: i32 = 0;

  get width(): i32 {
    return this.right - this.left + 1;
  }

  get area(): i64 {
    return <i64>this.width * (this.bottom - this.top + 1);
  }
}

export function parse(input: Uint8Array): Motions {
  const scanner = new Scanner(input);
  const motions = new Motions();
  let x = 0;
  let y = 0;
  let steps = 0;
  while (!scanner.atEnd) {
    const direction = scanner.oneOf("URDL");
    scanner.expect(Char.Space);
    const length = scanner.unsigned(0, MAX_STEPS);
    motions.directions.push(direction);
    motions.lengths.push(length);

    x += stepX(direction) * length;
    y += stepY(direction) * length;
    steps += length;
    motions.left = min(motions.left, x);
    motions.top = min(motions.top, y);
    motions.right = max(motions.right, x);
    motions.bottom = max(motions.bottom, y);
    if (steps > MAX_STEPS) scanner.fail(`the head takes more than ${MAX_STEPS} steps`);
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

function placesOfTail(motions: Motions, knots: i32): i32 {
  // For each knot behind the head, the way to the one that it follows.
  const gapsX = new StaticArray<i32>(knots - 1);
  const gapsY = new StaticArray<i32>(knots - 1);
  const width = motions.width;
  const visited = new BitSet(<i32>motions.area);
  let tail = -motions.top * width - motions.left;
  let count = <i32>visited.add(tail);

  for (let motion = 0; motion < motions.lengths.length; motion++) {
    const headX = stepX(motions.directions[motion]);
    const headY = stepY(motions.directions[motion]);
    for (let steps = motions.lengths[motion]; steps > 0; steps--) {
      let moveX = headX;
      let moveY = headY;
      let knot = 0;
      for (; knot < knots - 1; knot++) {
        const gapX = gapsX[knot] + moveX;
        const gapY = gapsY[knot] + moveY;
        if (<u32>(gapX + 1) <= 2 && <u32>(gapY + 1) <= 2) {
          gapsX[knot] = gapX;
          gapsY[knot] = gapY;
          break;
        }
        moveX = sign(gapX);
        moveY = sign(gapY);
        gapsX[knot] = gapX - moveX;
        gapsY[knot] = gapY - moveY;
      }
      if (knot < knots - 1) continue;
      tail += moveY * width + moveX;
      if (visited.add(tail)) count++;
    }
  }
  return count;
}
