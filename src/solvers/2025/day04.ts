// Rolls of paper with fewer than four neighbours are taken away, until none is left to take.
// Neighbours are counted once. Taking a roll lowers eight counts, and a roll joins the queue at
// the moment its count drops to three, so the grid is never searched again.

import { Char, Grid, List } from "tinsel-ds/puzzle";
import { dim, GridView, MIST, ramp, Stage } from "tinsel-ds/scenes";

export const title = "Printing Department";

const ROLL = Char.At;
/** The top bit of a roll's character, which is above all of a dot's. */
const ROLL_BIT = 6;
/** The fewest neighbours that keep a roll in place. */
const CROWDED = 4;
/** The count of a cell without a roll. Its eight neighbours cannot bring it down to `CROWDED`. */
const NO_ROLL: u8 = 100;

class Floor {
  /** Each roll's neighbours that have not been taken. */
  readonly neighbours: StaticArray<u8>;
  /** The rolls that can be taken, in the order in which they came free. */
  readonly free: List<i32>;

  constructor(readonly grid: Grid) {
    this.neighbours = new StaticArray<u8>(grid.cells.length).fill(NO_ROLL);
    this.free = new List<i32>(grid.cells.length >> 1);
  }
}

export function parse(input: Uint8Array): Floor {
  const grid = Grid.parse(input, "@.", Char.Dot);
  const floor = new Floor(grid);
  // A window of three columns slides along the rows, and on through the empty border.
  const cells = grid.cells;
  const stride = grid.stride;
  const neighbours = floor.neighbours;
  let left = 0;
  let middle = rollsInColumn(cells, stride, grid.index(0, 0));
  const end = grid.index(grid.width, grid.height - 1);
  for (let cell = grid.index(0, 0); cell < end; cell++) {
    const right = rollsInColumn(cells, stride, cell + 1);
    if (unchecked(cells[cell]) === ROLL) {
      const count = left + middle + right - 1;
      unchecked((neighbours[cell] = <u8>count));
      if (count < CROWDED) floor.free.push(cell);
    }
    left = middle;
    middle = right;
  }
  return floor;
}

export function part1(floor: Floor): i32 {
  return floor.free.length;
}

export function part2(floor: Floor): i32 {
  const free = floor.free;
  const neighbours = floor.neighbours;
  const stride = floor.grid.stride;
  for (let taken = 0; taken < free.length; taken++) {
    const cell = free[taken];
    loosen(neighbours, free, cell - 1);
    loosen(neighbours, free, cell + 1);
    for (let step = -1; step <= 1; step++) {
      loosen(neighbours, free, cell - stride + step);
      loosen(neighbours, free, cell + stride + step);
    }
  }
  return free.length;
}

/** The border keeps the cells in range, here and in `loosen`. */
function rollsInColumn(cells: StaticArray<u8>, stride: i32, cell: i32): i32 {
  const above = <i32>unchecked(cells[cell - stride]);
  const here = <i32>unchecked(cells[cell]);
  const below = <i32>unchecked(cells[cell + stride]);
  return (above >> ROLL_BIT) + (here >> ROLL_BIT) + (below >> ROLL_BIT);
}

function loosen(neighbours: StaticArray<u8>, free: List<i32>, cell: i32): void {
  const count = unchecked(neighbours[cell]);
  unchecked((neighbours[cell] = count - 1));
  if (count === CROWDED) free.push(cell);
}

/** Takes the rolls in the queue's order, and leaves a colour that tells when each went. */
export function render(floor: Floor): void {
  const total = part2(floor);
  const stage = new Stage(title);
  const view = GridView.of(floor.grid);
  view.fillAll(floor.grid, ROLL, MIST);
  stage.count(0, "taken");
  stage.show(30);
  stage.pace(total, 8);
  for (let taken = 0; taken < total; taken++) {
    view.fillCell(floor.free[taken], dim(ramp(taken, total), 128));
    stage.count(taken + 1, "taken");
    stage.advance();
  }
  stage.show();
}
