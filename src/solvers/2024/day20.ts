// Cheats on a race track: pairs of cells that are near on the map and far apart along the track.
// A cell 120 or more steps on saves enough from anywhere in the cheat's diamond, so those need
// only be counted. That count is kept up as the diamond slides along the track, from its leading
// and trailing edges alone, which are runs of bits. Of the cells that are 100 to 119 steps on, the
// good ones come last.

import { Char, constant, Direction, Grid, List, stepX, stepY } from "tinsel-ds/puzzle";
import { GridView, NIGHT, ramp, SLATE, SNOW, Stage } from "tinsel-ds/scenes";
import { Diamonds } from "./day20/diamonds";

export const title = "Race Condition";

const SHORT_CHEAT = 2;
const LONG_CHEAT = 20;
const REAL_SAVING = 100;
const EXAMPLE_SIDE = 15;

/** The track's cells in order, and the direction that leads on from each but the last. */
class Track {
  readonly cells: StaticArray<i32>;
  readonly xs: StaticArray<i32>;
  readonly ys: StaticArray<i32>;
  readonly directions: StaticArray<u8>;
  /** The number of cells. The arrays may be longer. */
  length: i32 = 0;
  /** The least that a cheat must save to count. */
  saving: i32 = REAL_SAVING;

  constructor(readonly grid: Grid) {
    const room = grid.width * grid.height - grid.count(Char.Hash);
    this.cells = new StaticArray<i32>(room);
    this.xs = new StaticArray<i32>(room);
    this.ys = new StaticArray<i32>(room);
    this.directions = new StaticArray<u8>(room);
  }
}

export function parse(input: Uint8Array): Track {
  const grid = Grid.parse(input, "#.SE", Char.Hash, SHORT_CHEAT);
  const track = new Track(grid);
  const end = grid.findOne(Char.UpperE);
  let cell = grid.findOne(Char.UpperS);
  for (let x = grid.x(cell), y = grid.y(cell), behind = 0; ; ) {
    const time = track.length++;
    track.cells[time] = cell;
    track.xs[time] = x;
    track.ys[time] = y;
    const ways = waysOut(grid, cell) & ~behind;
    if (cell === end) {
      if (ways !== 0) grid.fail(cell, 'the track goes on past "E"');
      break;
    }
    if (ways === 0) grid.fail(cell, 'the track stops before it reaches "E"');
    if ((ways & (ways - 1)) !== 0) grid.fail(cell, "the track forks; it must be a single path");
    const direction = 31 - clz(ways);
    track.directions[time] = <u8>direction;
    behind = 1 << (direction ^ 2);
    cell += grid.step(direction);
    x += stepX(direction);
    y += stepY(direction);
  }
  const isExample = max(grid.width, grid.height) <= EXAMPLE_SIDE && track.length <= REAL_SAVING;
  track.saving = constant("saving", REAL_SAVING, 50, isExample, 1, 1_000_000);
  return track;
}

/** Cells side by side follow each other on the track, so only those two steps apart can save. */
export function part1(track: Track): i32 {
  const stride = track.grid.stride;
  // For each cell passed so far, the earliest time to which a cheat from it saves enough.
  const worthFrom = new StaticArray<i32>(track.grid.cells.length).fill(i32.MAX_VALUE);
  let cheats = 0;
  for (let time = 0; time < track.length; time++) {
    const cell = track.cells[time];
    worthFrom[cell] = time + SHORT_CHEAT + track.saving;
    cheats += countPair(worthFrom, cell, 2, time);
    cheats += countPair(worthFrom, cell, stride - 1, time);
    cheats += countPair(worthFrom, cell, stride + 1, time);
    cheats += countPair(worthFrom, cell, 2 * stride, time);
  }
  return cheats;
}

export function part2(track: Track): i64 {
  return countCheats(track, LONG_CHEAT, track.saving, null);
}

/** A bit for each direction in which there is no wall. */
function waysOut(grid: Grid, cell: i32): i32 {
  const cells = grid.cells;
  return (
    ((<i32>(unchecked(cells[cell - grid.stride]) !== Char.Hash)) << Direction.Up) |
    ((<i32>(unchecked(cells[cell + 1]) !== Char.Hash)) << Direction.Right) |
    ((<i32>(unchecked(cells[cell + grid.stride]) !== Char.Hash)) << Direction.Down) |
    ((<i32>(unchecked(cells[cell - 1]) !== Char.Hash)) << Direction.Left)
  );
}

/** The good cheats that end at `cell` and start `offset` before or after it. */
function countPair(worthFrom: StaticArray<i32>, cell: i32, offset: i32, time: i32): i32 {
  return unchecked(
    <i32>(worthFrom[cell - offset] <= time) + <i32>(worthFrom[cell + offset] <= time),
  );
}

/** `counts` gains the number of cheats that start at each cell of the track. */
function countCheats(track: Track, radius: i32, saving: i32, counts: List<i32> | null): i64 {
  const xs = track.xs;
  const ys = track.ys;
  const length = track.length;
  const farSteps = saving + radius;
  const farCells = new Diamonds(track.grid.width, track.grid.height, radius);
  let farInDiamond = 0;
  for (let far = farSteps; far < length; far++) {
    farCells.toggle(xs[far], ys[far]);
    farInDiamond += <i32>(distance(xs, ys, 0, far) <= radius);
  }

  let total: i64 = 0;
  // A step of a cheat's end takes nothing from its saving, and a step of its start adds nothing.
  // So the ends that would save enough, at any distance, are those from one that only moves on.
  let firstGood = saving;
  for (let from = 0; from + saving < length - 1; from++) {
    const far = from + farSteps;
    const end = min(far, length);
    while (firstGood < end && distance(xs, ys, from, firstGood) > firstGood - from - saving) {
      firstGood++;
    }
    const cheats = farInDiamond + end - firstGood;
    total += cheats;
    if (counts) counts.push(cheats);
    if (far < length) {
      farCells.toggle(unchecked(xs[far]), unchecked(ys[far]));
      farInDiamond -= <i32>(distance(xs, ys, from, far) <= radius);
    }
    const direction = <i32>track.directions[from];
    farInDiamond += farCells.gainByStep(unchecked(xs[from]), unchecked(ys[from]), direction);
  }
  return total;
}

function distance(xs: StaticArray<i32>, ys: StaticArray<i32>, from: i32, to: i32): i32 {
  return unchecked(abs(xs[from] - xs[to]) + abs(ys[from] - ys[to]));
}

/** Runs the track, and colours each cell by the number of long cheats that start there. */
export function render(track: Track): void {
  const grid = track.grid;
  const stage = new Stage("Race track");
  const view = GridView.of(grid);
  view.fillAll(grid, Char.Hash, NIGHT);
  view.fillAll(grid, Char.Dot, SLATE);
  const counts = new List<i32>();
  countCheats(track, LONG_CHEAT, track.saving, counts);
  let most = 0;
  for (let index = 0; index < counts.length; index++) most = max(most, counts[index]);

  let total: i64 = 0;
  stage.pace(track.length, 8);
  for (let index = 0; index < track.length; index++) {
    const cheats = index < counts.length ? counts[index] : 0;
    total += cheats;
    view.fillCell(track.cells[index], SNOW);
    stage.count(total, "cheats");
    stage.advance();
    view.fillCell(track.cells[index], ramp(cheats, most));
  }
  stage.show();
}
