// An exhaustive search for a packing. It takes the cells in reading order along the region's
// short side: the first open cell is either where some present starts, or stays empty, which only
// as many cells can as the region has to spare. What lies ahead then depends only on the cursor,
// the cells taken in the next two rows and the presents left, so a state seen before is dropped.

import { inputError, List, multiplyOverflows } from "tinsel-ds/puzzle";
import { Shape, SIDE } from "./shape";

/** Past either limit the search gives up with an `input` error, within the default timeout. */
const MOST_CELLS = 8192;
const MOST_STEPS = 1_000_000;

const SEEN_BITS = 15;
const WINDOW_BITS = 64;
/** Blocked cells after each row and below the last, which stop a present at the edge. */
const BORDER = SIDE - 1;

export class Region {
  constructor(
    readonly width: i32,
    readonly height: i32,
    /** How many presents of each shape. */
    readonly counts: StaticArray<i32>,
    readonly line: i32,
  ) {}
}

/** A shape turned one way, as distances from its first cell. */
@final
class Stamp {
  readonly offsets: List<i32> = new List<i32>(SIDE * SIDE);
  /** The same as bits, as far as they fit. */
  window: u64 = 0;

  constructor(form: u32, stride: i32) {
    const first = <i32>ctz<u32>(form);
    for (let cell = first; cell < SIDE * SIDE; cell++) {
      if (((form >> cell) & 1) === 0) continue;
      const offset = (cell / SIDE - first / SIDE) * stride + (cell % SIDE) - (first % SIDE);
      this.offsets.push(offset);
      if (offset < WINDOW_BITS) this.window |= (<u64>1) << offset;
    }
  }
}

/** The presents of one shape. */
@final
class Pile {
  readonly stamps: List<Stamp> = new List<Stamp>();

  constructor(
    public left: i32,
    /** What placing one adds to a state's number. */
    readonly weight: i64,
  ) {}
}

@final
export class Packer {
  private readonly taken: StaticArray<bool>;
  private readonly piles: List<Pile> = new List<Pile>();
  /** States' numbers and windows, side by side. A newer state may push an older one out. */
  private readonly seen: StaticArray<u64> = new StaticArray<u64>(2 << SEEN_BITS);
  /** Whether a number and a window are enough to tell states apart. */
  private remembers: bool;
  private steps: i32 = 0;

  private constructor(
    private readonly region: Region,
    columns: i32,
    rows: i32,
  ) {
    const stride = columns + BORDER;
    const taken = new StaticArray<bool>((rows + BORDER) * stride).fill(true);
    for (let row = 0; row < rows; row++) taken.fill(false, row * stride, row * stride + columns);
    this.taken = taken;
    this.remembers = BORDER * stride + SIDE <= WINDOW_BITS;
  }

  static of(region: Region, shapes: List<Shape>): Packer {
    if (<i64>region.width * region.height > MOST_CELLS) giveUp(region);
    const columns = min(region.width, region.height);
    const packer = new Packer(region, columns, max(region.width, region.height));
    // A state's number is its cursor and the presents placed, in mixed radix.
    let weight = <i64>packer.taken.length + 1;
    for (let shape = 0; shape < shapes.length; shape++) {
      const count = region.counts[shape];
      if (count === 0) continue;
      const pile = new Pile(count, weight);
      const forms = shapes[shape].forms();
      for (let form = 0; form < forms.length; form++) {
        pile.stamps.push(new Stamp(forms[form], columns + BORDER));
      }
      packer.piles.push(pile);
      if (multiplyOverflows(weight, count + 1)) packer.remembers = false;
      weight *= count + 1;
    }
    return packer;
  }

  /** Whether all `presents` fit, leaving `spare` cells empty. */
  fits(presents: i32, spare: i32): bool {
    return this.search(0, 0, 1, presents, spare);
  }

  /** `window` has a bit for each cell from `cell` on that a present covers. */
  private search(cell: i32, window: u64, placed: i64, presents: i32, spare: i32): bool {
    if (presents === 0) return true;
    for (; spare >= 0; cell++, window >>= 1) {
      if (this.taken[cell]) continue;
      if (this.remembers && !this.isNew(placed + cell, window)) return false;
      if (++this.steps > MOST_STEPS) giveUp(this.region);

      for (let kind = 0; kind < this.piles.length; kind++) {
        const pile = this.piles[kind];
        if (pile.left === 0) continue;
        pile.left--;
        for (let index = 0; index < pile.stamps.length; index++) {
          const stamp = pile.stamps[index];
          if ((stamp.window & window) !== 0 || !this.hasRoom(cell, stamp)) continue;
          this.mark(cell, stamp, true);
          const covered = window | stamp.window;
          if (this.search(cell, covered, placed + pile.weight, presents - 1, spare)) return true;
          this.mark(cell, stamp, false);
        }
        pile.left++;
      }
      spare--;
    }
    return false;
  }

  /** Notes a state. A success ends the search, so any state met again has failed. */
  private isNew(number: u64, window: u64): bool {
    const mixed = (<u32>number * 0x85ebca6b + <u32>(window >> 32)) * 0xc2b2ae35 + <u32>window;
    const slot = 2 * <i32>((mixed * 0x9e3779b1) >> (32 - SEEN_BITS));
    if (this.seen[slot] === number && this.seen[slot + 1] === window) return false;
    this.seen[slot] = number;
    this.seen[slot + 1] = window;
    return true;
  }

  private hasRoom(cell: i32, stamp: Stamp): bool {
    for (let index = stamp.offsets.length - 1; index > 0; index--) {
      if (this.taken[cell + stamp.offsets[index]]) return false;
    }
    return true;
  }

  private mark(cell: i32, stamp: Stamp, taken: bool): void {
    for (let index = 0; index < stamp.offsets.length; index++) {
      this.taken[cell + stamp.offsets[index]] = taken;
    }
  }
}

function giveUp(region: Region): void {
  inputError(region.line, "areas do not settle this region, and it is too large to search");
}
