// Reports whose levels must all rise, or all fall, by 1 to 3. The dampener may drop any level,
// but only dropping one end of the first bad step can mend that step, so two tries are enough.

import { Char, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Red-Nosed Reports";

const RISING = 1;
const FALLING = -1;
const LARGEST_STEP: u32 = 3;

class Tally {
  safe: i32 = 0;
  mended: i32 = 0;
}

export function parse(input: Uint8Array): Tally {
  const scanner = new Scanner(input);
  const tally = new Tally();
  const levels = new List<i32>();
  while (!scanner.atEnd) {
    levels.clear();
    do {
      levels.push(scanner.unsigned());
    } while (scanner.accept(Char.Space));
    if (levels.length < 2) scanner.expected("a space and a second level");
    scanner.endLine();

    const drops = min(dropsNeeded(levels, RISING), dropsNeeded(levels, FALLING));
    if (drops === 0) tally.safe++;
    else if (drops === 1) tally.mended++;
  }
  return tally;
}

export function part1(tally: Tally): i32 {
  return tally.safe;
}

export function part2(tally: Tally): i32 {
  return tally.safe + tally.mended;
}

/** 0, 1, or 2 for more. */
function dropsNeeded(levels: List<i32>, slope: i32): i32 {
  const bad = firstBadStep(levels, 0, slope);
  if (bad < 0) return 0;
  const canDropSecond = bad + 2 === levels.length || isGood(levels[bad], levels[bad + 2], slope);
  if (canDropSecond && firstBadStep(levels, bad + 2, slope) < 0) return 1;
  const canDropFirst = bad === 0 || isGood(levels[bad - 1], levels[bad + 1], slope);
  return canDropFirst && firstBadStep(levels, bad + 1, slope) < 0 ? 1 : 2;
}

/** The first level from `from` on that the next one does not follow safely, or -1. */
function firstBadStep(levels: List<i32>, from: i32, slope: i32): i32 {
  for (let index = from; index + 1 < levels.length; index++) {
    if (!isGood(levels[index], levels[index + 1], slope)) return index;
  }
  return -1;
}

function isGood(level: i32, next: i32, slope: i32): bool {
  return <u32>((next - level) * slope - 1) < LARGEST_STEP;
}
