// A guard who turns right at every obstacle. A new obstacle matters only on her route, and only
// from the moment she first meets it, so each trial starts there. A table of what lies ahead of
// every cell takes her from turn to turn in one jump; the new obstacle stays out of the table,
// and costs a comparison a jump.

import { Char, Direction, Grid, List, progress } from "tinsel-ds/puzzle";
import { GOLD, GridView, MIST, ramp, SLATE, SNOW, Stage } from "tinsel-ds/scenes";

export const title = "Guard Gallivant";

const OUTSIDE = Char.Space;

/** A state is a cell times four, plus a direction. */
class Lab {
  /** The state in which the guard first enters each cell of her route, the start first. */
  readonly route: List<i32> = new List<i32>();

  constructor(readonly grid: Grid) {}
}

export function parse(input: Uint8Array): Lab {
  const grid = Grid.parse(input, ".#^", OUTSIDE);
  const lab = new Lab(grid);
  const steps = grid.steps();
  const headings = new StaticArray<u8>(grid.cells.length);
  const start = grid.findOne(Char.Caret);
  let direction: i32 = Direction.Up;
  for (let cell = start; grid[cell] !== OUTSIDE; ) {
    const seen = <i32>headings[cell];
    if (seen === 0) lab.route.push(cell * 4 + direction);
    if (seen & (1 << direction)) grid.fail(start, "the guard never leaves the map");
    headings[cell] = <u8>(seen | (1 << direction));
    if (grid[cell + steps[direction]] === Char.Hash) direction = (direction + 1) & 3;
    else cell += steps[direction];
  }
  return lab;
}

export function part1(lab: Lab): i32 {
  return lab.route.length;
}

export function part2(lab: Lab): i32 {
  const patrol = new Patrol(lab.grid);
  let traps = 0;
  for (let index = 1; index < lab.route.length; index++) {
    progress(index, lab.route.length);
    traps += <i32>patrol.isTrappedBy(lab.route[index]);
  }
  return traps;
}

@final
class Patrol {
  /** For each state, the first obstacle ahead, or minus the first cell outside. */
  private readonly ahead: StaticArray<i32>;
  private readonly columns: StaticArray<i32>;
  /** For each obstacle, the last new one with which the guard walked up into it. */
  private readonly metWith: StaticArray<i32>;
  private readonly steps: StaticArray<i32>;

  constructor(grid: Grid) {
    const size = grid.cells.length;
    const stride = grid.stride;
    const ahead = new StaticArray<i32>(size * 4);
    const columns = new StaticArray<i32>(size);
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0, cell = grid.index(0, y); x < grid.width; x++, cell++) {
        const opposite = size - 1 - cell;
        columns[cell] = x;
        lookAhead(grid.cells, ahead, cell, Direction.Up, -stride);
        lookAhead(grid.cells, ahead, cell, Direction.Left, -1);
        lookAhead(grid.cells, ahead, opposite, Direction.Down, stride);
        lookAhead(grid.cells, ahead, opposite, Direction.Right, 1);
      }
    }
    this.ahead = ahead;
    this.columns = columns;
    this.metWith = new StaticArray<i32>(size);
    this.steps = grid.steps();
  }

  /** Whether she walks in circles if an obstacle stops her from entering the state `blocked`. */
  isTrappedBy(blocked: i32): bool {
    const ahead = this.ahead;
    const columns = this.columns;
    const metWith = this.metWith;
    const steps = this.steps;
    const added = blocked >> 2;
    const addedColumn = columns[added];
    let obstacle = added;
    let direction = blocked & 3;
    do {
      // Every circle has a leg that goes up.
      if (direction === Direction.Up) {
        if (metWith[obstacle] === added) return true;
        metWith[obstacle] = added;
      }
      const cell = obstacle - unchecked(steps[direction]);
      direction = (direction + 1) & 3;
      obstacle = unchecked(ahead[cell * 4 + direction]);
      const isBetween = ((added - cell) ^ (added - abs(obstacle))) < 0;
      if (isBetween && (direction & 1 || columns[cell] === addedColumn)) obstacle = added;
    } while (obstacle > 0);
    return false;
  }
}

/** Fills in a state's entry from that of the next cell, which must be there already. */
function lookAhead(
  cells: StaticArray<u8>,
  ahead: StaticArray<i32>,
  cell: i32,
  direction: i32,
  step: i32,
): void {
  const next = cell + step;
  const byte = cells[next];
  if (byte === Char.Hash) ahead[cell * 4 + direction] = next;
  else ahead[cell * 4 + direction] = byte === OUTSIDE ? -next : ahead[next * 4 + direction];
}

/** Draws the route, and then marks the places on it where an obstacle traps the guard. */
export function render(lab: Lab): void {
  const grid = lab.grid;
  const route = lab.route;
  const patrol = new Patrol(grid);
  const stage = new Stage("The guard's route");
  const view = GridView.of(grid);
  view.fillAll(grid, Char.Hash, MIST);
  stage.pace(route.length, 7);
  for (let index = 0; index < route.length; index++) {
    view.fillCell(route[index] >> 2, SNOW);
    stage.count(index + 1, "cells");
    stage.advance();
    view.fillCell(route[index] >> 2, ramp(index, route.length));
  }
  stage.show(45);

  stage.setTitle("Where to trap her");
  stage.pace(route.length, 4);
  for (let index = 0, traps = 0; index < route.length; index++) {
    const isTrap = index > 0 && patrol.isTrappedBy(route[index]);
    traps += <i32>isTrap;
    view.fillCell(route[index] >> 2, isTrap ? GOLD : SLATE);
    stage.count(traps, "places");
    stage.advance();
  }
  stage.show();
}
