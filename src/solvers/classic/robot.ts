// A robot walks straight on, and turns wherever it finds an arrow. What it does after an arrow
// depends on that arrow alone, so meeting one for the second time means that it will never stop.

import { ARROWS, BitSet, char, Grid, inputError, Scanner } from "tinsel-ds/puzzle";
import { BERRY, GOLD, HOLLY } from "tinsel-ds/scenes";
import { MazeScene } from "tinsel-ds/scenes/maze";

export const title = "Robot Walk";

const FLOOR = char(".");
const KEY = char("K");
const TREASURE = char("T");
/** What the grid's border holds. */
const OUTSIDE = 0;

class Robot {
  /** The cells that it has stood on, in order. */
  readonly trail: i32[] = [];

  constructor(
    readonly map: Grid,
    readonly start: i32,
    readonly startDirection: i32,
  ) {}

  /** Walks to the end, and says what that is. */
  walk(): string {
    const arrowsMet = new BitSet(this.map.cells.length);
    let direction = this.startDirection;
    let cell = this.start;
    while (true) {
      this.trail.push(cell);
      const tile = this.map[cell];
      if (tile === OUTSIDE) return "OUT_OF_BOUNDS";
      if (tile === KEY) return "FOUND_KEY";
      if (tile === TREASURE) return "FOUND_TREASURE";
      if (tile !== FLOOR) {
        if (!arrowsMet.add(cell)) return "INFINITE_LOOP";
        direction = ARROWS.indexOf(String.fromCharCode(tile));
      }
      cell += this.map.step(direction);
    }
  }
}

export function parse(input: Uint8Array): Robot {
  const scanner = new Scanner(input);
  const row = scanner.unsigned();
  scanner.spaces();
  const column = scanner.unsigned();
  scanner.spaces();
  const direction = scanner.oneOf(ARROWS);
  scanner.endLine();

  const map = Grid.readToEnd(scanner, `.KT${ARROWS}`, OUTSIDE);
  if (!map.contains(column, row)) {
    inputError(1, `the start is off the map, which has ${map.height} rows of ${map.width} cells`);
  }
  return new Robot(map, map.index(column, row), direction);
}

export function part1(robot: Robot): string {
  return robot.walk();
}

export function render(robot: Robot): void {
  const ending = robot.walk();
  const scene = new MazeScene(title, robot.map);
  scene.mark(KEY, HOLLY);
  scene.mark(TREASURE, GOLD);
  scene.walk(robot.trail, false);
  scene.finish(ending, ending.startsWith("FOUND") ? HOLLY : BERRY);
}
