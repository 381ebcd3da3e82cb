import { Char, Grid, List } from "tinsel-ds/puzzle";

export const WALL = Char.Hash;
export const FLOOR = Char.Dot;
export const BOX: u8 = 0x4f;
export const BOX_LEFT = Char.OpenBracket;
export const BOX_RIGHT = Char.CloseBracket;

const GPS_PER_ROW = 100;

/** A map with boxes of either width. The robot's own cell holds floor. */
@final
export class Warehouse {
  readonly grid: Grid;
  robot: i32;
  /** The left halves of the wide boxes in a push, nearest row first. */
  private readonly pushed: List<i32> = new List<i32>();

  /** A copy of `map` that is `scale` times as wide: 1 or 2. */
  constructor(map: Grid, scale: i32) {
    const grid = new Grid(map.width * scale, map.height, 1);
    const start = map.findOne(Char.At);
    grid.cells.fill(WALL);
    for (let y = 0; y < map.height; y++) {
      for (let x = 0; x < map.width; x++) {
        const byte = map.at(x, y) === Char.At ? FLOOR : map.at(x, y);
        const isWideBox = scale === 2 && byte === BOX;
        const cell = grid.index(x * scale, y);
        grid[cell] = isWideBox ? BOX_LEFT : byte;
        grid[cell + scale - 1] = isWideBox ? BOX_RIGHT : byte;
      }
    }
    this.grid = grid;
    this.robot = grid.index(map.x(start) * scale, map.y(start));
  }

  /** Makes the moves from `from` up to `end`, each a `Direction`, as far as they can be made. */
  follow(moves: StaticArray<u8>, from: i32, end: i32): void {
    const cells = this.grid.cells;
    const steps = this.grid.steps();
    let robot = this.robot;
    for (let index = from; index < end; index++) {
      // The border of walls keeps the robot's neighbours in range.
      const step = unchecked(steps[moves[index]]);
      const byte = unchecked(cells[robot + step]);
      if (byte === FLOOR || (byte !== WALL && this.push(robot + step, step))) robot += step;
    }
    this.robot = robot;
  }

  gpsSum(): i64 {
    const grid = this.grid;
    let sum: i64 = 0;
    for (let y = 0; y < grid.height; y++) {
      for (let x = 0; x < grid.width; x++) {
        const byte = grid.at(x, y);
        if (byte === BOX || byte === BOX_LEFT) sum += y * GPS_PER_ROW + x;
      }
    }
    return sum;
  }

  private push(first: i32, step: i32): bool {
    const inLine = this.grid[first] === BOX || abs(step) === 1;
    return inLine ? this.pushLine(first, step) : this.pushStack(first, step);
  }

  private pushLine(first: i32, step: i32): bool {
    const cells = this.grid.cells;
    let end = first + step;
    while (cells[end] !== FLOOR && cells[end] !== WALL) end += step;
    if (cells[end] === WALL) return false;
    for (; end !== first; end -= step) cells[end] = cells[end - step];
    cells[first] = FLOOR;
    return true;
  }

  /** Pushes wide boxes up or down. */
  private pushStack(first: i32, step: i32): bool {
    const cells = this.grid.cells;
    const pushed = this.pushed;
    pushed.clear();
    pushed.push(cells[first] === BOX_LEFT ? first : first - 1);
    for (let index = 0; index < pushed.length; index++) {
      const ahead = pushed[index] + step;
      if (cells[ahead] === WALL || cells[ahead + 1] === WALL) return false;
      // A row's boxes are listed from left to right, so one that two others push is the last.
      if (cells[ahead] === BOX_RIGHT && pushed.last !== ahead - 1) pushed.push(ahead - 1);
      if (cells[ahead] === BOX_LEFT) pushed.push(ahead);
      if (cells[ahead + 1] === BOX_LEFT) pushed.push(ahead + 1);
    }
    while (!pushed.isEmpty) {
      const box = pushed.pop();
      cells[box] = FLOOR;
      cells[box + 1] = FLOOR;
      cells[box + step] = BOX_LEFT;
      cells[box + step + 1] = BOX_RIGHT;
    }
    return true;
  }
}
