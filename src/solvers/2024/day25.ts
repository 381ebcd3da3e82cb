// Locks and keys, five pins each. No lock is tried against a key: the keys are counted by their
// heights in a five-dimensional table, and running sums along each dimension turn that into the
// number of keys that are nowhere taller. Each lock is then one look-up.

import { Char, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Code Chronicle";

const PINS = 5;
/** A pin is 0 to 5 high, and a profile is the pins' heights as digits in this base. */
const HEIGHTS = 6;
const PROFILES = HEIGHTS ** PINS;
const FULL_ROW = (1 << PINS) - 1;

class Schematics {
  /** The profile of the room that each lock leaves. */
  readonly locks: List<i32> = new List<i32>();
  /** How many keys have each profile. */
  readonly keys: StaticArray<i32> = new StaticArray<i32>(PROFILES);
}

export function parse(input: Uint8Array): Schematics {
  const scanner = new Scanner(input);
  const schematics = new Schematics();
  // What a row adds to a profile, by the pins that reach it.
  const worth = new StaticArray<i32>(FULL_ROW + 1);
  for (let row = 1; row <= FULL_ROW; row++) worth[row] = worth[row >> 1] * HEIGHTS + (row & 1);

  do {
    const isLock = scanner.peek() === Char.Hash;
    // A lock's room is a key drawn in the opposite marks, so both grow on the way down.
    const flip = isLock ? FULL_ROW : 0;
    let profile = 0;
    for (let y = 0, above = 0; y <= HEIGHTS; y++) {
      const row = readRow(scanner) ^ flip;
      const isEdge = y === 0 || y === HEIGHTS;
      if (isEdge && row !== (y === 0 ? 0 : FULL_ROW)) {
        scanner.fail('expected one end of a schematic to be all "#" and the other all "."');
      }
      if (above & ~row) scanner.fail("a pin has a gap in it");
      scanner.endLine();
      if (!isEdge) profile += worth[row];
      above = row;
    }
    if (isLock) schematics.locks.push(profile);
    else schematics.keys[profile]++;
  } while (scanner.acceptBlankLine());
  if (!scanner.atEnd) scanner.expected("a blank line");
  return schematics;
}

export function part1(schematics: Schematics): i64 {
  const fitting = schematics.keys;
  for (let step = 1; step < PROFILES; step *= HEIGHTS) {
    for (let start = 0; start < PROFILES; start += step * HEIGHTS) {
      for (let profile = start + step; profile < start + step * HEIGHTS; profile++) {
        fitting[profile] += fitting[profile - step];
      }
    }
  }
  let pairs: i64 = 0;
  for (let lock = 0; lock < schematics.locks.length; lock++) {
    pairs += fitting[schematics.locks[lock]];
  }
  return pairs;
}

/** A row's "#" cells, as bits. */
function readRow(scanner: Scanner): i32 {
  let row = 0;
  for (let pin = 0; pin < PINS; pin++) {
    if (scanner.accept(Char.Hash)) row |= 1 << pin;
    else if (!scanner.accept(Char.Dot)) scanner.expected('"#" or "."');
  }
  return row;
}
