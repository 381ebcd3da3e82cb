// A guard who turns right at every obstacle. A new obstacle matters only on her route, and only
// from the moment she first meets it, so each trial starts there. She goes from one straight leg
// to the next by a table that is made once, and only the four legs through the new obstacle need
// a closer look.

import { Char, Direction, Grid, List, progress } from "tinsel-ds/puzzle";
import { GOLD, GridView, MIST, ramp, SLATE, SNOW, Stage } from "tinsel-ds/scenes";
import { Patrol } from "./day06/patrol";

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
    traps += <i32>patrol.isTrappedBy(lab.route[index] >> 2, lab.route[index] & 3);
  }
  return traps;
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
    const isTrap = index > 0 && patrol.isTrappedBy(route[index] >> 2, route[index] & 3);
    traps += <i32>isTrap;
    view.fillCell(route[index] >> 2, isTrap ? GOLD : SLATE);
    stage.count(traps, "places");
    stage.advance();
  }
  stage.show();
}
