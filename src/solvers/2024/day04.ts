// A word search. Both shapes have an "A" with an "M" on one side of it and an "S" on the other,
// so only the "A" cells are looked at, and one sum of two opposite neighbours tests a line in
// both directions. A border two cells thick spares every test for the edge.

import { Char, Grid } from "tinsel-ds/puzzle";

export const title = "Ceres Search";

const X: u8 = 0x58;
const M: u8 = 0x4d;
const A: u8 = Char.UpperA;
const S: u8 = Char.UpperS;
/** No other two bytes of the grid have this sum. */
const M_AND_S: i32 = <i32>M + <i32>S;

export function parse(input: Uint8Array): Grid {
  return Grid.parse(input, "XMAS.", Char.Dot, 2);
}

export function part1(grid: Grid): i32 {
  const cells = grid.cells;
  const stride = grid.stride;
  let words = 0;
  for (let cell = grid.find(A); cell >= 0; cell = grid.find(A, cell + 1)) {
    words += <i32>hasWord(cells, cell, 1);
    words += <i32>hasWord(cells, cell, stride - 1);
    words += <i32>hasWord(cells, cell, stride);
    words += <i32>hasWord(cells, cell, stride + 1);
  }
  return words;
}

export function part2(grid: Grid): i32 {
  let crosses = 0;
  for (let cell = grid.find(A); cell >= 0; cell = grid.find(A, cell + 1)) {
    crosses += <i32>hasCross(grid, cell);
  }
  return crosses;
}

/** Whether "MAS" runs through the "A" at `cell`, either way along `step`. */
function hasMas(cells: StaticArray<u8>, cell: i32, step: i32): bool {
  return <i32>cells[cell - step] + <i32>cells[cell + step] === M_AND_S;
}

function hasWord(cells: StaticArray<u8>, cell: i32, step: i32): bool {
  return hasMas(cells, cell, step) && cells[cell + 2 * towardsM(cells, cell, step)] === X;
}

function hasCross(grid: Grid, cell: i32): bool {
  return hasMas(grid.cells, cell, grid.stride - 1) && hasMas(grid.cells, cell, grid.stride + 1);
}

function towardsM(cells: StaticArray<u8>, cell: i32, step: i32): i32 {
  return cells[cell + step] === M ? step : -step;
}
