// Trails that climb from 0 to 9. From each trailhead the search spreads one height at a time, and
// a cell holds the number of ways to it, so trails that meet are followed once. The peaks at the
// end give part 1, and their ways part 2.

import { mix } from "tinsel-ds/graphics";
import { Char, Grid, inputError, isDigit, List } from "tinsel-ds/puzzle";
import { FLOOR, GridView, NIGHT, ramp, SLATE, SNOW, Stage } from "tinsel-ds/scenes";

export const title = "Hoof It";

@final
class Trails {
  score: i32 = 0;
  rating: i32 = 0;
  /** The cells that the last trailhead leads to, lowest first. */
  readonly reached: List<i32> = new List<i32>();
  private readonly ways: StaticArray<i32>;

  constructor(readonly grid: Grid) {
    this.ways = new StaticArray<i32>(grid.cells.length);
  }

  /** Adds a trailhead's score and rating to the totals. */
  explore(trailhead: i32): void {
    const grid = this.grid;
    const reached = this.reached;
    reached.clear();
    reached.push(trailhead);
    this.ways[trailhead] = 1;
    for (let index = 0; index < reached.length; index++) {
      const cell = reached[index];
      const ways = this.ways[cell];
      this.ways[cell] = 0;
      if (grid[cell] === Char.Nine) {
        this.score++;
        this.rating += ways;
        continue;
      }
      const higher = grid[cell] + 1;
      this.climb(cell - grid.stride, higher, ways);
      this.climb(cell - 1, higher, ways);
      this.climb(cell + 1, higher, ways);
      this.climb(cell + grid.stride, higher, ways);
    }
  }

  private climb(cell: i32, height: u8, ways: i32): void {
    if (this.grid[cell] !== height) return;
    if (this.ways[cell] === 0) this.reached.push(cell);
    this.ways[cell] += ways;
  }
}

export function parse(input: Uint8Array): Trails {
  const grid = Grid.parse(input, "0123456789.", Char.Dot);
  if (grid.find(Char.Zero) < 0) inputError(1, 'the map has no trailhead, "0"');
  return new Trails(grid);
}

/** It works out part 2 as well. */
export function part1(trails: Trails): i32 {
  const grid = trails.grid;
  for (let cell = grid.find(Char.Zero); cell >= 0; cell = grid.find(Char.Zero, cell + 1)) {
    trails.explore(cell);
  }
  if (grid.height === 1 && trails.score === 0) {
    inputError(1, "expected a map, found one line of digits without a trail");
  }
  return trails.score;
}

export function part2(trails: Trails): i32 {
  return trails.rating;
}

/** Lights up what each trailhead leads to, over the map in relief. */
export function render(trails: Trails): void {
  const grid = trails.grid;
  const stage = new Stage("Hiking trails");
  const view = GridView.of(grid);
  for (let cell = 0; cell < grid.cells.length; cell++) {
    if (!isDigit(grid[cell])) continue;
    view.fillCell(cell, mix(NIGHT, SLATE, <i32>(grid[cell] - Char.Zero) * 28));
  }
  stage.pace(grid.count(Char.Zero), 6);
  for (let head = grid.find(Char.Zero); head >= 0; head = grid.find(Char.Zero, head + 1)) {
    trails.explore(head);
    for (let index = 0; index < trails.reached.length; index++) {
      const cell = trails.reached[index];
      const height = <i32>(grid[cell] - Char.Zero);
      const colour = mix(FLOOR, ramp(height, 11), 80 + height * 22);
      view.fillCell(cell, grid[cell] === Char.Nine ? SNOW : colour);
    }
    stage.count(trails.rating, "trails");
    stage.advance();
  }
  stage.show();
}
