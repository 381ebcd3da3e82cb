// Karel looks for a beeper by recursive backtracking: try each way out of a cell in turn, and
// come back when it leads nowhere. No cell is entered twice, so the search always ends.

import { BitSet, char, Grid, inputError } from "tinsel-ds/puzzle";
import { BERRY, HOLLY, ICE } from "tinsel-ds/scenes";
import { MazeScene } from "tinsel-ds/scenes/maze";

export const title = "Karel's Maze";

const WALL = char("#");
const START = char("S");
const BEEPER = char("B");

class Karel {
  /** The cells that Karel has stood on, in order, the ways back included. */
  readonly trail: i32[] = [];
  private readonly entered: BitSet;

  constructor(
    readonly maze: Grid,
    readonly start: i32,
  ) {
    this.entered = new BitSet(maze.cells.length);
  }

  /** Whether a beeper can be reached from `cell`, through cells that are new. */
  explore(cell: i32): bool {
    this.entered.add(cell);
    this.trail.push(cell);
    if (this.maze[cell] === BEEPER) return true;
    for (let direction = 0; direction < 4; direction++) {
      const next = cell + this.maze.step(direction);
      if (this.maze[next] === WALL || this.entered.has(next)) continue;
      if (this.explore(next)) return true;
      this.trail.push(cell);
    }
    return false;
  }
}

export function parse(input: Uint8Array): Karel {
  // A border of walls keeps Karel in, whether or not the maze has its own.
  const maze = Grid.parse(input, "#. SB", WALL);
  const start = maze.findOne(START);
  if (maze.find(BEEPER) < 0) inputError(1, 'the maze has no beeper "B"');
  return new Karel(maze, start);
}

export function part1(karel: Karel): string {
  return karel.explore(karel.start) ? "found" : "not found";
}

export function render(karel: Karel): void {
  const answer = part1(karel);
  const scene = new MazeScene(title, karel.maze);
  scene.mark(START, ICE);
  scene.mark(BEEPER, HOLLY);
  scene.walk(karel.trail, true);
  scene.finish(answer, answer === "found" ? HOLLY : BERRY);
}
