// A beam falls through splitters. Beams that meet go on as one, so a row needs only the number of
// paths that reach each of its columns, as in Pascal's triangle. A beam that a splitter sends off
// the side is lost.

import { Char, checkedAdd, Grid } from "tinsel-ds/puzzle";
import { GridView, ramp, SLATE, SNOW, Stage } from "tinsel-ds/scenes";

export const title = "Laboratories";

const SPLITTER = Char.Caret;

class Beams {
  /** The paths that leave row `y` by each column. */
  readonly paths: StaticArray<i64>;
  y: i32;
  splits: i32 = 0;

  constructor(readonly grid: Grid) {
    const start = grid.findOne(Char.UpperS);
    this.paths = new StaticArray<i64>(grid.width);
    this.y = grid.y(start);
    this.paths[grid.x(start)] = 1;
  }

  get atBottom(): bool {
    return this.y === this.grid.height - 1;
  }

  fallToBottom(): void {
    while (!this.atBottom) this.fall();
  }

  /** Goes down one row. */
  fall(): void {
    const grid = this.grid;
    const cells = grid.cells;
    const paths = this.paths;
    const row = grid.index(0, ++this.y);
    const line = this.y + 1;
    // What a splitter sends right joins that column only once the column has had its own turn.
    let fromLeft: i64 = 0;
    for (let x = 0; x < paths.length; x++) {
      // Only a splitter, and the column after it, can change.
      if (fromLeft === 0) while (x < paths.length - 1 && cells[row + x] !== SPLITTER) x++;
      let split: i64 = 0;
      if (cells[row + x] === SPLITTER && paths[x] !== 0) {
        split = paths[x];
        paths[x] = 0;
        if (x > 0) paths[x - 1] = checkedAdd(paths[x - 1], split, line);
        this.splits++;
      }
      if (fromLeft !== 0) paths[x] = checkedAdd(paths[x], fromLeft, line);
      fromLeft = split;
    }
  }
}

export function parse(input: Uint8Array): Beams {
  return new Beams(Grid.parse(input, ".^S"));
}

export function part1(beams: Beams): i32 {
  beams.fallToBottom();
  return beams.splits;
}

export function part2(beams: Beams): i64 {
  beams.fallToBottom();
  let total: i64 = 0;
  for (let x = 0; x < beams.paths.length; x++) {
    total = checkedAdd(total, beams.paths[x], beams.grid.height);
  }
  return total;
}

/** Lets the beams fall. The more paths a beam stands for, the hotter its colour. */
export function render(beams: Beams): void {
  const grid = beams.grid;
  const mostBits = bitLength(part2(new Beams(grid)));

  const stage = new Stage(title);
  const view = GridView.of(grid);
  view.fillAll(grid, SPLITTER, SLATE);
  view.fillAll(grid, Char.UpperS, SNOW);
  stage.pace(grid.height, 6);
  while (!beams.atBottom) {
    beams.fall();
    for (let x = 0; x < grid.width; x++) {
      const paths = beams.paths[x];
      if (paths !== 0) view.fill(x, beams.y, ramp(min(bitLength(paths), mostBits), mostBits));
    }
    stage.count(beams.splits, "splits");
    stage.advance();
  }
  stage.show();
}

function bitLength(value: i64): i32 {
  return 64 - <i32>clz<i64>(value | 1);
}
