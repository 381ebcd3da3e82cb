// Cheats on a race track: pairs of cells that are near on the map and far apart along the track.
// A cell 120 or more steps on saves enough from anywhere in the cheat's diamond, so those need
// only be counted. That count is kept up as the diamond slides along the track, from its leading
// and trailing edges alone: 82 cells a step, in place of 841. The few cells that are 100 to 119
// steps on are tried one by one.

import { Char, Grid, List, stepX, stepY } from "tinsel-ds/puzzle";
import { GridView, NIGHT, ramp, SLATE, SNOW, Stage } from "tinsel-ds/scenes";

export const title = "Race Condition";

const SHORT_CHEAT = 2;
const LONG_CHEAT = 20;
const LEAST_SAVING = 100;

/** The track's cells in order, and the direction that leads on from each but the last. */
class Track {
  readonly cells: List<i32> = new List<i32>();
  readonly xs: List<i32> = new List<i32>();
  readonly ys: List<i32> = new List<i32>();
  readonly directions: List<u8> = new List<u8>();

  constructor(readonly grid: Grid) {}
}

export function parse(input: Uint8Array): Track {
  // The border keeps every diamond within the grid.
  const grid = Grid.parse(input, "#.SE", Char.Hash, LONG_CHEAT);
  const track = new Track(grid);
  const steps = grid.steps();
  const end = grid.findOne(Char.UpperE);
  let cell = grid.findOne(Char.UpperS);
  for (let x = 0, y = 0, previous = -1; ; ) {
    track.cells.push(cell);
    track.xs.push(x);
    track.ys.push(y);
    const direction = wayOn(grid, steps, cell, previous);
    if (cell === end) {
      if (direction >= 0) grid.fail(cell, 'the track goes on past "E"');
      break;
    }
    if (direction < 0) grid.fail(cell, 'the track stops before it reaches "E"');
    track.directions.push(<u8>direction);
    previous = cell;
    cell += steps[direction];
    x += stepX(direction);
    y += stepY(direction);
  }
  return track;
}

export function part1(track: Track): i64 {
  return countCheats(track, SHORT_CHEAT, LEAST_SAVING, null);
}

export function part2(track: Track): i64 {
  return countCheats(track, LONG_CHEAT, LEAST_SAVING, null);
}

/** The direction in which the track leaves `cell`, or -1. */
function wayOn(grid: Grid, steps: StaticArray<i32>, cell: i32, previous: i32): i32 {
  let way = -1;
  for (let direction = 0; direction < 4; direction++) {
    const next = cell + steps[direction];
    if (grid[next] === Char.Hash || next === previous) continue;
    if (way >= 0) grid.fail(cell, "the track forks; it must be a single path");
    way = direction;
  }
  return way;
}

/** `counts` gains the number of cheats that start at each cell of the track. */
function countCheats(track: Track, radius: i32, saving: i32, counts: List<i32> | null): i64 {
  const cells = track.cells;
  const grid = track.grid;
  const edges = leadingEdges(grid, radius);
  const farSteps = saving + radius;
  const isFar = new StaticArray<u8>(grid.cells.length);
  let farInDiamond = 0;
  for (let far = farSteps; far < cells.length; far++) {
    isFar[cells[far]] = 1;
    farInDiamond += <i32>(distance(track, 0, far) <= radius);
  }

  let total: i64 = 0;
  for (let from = 0; from + saving < cells.length - 1; from++) {
    const cheats = farInDiamond + countNear(track, from, radius, saving);
    total += cheats;
    if (counts) counts.push(cheats);
    const far = from + farSteps;
    if (far < cells.length) {
      isFar[cells[far]] = 0;
      farInDiamond -= <i32>(distance(track, from, far) <= radius);
    }
    farInDiamond += slide(isFar, edges[track.directions[from]], cells[from], cells[from + 1]);
  }
  return total;
}

/** The cheats to cells that are less than `saving + radius` steps on. */
function countNear(track: Track, from: i32, radius: i32, saving: i32): i32 {
  const end = min(from + saving + radius, track.cells.length);
  // A step along the track takes nothing from a cheat's saving, so the good ones come last.
  let first = end;
  while (first > from + saving && distance(track, from, first - 1) <= first - 1 - from - saving) {
    first--;
  }
  return end - first;
}

/** What the diamond gains less what it loses, as its middle moves to the next cell. */
function slide(isFar: StaticArray<u8>, edge: StaticArray<i32>, from: i32, to: i32): i32 {
  let change = 0;
  for (let index = edge.length - 1; index >= 0; index--) {
    const offset = unchecked(edge[index]);
    change += <i32>unchecked(isFar[to + offset]) - <i32>unchecked(isFar[from - offset]);
  }
  return change;
}

/** For each direction, the offsets of the cells on that side of the diamond's rim. */
function leadingEdges(grid: Grid, radius: i32): StaticArray<i32>[] {
  const edges: StaticArray<i32>[] = [];
  for (let direction = 0; direction < 4; direction++) {
    const edge = new StaticArray<i32>(2 * radius + 1);
    for (let aside = -radius; aside <= radius; aside++) {
      const ahead = radius - abs(aside);
      edge[aside + radius] = ahead * grid.step(direction) + aside * grid.step(direction ^ 1);
    }
    edges.push(edge);
  }
  return edges;
}

function distance(track: Track, from: i32, to: i32): i32 {
  return abs(track.xs[from] - track.xs[to]) + abs(track.ys[from] - track.ys[to]);
}

/** Runs the track, and colours each cell by the number of long cheats that start there. */
export function render(track: Track): void {
  const grid = track.grid;
  const stage = new Stage("Race track");
  const view = GridView.of(grid);
  view.fillAll(grid, Char.Hash, NIGHT);
  view.fillAll(grid, Char.Dot, SLATE);
  const counts = new List<i32>();
  countCheats(track, LONG_CHEAT, LEAST_SAVING, counts);
  let most = 0;
  for (let index = 0; index < counts.length; index++) most = max(most, counts[index]);

  let total: i64 = 0;
  stage.pace(track.cells.length, 8);
  for (let index = 0; index < track.cells.length; index++) {
    const cheats = index < counts.length ? counts[index] : 0;
    total += cheats;
    view.fillCell(track.cells[index], SNOW);
    stage.count(total, "cheats");
    stage.advance();
    view.fillCell(track.cells[index], ramp(cheats, most));
  }
  stage.show();
}
