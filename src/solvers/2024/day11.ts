// Stones that change at every blink. Only a few thousand different numbers ever appear, and what
// each kind turns into is worked out once. The stones that come of a kind in n blinks are those
// that come of its one or two heirs in n - 1, so a blink is one addition for each kind.

import {
  Char,
  checkedAdd,
  digitCount,
  IntMap,
  inputError,
  List,
  multiplyOverflows,
  powerOfTen,
  Scanner,
} from "tinsel-ds/puzzle";

export const title = "Plutonian Pebbles";

const FIRST_BLINKS = 25;
const ALL_BLINKS = 75;
/** A stone splits in at most four blinks of five, so this many yield at most 2^31. */
const NARROW_BLINKS = 38;
/** Kinds are taken this many at a time, which lets clang unroll them. */
const BATCH = 4;
const FACTOR: i64 = 2024;
/** The second heir of a stone that does not split. Nothing comes of it. */
const NO_STONE = 0;

/** Kinds are numbered from 1, in the order in which they appear. */
@final
class Stones {
  /** The kind of each stone at the start. */
  readonly row: List<i32> = new List<i32>();
  private readonly kinds: IntMap<i64, i32> = new IntMap<i64, i32>();
  private readonly numbers: List<i64> = new List<i64>();
  /** Two for each kind. */
  private readonly heirs: List<i32> = new List<i32>();
  /** For each number of blinks, the first kind that has not appeared by then. */
  private readonly firstUnseen: List<i32> = new List<i32>();

  constructor() {
    this.numbers.push(0);
    this.addHeirs(NO_STONE, NO_STONE);
  }

  kindOf(number: i64): i32 {
    const slot = this.kinds.claim(number);
    if (this.kinds.valueAt(slot) === NO_STONE) {
      this.kinds.setAt(slot, this.numbers.length);
      this.numbers.push(number);
    }
    return this.kinds.valueAt(slot);
  }

  countAfter(blinks: i32): i64 {
    while (this.firstUnseen.length < blinks) this.learnBlink();
    const narrowBlinks = min(blinks, NARROW_BLINKS);
    const ones = new StaticArray<u32>(this.numbers.length).fill(1, 1);
    const narrow = this.inheritAll<u32>(ones, blinks, blinks - narrowBlinks);
    const wide = new StaticArray<i64>(narrow.length);
    for (let kind = 1; kind < narrow.length; kind++) wide[kind] = narrow[kind];
    const yields = this.inheritAll<i64>(wide, blinks - narrowBlinks, 0);
    let total: i64 = 0;
    for (let index = 0; index < this.row.length; index++) {
      total = checkedAdd(total, yields[this.row[index]]);
    }
    return total;
  }

  /** From what the kinds yield after blink `from`, what they do after the earlier blink `to`. */
  private inheritAll<T extends number>(yields: StaticArray<T>, from: i32, to: i32): StaticArray<T> {
    let spare = new StaticArray<T>(yields.length);
    for (let blink = from - 1; blink >= to; blink--) {
      const later = yields;
      yields = spare;
      spare = later;
      inherit<T>(yields, later, this.heirs.items, this.firstUnseen[blink]);
    }
    return yields;
  }

  /** Finds the heirs of the kinds that appeared last. */
  private learnBlink(): void {
    const end = this.numbers.length;
    this.firstUnseen.push(end);
    for (let kind = this.heirs.length >> 1; kind < end; kind++) {
      const number = this.numbers[kind];
      const digits = digitCount(number);
      if (digits % 2 === 0) {
        const half = powerOfTen(digits >> 1);
        const left = number / half;
        this.addHeirs(this.kindOf(left), this.kindOf(number - left * half));
      } else {
        if (multiplyOverflows(number, FACTOR)) inputError(1, "a stone's number outgrows 64 bits");
        this.addHeirs(this.kindOf(number === 0 ? 1 : number * FACTOR), NO_STONE);
      }
    }
  }

  private addHeirs(left: i32, right: i32): void {
    this.heirs.push(left);
    this.heirs.push(right);
  }
}

export function parse(input: Uint8Array): Stones {
  const scanner = new Scanner(input);
  const stones = new Stones();
  do {
    stones.row.push(stones.kindOf(scanner.unsigned64()));
  } while (scanner.accept(Char.Space));
  scanner.endLine();
  scanner.expectEnd();
  return stones;
}

export function part1(stones: Stones): i64 {
  return stones.countAfter(FIRST_BLINKS);
}

export function part2(stones: Stones): i64 {
  return stones.countAfter(ALL_BLINKS);
}

/** No sum overflows: 75 blinks yield at most 2^60. */
function inherit<T extends number>(
  yields: StaticArray<T>,
  later: StaticArray<T>,
  heirs: StaticArray<i32>,
  end: i32,
): void {
  let first = 1;
  for (; first + BATCH <= end; first += BATCH) {
    for (let next = 0; next < BATCH; next++) inheritOne<T>(yields, later, heirs, first + next);
  }
  for (; first < end; first++) inheritOne<T>(yields, later, heirs, first);
}

function inheritOne<T extends number>(
  yields: StaticArray<T>,
  later: StaticArray<T>,
  heirs: StaticArray<i32>,
  kind: i32,
): void {
  unchecked((yields[kind] = <T>(later[heirs[2 * kind]] + later[heirs[2 * kind + 1]])));
}
