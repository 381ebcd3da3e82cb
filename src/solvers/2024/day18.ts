// Bytes fall on a grid until they cut the exit off. Part 2 runs time backwards: with every byte
// down, it floods what the start can reach, and then lifts the bytes, last first, letting the
// flood go on from each. No cell is flooded twice, and the byte that opens the way is the answer.

import {
  Char,
  constant,
  Grid,
  gridDistances,
  inputError,
  List,
  noAnswer,
  Scanner,
} from "tinsel-ds/puzzle";
import { BERRY, FLOOR, GOLD, GridView, SLATE, SNOW, Stage } from "tinsel-ds/scenes";

export const title = "RAM Run";

const EXAMPLE_SIZE = 7;
const LARGEST_SIZE = 400;

const FREE = Char.Dot;
const CORRUPT = Char.Hash;
const FLOODED = Char.Tilde;
/** In place of a byte that falls where an earlier one lies. It is a cell of the border. */
const REPEAT = 0;

class Memory {
  /** The cell of each byte, in order. */
  readonly bytes: List<i32> = new List<i32>();
  readonly start: i32;
  readonly exit: i32;

  constructor(
    readonly empty: Grid,
    readonly firstBytes: i32,
  ) {
    this.start = empty.index(0, 0);
    this.exit = empty.index(empty.width - 1, empty.height - 1);
  }

  after(count: i32): Grid {
    const grid = this.empty.clone();
    for (let index = 0; index < count; index++) grid[this.bytes[index]] = CORRUPT;
    return grid;
  }
}

export function parse(input: Uint8Array): Memory {
  const isExample = fitsExample(new Scanner(input));
  const size = constant("size", 71, EXAMPLE_SIZE, isExample, 2, LARGEST_SIZE);
  return readMemory(input, size, constant("bytes", 1024, 12, isExample, 0));
}

export function part1(space: Memory): i32 {
  const listed = space.bytes.length;
  if (listed < space.firstBytes) {
    inputError(listed, `expected at least ${space.firstBytes} bytes, found ${listed}`);
  }
  const grid = space.after(space.firstBytes);
  const steps = gridDistances(grid, space.start, CORRUPT)[space.exit];
  if (steps < 0 || grid[space.start] === CORRUPT) {
    return noAnswer(`the first ${space.firstBytes} bytes already cut the exit off`);
  }
  return steps;
}

export function part2(space: Memory): string {
  const cell = space.bytes[blockingByte(space)];
  return `${space.empty.x(cell)},${space.empty.y(cell)}`;
}

/** A real input shows itself within a line or two. */
function fitsExample(scanner: Scanner): bool {
  while (!scanner.atEnd) {
    if (scanner.unsigned() >= EXAMPLE_SIZE) return false;
    scanner.expect(Char.Comma);
    if (scanner.unsigned() >= EXAMPLE_SIZE) return false;
    scanner.endLine();
  }
  return true;
}

function readMemory(input: Uint8Array, size: i32, firstBytes: i32): Memory {
  const empty = new Grid(size, size, 1);
  empty.cells.fill(CORRUPT);
  for (let y = 0; y < size; y++) empty.cells.fill(FREE, empty.index(0, y), empty.index(size, y));

  const scanner = new Scanner(input);
  const space = new Memory(empty, firstBytes);
  const grid = empty.clone();
  while (!scanner.atEnd) {
    const x = scanner.unsigned(0, size - 1);
    scanner.expect(Char.Comma);
    const cell = grid.index(x, scanner.unsigned(0, size - 1));
    scanner.endLine();
    space.bytes.push(grid[cell] === FREE ? cell : REPEAT);
    grid[cell] = CORRUPT;
  }
  return space;
}

/** The index of the first byte after which there is no way out. */
function blockingByte(space: Memory): i32 {
  let fallen = space.bytes.length;
  const grid = space.after(fallen);
  const stack = new List<i32>();
  flood(grid, space.start, stack);
  if (grid[space.exit] === FLOODED) inputError(1, "the bytes never cut the exit off");
  while (grid[space.exit] !== FLOODED) {
    const cell = space.bytes[--fallen];
    if (cell === REPEAT) continue;
    grid[cell] = FREE;
    if (cell === space.start || touchesFlood(grid, cell)) flood(grid, cell, stack);
  }
  return fallen;
}

function touchesFlood(grid: Grid, cell: i32): bool {
  for (let direction = 0; direction < 4; direction++) {
    if (grid[cell + grid.step(direction)] === FLOODED) return true;
  }
  return false;
}

function flood(grid: Grid, from: i32, stack: List<i32>): void {
  floodCell(grid, from, stack);
  while (!stack.isEmpty) {
    const cell = stack.pop();
    for (let direction = 0; direction < 4; direction++) {
      floodCell(grid, cell + grid.step(direction), stack);
    }
  }
}

function floodCell(grid: Grid, cell: i32, stack: List<i32>): void {
  if (grid[cell] !== FREE) return;
  grid[cell] = FLOODED;
  stack.push(cell);
}

/** Drops the bytes, and finds a new shortest way out whenever one lands on the old. */
export function render(space: Memory): void {
  const last = blockingByte(space);
  const stage = new Stage("Falling bytes");
  const view = GridView.of(space.empty);
  let way = new StaticArray<i32>(0);
  stage.pace(last, 8);
  for (let index = 0; index < last; index++) {
    const cell = space.bytes[index];
    if (index === 0 || way.includes(cell)) {
      for (let step = 0; step < way.length; step++) view.fillCell(way[step], FLOOR);
      way = shortestWay(space, index + 1);
      for (let step = 0; step < way.length; step++) view.fillCell(way[step], GOLD);
    }
    view.fillCell(cell, SLATE);
    stage.count(index + 1, "bytes");
    stage.advance();
  }
  stage.setTitle("Cut off");
  stage.count(last + 1, "bytes");
  for (let step = way.indexOf(space.bytes[last]); step >= 0 && step < way.length; step++) {
    view.fillCell(way[step], BERRY);
  }
  view.fillCell(space.bytes[last], SNOW);
  stage.show();
}

/** The cells from the start to the exit, which must still be open. */
function shortestWay(space: Memory, fallen: i32): StaticArray<i32> {
  const distances = gridDistances(space.after(fallen), space.start, CORRUPT);
  const way = new StaticArray<i32>(distances[space.exit] + 1);
  for (let step = way.length - 1, cell = space.exit, direction = 0; step >= 0; step--) {
    way[step] = cell;
    while (step > 0 && distances[cell + space.empty.step(direction)] !== step - 1) {
      direction = (direction + 1) & 3;
    }
    cell += space.empty.step(direction);
  }
  return way;
}
