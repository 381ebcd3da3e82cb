// A dial of 100 numbers, turned left and right. Nothing is done click by click: a turn passes 0
// once for each whole hundred in its length plus the clicks since the dial last stood at 0.

import { Scanner } from "tinsel-ds/puzzle";

export const title = "Secret Entrance";

const DIAL = 100;
const START = 50;
const LONGEST_TURN = i32.MAX_VALUE - DIAL;

class Zeros {
  stops: i32 = 0;
  clicks: i64 = 0;
}

export function parse(input: Uint8Array): Zeros {
  const scanner = new Scanner(input);
  const zeros = new Zeros();
  let position: u32 = START;
  while (!scanner.atEnd) {
    const left = scanner.oneOf("LR") === 0;
    const length = <u32>scanner.unsigned(0, LONGEST_TURN);
    scanner.endLine();

    const travelled = (left ? mirror(position) : position) + length;
    position = left ? mirror(travelled % DIAL) : travelled % DIAL;
    zeros.clicks += travelled / DIAL;
    if (position === 0) zeros.stops++;
  }
  return zeros;
}

export function part1(zeros: Zeros): i32 {
  return zeros.stops;
}

export function part2(zeros: Zeros): i64 {
  return zeros.clicks;
}

/** A position as it reads in a mirror, where a left turn counts up. */
function mirror(position: u32): u32 {
  return position === 0 ? 0 : DIAL - position;
}
