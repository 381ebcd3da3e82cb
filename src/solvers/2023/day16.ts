// Between splitters a beam has only one way to go, so the splitters form a graph with two edges
// from each. All splitters of a strongly connected component light the same tiles. Those of the
// largest, the core, are traced once; after that a beam is followed only until it strikes the
// core, and just the tiles that it adds are counted.

import { BitSet, Char, Direction, Graph, Grid, List, strongComponents } from "tinsel-ds/puzzle";
import { BeamScene } from "tinsel-ds/scenes/beam";

export const title = "The Floor Will Be Lava";

const OUTSIDE: u8 = 0;
const NO_SPLITTER = -1;

class Contraption {
  /** The cell of each splitter, and the splitter of each such cell. */
  readonly splitters: List<i32> = new List<i32>();
  readonly splitterAt: StaticArray<i32>;
  /** By cell and by splitter: the last beam to reach it. Beams are numbered from 1. */
  readonly litBy: StaticArray<i32>;
  struckBy: StaticArray<i32> = new StaticArray<i32>(0);
  beam: i32 = 0;
  /** Tiles that this beam has lit, and how many of them the core does not light. */
  lit: i32 = 0;
  litBeyondCore: i32 = 0;

  inCore: StaticArray<bool> = new StaticArray<bool>(0);
  readonly litByCore: StaticArray<bool>;
  coreTiles: i32 = 0;

  constructor(readonly grid: Grid) {
    this.splitterAt = new StaticArray<i32>(grid.cells.length);
    this.litBy = new StaticArray<i32>(grid.cells.length);
    this.litByCore = new StaticArray<bool>(grid.cells.length);
  }

  /** The tiles that a beam lights, setting out from the cell `from`. */
  energise(from: i32, direction: i32): i32 {
    this.beam++;
    this.lit = 0;
    this.litBeyondCore = 0;
    let reachesCore = false;
    const struck = new List<i32>();
    struck.push(this.follow(from, direction));
    while (!struck.isEmpty) {
      const splitter = struck.pop();
      if (splitter === NO_SPLITTER || this.struckBy[splitter] === this.beam) continue;
      this.struckBy[splitter] = this.beam;
      if (this.inCore[splitter]) {
        reachesCore = true;
        continue;
      }
      struck.push(this.followArm(splitter, 0));
      struck.push(this.followArm(splitter, 1));
    }
    return reachesCore ? this.coreTiles + this.litBeyondCore : this.lit;
  }

  /** Follows one of the two beams, 0 or 1, that a splitter sends out. */
  followArm(splitter: i32, arm: i32): i32 {
    const cell = this.splitters[splitter];
    return this.follow(cell, firstArm(this.grid[cell]) + 2 * arm);
  }

  /**
   * Lights tiles up to the edge or a splitter's flat side, and gives that splitter. Mirrors are
   * reversible, so a beam that goes round in a circle comes back to where it set out.
   */
  follow(from: i32, firstDirection: i32): i32 {
    const cells = this.grid.cells;
    let direction = firstDirection;
    let step = this.grid.step(direction);
    for (let cell = from + step; cells[cell] !== OUTSIDE; cell += step) {
      if (this.litBy[cell] !== this.beam) {
        this.litBy[cell] = this.beam;
        this.lit++;
        if (!this.litByCore[cell]) this.litBeyondCore++;
      }
      const tile = cells[cell];
      if (tile === Char.Dot) continue;
      if (cell === from || splits(tile, direction)) return this.splitterAt[cell];
      direction = reflect(tile, direction);
      step = this.grid.step(direction);
    }
    return NO_SPLITTER;
  }
}

export function parse(input: Uint8Array): Contraption {
  const grid = Grid.parse(input, "./\\|-", OUTSIDE);
  const contraption = new Contraption(grid);
  for (let cell = 0; cell < grid.cells.length; cell++) {
    if (grid[cell] !== Char.Pipe && grid[cell] !== Char.Minus) continue;
    contraption.splitterAt[cell] = contraption.splitters.length;
    contraption.splitters.push(cell);
  }
  contraption.struckBy = new StaticArray<i32>(contraption.splitters.length);
  contraption.inCore = new StaticArray<bool>(contraption.splitters.length);
  return contraption;
}

export function part1(contraption: Contraption): i32 {
  return contraption.energise(contraption.grid.index(-1, 0), Direction.Right);
}

export function part2(contraption: Contraption): i32 {
  const grid = contraption.grid;
  if (!contraption.splitters.isEmpty) traceCore(contraption);
  let most = 0;
  for (let x = 0; x < grid.width; x++) {
    most = max(most, contraption.energise(grid.index(x, -1), Direction.Down));
    most = max(most, contraption.energise(grid.index(x, grid.height), Direction.Up));
  }
  for (let y = 0; y < grid.height; y++) {
    most = max(most, contraption.energise(grid.index(-1, y), Direction.Right));
    most = max(most, contraption.energise(grid.index(grid.width, y), Direction.Left));
  }
  return most;
}

/** Shows the beam of part 1, all its branches moving a tile at a time. */
export function render(contraption: Contraption): void {
  const grid = contraption.grid;
  const scene = new BeamScene(title, grid);
  const taken = new BitSet(4 * grid.cells.length);
  scene.leave(grid.index(-1, 0), Direction.Right, 0);
  for (let move = 0; move < scene.moves; move++) {
    const direction = scene.directionOf(move);
    const cell = scene.cellOf(move) + grid.step(direction);
    const tile = grid[cell];
    if (tile === OUTSIDE) continue;
    const ways = splits(tile, direction) ? 0b0101 << firstArm(tile) : 1 << reflect(tile, direction);
    for (let onward = 0; onward < 4; onward++) {
      if ((ways & (1 << onward)) === 0 || !taken.add(4 * cell + onward)) continue;
      scene.leave(cell, onward, scene.timeOf(move) + 1);
    }
  }
  scene.play();
}

function traceCore(contraption: Contraption): void {
  const count = contraption.splitters.length;
  const graph = new Graph(count);
  for (let splitter = 0; splitter < count; splitter++) {
    for (let arm = 0; arm < 2; arm++) {
      const next = contraption.followArm(splitter, arm);
      if (next !== NO_SPLITTER) graph.addEdge(splitter, next);
    }
  }
  const component = strongComponents(graph);
  const sizes = new StaticArray<i32>(count);
  let hub = 0;
  for (let splitter = 0; splitter < count; splitter++) {
    sizes[component[splitter]] += 1;
    if (sizes[component[splitter]] > sizes[component[hub]]) hub = splitter;
  }

  // A beam from just beside the hub, at its flat side, lights the hub and all that it leads to.
  const grid = contraption.grid;
  const hubCell = contraption.splitters[hub];
  const towardsHub = firstArm(grid[hubCell]) + 1;
  contraption.coreTiles = contraption.energise(hubCell - grid.step(towardsHub), towardsHub);
  for (let cell = 0; cell < grid.cells.length; cell++) {
    contraption.litByCore[cell] = contraption.litBy[cell] === contraption.beam;
  }
  for (let splitter = 0; splitter < count; splitter++) {
    contraption.inCore[splitter] = component[splitter] === component[hub];
  }
}

/** One direction in which a splitter sends light. The other is its opposite. */
function firstArm(splitter: u8): i32 {
  return splitter === Char.Pipe ? Direction.Up : Direction.Right;
}

function splits(tile: u8, direction: i32): bool {
  return tile === (direction & 1 ? Char.Pipe : Char.Minus);
}

function reflect(tile: u8, direction: i32): i32 {
  if (tile === Char.Slash) return direction ^ 1;
  return tile === Char.Backslash ? direction ^ 3 : direction;
}
