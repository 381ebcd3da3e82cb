// Fences round regions of one plant. A flood fill meets every piece of fence. A region has as
// many sides as pieces that start a side, and two neighbouring cells tell whether a piece does,
// so the one fill prices both parts.

import { mix } from "tinsel-ds/graphics";
import { Char, Grid } from "tinsel-ds/puzzle";
import { GridView, NIGHT, ramp, Stage } from "tinsel-ds/scenes";

export const title = "Garden Groups";

@final
class Garden {
  byPerimeter: i64 = 0;
  bySides: i64 = 0;
  /** The plots of the region that was filled last. */
  readonly region: StaticArray<i32>;
  private readonly filled: StaticArray<bool>;

  constructor(readonly grid: Grid) {
    this.region = new StaticArray<i32>(grid.cells.length);
    this.filled = new StaticArray<bool>(grid.cells.length);
  }

  isUnfilled(cell: i32): bool {
    return !this.filled[cell] && this.grid[cell] !== Char.Space;
  }

  /** Adds the prices of the region round `start` to the totals, and gives its area. */
  fill(start: i32): i32 {
    const cells = this.grid.cells;
    const stride = this.grid.stride;
    const region = this.region;
    const filled = this.filled;
    const plant = cells[start];
    let area = 1;
    let perimeter = 0;
    let sides = 0;
    region[0] = start;
    filled[start] = true;
    for (let index = 0; index < area; index++) {
      const cell = region[index];
      for (let turn = 0, across = 1, along = stride; turn < 4; turn++) {
        // The border keeps all eight neighbours of a plot in range.
        const next = cell + across;
        if (unchecked(cells[next]) !== plant) {
          perimeter++;
          if (unchecked(cells[cell + along] !== plant || cells[next + along] === plant)) sides++;
        } else if (!unchecked(filled[next])) {
          unchecked((filled[next] = true));
          region[area++] = next;
        }
        const turned = -across;
        across = along;
        along = turned;
      }
    }
    this.byPerimeter += <i64>area * perimeter;
    this.bySides += <i64>area * sides;
    return area;
  }
}

export function parse(input: Uint8Array): Garden {
  return new Garden(Grid.parse(input, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", Char.Space));
}

/** It works out part 2 as well. */
export function part1(garden: Garden): i64 {
  for (let cell = 0, end = garden.grid.cells.length; cell < end; cell++) {
    if (garden.isUnfilled(cell)) garden.fill(cell);
  }
  return garden.byPerimeter;
}

export function part2(garden: Garden): i64 {
  return garden.bySides;
}

/** Fills the regions in turn, in a colour for each plant. */
export function render(garden: Garden): void {
  const grid = garden.grid;
  const stage = new Stage("Garden plots");
  const view = GridView.of(grid);
  stage.pace(grid.width * grid.height, 7);
  for (let cell = 0; cell < grid.cells.length; cell++) {
    if (!garden.isUnfilled(cell)) continue;
    const plant = <i32>(grid[cell] - Char.UpperA);
    const colour = mix(ramp((plant * 7) % 26, 25), NIGHT, (plant % 3) * 48);
    for (let index = 0, area = garden.fill(cell); index < area; index++) {
      view.fillCell(garden.region[index], colour);
      stage.advance();
    }
    stage.count(garden.byPerimeter, "for fences");
  }
  stage.show();
}
