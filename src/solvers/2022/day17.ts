// Rocks pile up in a narrow chamber, each one a word of bits. A trillion of them take a cycle, and
// the cycle is proved: since a checkpoint, the rocks have touched only so many rows below the top.
// If the same shape and jet come next again, and that many rows look as they did then, the same
// rocks must fall in the same way for ever. Deeper rows, even an open shaft, cannot matter.

import { Char, inputError, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day17/animation";
import { Chamber } from "./day17/chamber";

export const title = "Pyroclastic Flow";

/**
 * A few short jet patterns send rocks down a shaft that grows ever deeper, which leaves no such
 * cycle. So the search gives up, with an error, once the rocks have fallen this many rows in all.
 */
const PATIENCE = 1_000_000;

export function parse(input: Uint8Array): Chamber {
  const scanner = new Scanner(input);
  const jets = new StaticArray<bool>(scanner.lineLength());
  if (jets.length === 0) scanner.expected("a jet");
  for (let jet = 0; jet < jets.length; jet++) {
    jets[jet] = scanner.accept(Char.Less);
    if (!jets[jet] && !scanner.accept(Char.Greater)) scanner.expected('"<" or ">"');
  }
  scanner.endLine();
  scanner.expectEnd();
  return new Chamber(jets);
}

export function part1(chamber: Chamber): i32 {
  return heightAfter(chamber, 2022);
}

export function part2(chamber: Chamber): i64 {
  const rocks: i64 = 1_000_000_000_000;
  const start = runThroughCycle(chamber);
  const period = chamber.rocks - start.rocks;
  const growth = chamber.height - start.height;
  const left = rocks - chamber.rocks;
  return (left / period) * growth + heightAfter(chamber, chamber.rocks + <i32>(left % period));
}

export function render(chamber: Chamber): void {
  animate(chamber);
}

function heightAfter(chamber: Chamber, rocks: i32): i32 {
  while (chamber.rocks < rocks) chamber.drop();
  return chamber.height;
}

class Checkpoint {
  readonly rocks: i32;
  readonly height: i32;
  private readonly shape: i32;
  private readonly jet: i32;
  private readonly rows: StaticArray<u8>;

  constructor(chamber: Chamber) {
    this.rocks = chamber.rocks;
    this.height = chamber.height;
    this.shape = chamber.shape;
    this.jet = chamber.jet;
    this.rows = StaticArray.slice<u8>(chamber.rows, 0, chamber.height + 1);
  }

  /** Whether the chamber is as it was, as far below the top as `lowestRow` was then. */
  recursIn(chamber: Chamber, lowestRow: i32): bool {
    if (chamber.jet !== this.jet || chamber.shape !== this.shape) return false;
    const growth = chamber.height - this.height;
    for (let row = this.height; row >= lowestRow; row--) {
      if (chamber.rows[row + growth] !== this.rows[row]) return false;
    }
    return true;
  }
}

/** Drops rocks until a cycle ends, and gives its start. Checkpoints lie ever further apart. */
function runThroughCycle(chamber: Chamber): Checkpoint {
  let checkpoint = new Checkpoint(chamber);
  let lowestRow = chamber.height;
  for (let fallen = 0; fallen < PATIENCE; ) {
    if (chamber.rocks > 2 * checkpoint.rocks) {
      checkpoint = new Checkpoint(chamber);
      lowestRow = chamber.height;
    }
    chamber.drop();
    fallen += chamber.height - chamber.lastRow + 4;
    lowestRow = min(lowestRow, chamber.lastRow - 1);
    if (checkpoint.recursIn(chamber, lowestRow)) return checkpoint;
  }
  inputError(1, `with these jets the tower shows no cycle in ${chamber.rocks} rocks`);
  return checkpoint;
}
