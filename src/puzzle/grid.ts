import { inputError } from "../runtime/solver";
import { findByte } from "./bytes";
import { describeByte } from "./char";
import { Scanner } from "./scanner";

/** Clockwise, so `(direction + 1) & 3` turns right and `direction ^ 2` turns round. */
export enum Direction {
  Up = 0,
  Right = 1,
  Down = 2,
  Left = 3,
}

/** The arrows in `Direction` order, for `Scanner.oneOf`. */
export const ARROWS = "^>v<";

/** Every ASCII character that shows, and the space: for a grid that may hold anything. */
export const PRINTABLE =
  " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

export function stepX(direction: i32): i32 {
  return direction & 1 ? 2 - direction : 0;
}

export function stepY(direction: i32): i32 {
  return direction & 1 ? 0 : direction - 1;
}

const NO_BORDER: i32 = -1;
/** An error message lists no more allowed characters than this. */
const LONGEST_LISTED = 40;

/**
 * A rectangle of bytes. A cell is one index, and its neighbours are 1 and `stride` away. With a
 * border all round, a walk can stop at the border's byte and needs no test for the edge.
 */
@final
export class Grid {
  [key: number]: u8;

  /** Row by row, the border included. Arrays with an entry a cell take this one's length. */
  readonly cells: StaticArray<u8>;
  readonly stride: i32;
  /** The input line of the top row. */
  firstLine: i32 = 1;

  /** All zero. `margin` is the thickness of the border. */
  constructor(
    readonly width: i32,
    readonly height: i32,
    readonly margin: i32 = 0,
  ) {
    this.stride = width + 2 * margin;
    this.cells = new StaticArray<u8>((width + 2 * margin) * (height + 2 * margin));
  }

  /** An input that is one grid and nothing else. See `read`. */
  static parse(input: Uint8Array, allowed: string, border: i32 = NO_BORDER, margin: i32 = 1): Grid {
    return Grid.readToEnd(new Scanner(input), allowed, border, margin);
  }

  /** Like `read`, for a grid that nothing follows. */
  static readToEnd(
    scanner: Scanner,
    allowed: string,
    border: i32 = NO_BORDER,
    margin: i32 = 1,
  ): Grid {
    const grid = Grid.read(scanner, allowed, border, margin);
    if (!scanner.atEnd) scanner.fail("expected a row of the grid, found a blank line");
    return grid;
  }

  /**
   * Reads rows up to the end or a blank line, which it leaves. `allowed` lists the characters
   * that may appear. Given a `border` byte, it lays `margin` cells of that all round.
   */
  static read(scanner: Scanner, allowed: string, border: i32 = NO_BORDER, margin: i32 = 1): Grid {
    const isAllowed = new StaticArray<bool>(256);
    for (let index = 0; index < allowed.length; index++) {
      isAllowed[allowed.charCodeAt(index)] = true;
    }
    if (scanner.atLineEnd) scanner.expected("a row of the grid");
    const start = scanner.position;
    const width = scanner.lineLength();
    let height = 0;
    while (!scanner.atLineEnd) {
      checkRow(scanner, isAllowed, allowed, width);
      height++;
    }

    const grid = new Grid(width, height, border === NO_BORDER ? 0 : margin);
    grid.firstLine = scanner.lineAt(start);
    if (border > 0) grid.cells.fill(<u8>border);
    for (let y = 0; y < height; y++) {
      const row = scanner.bytes.dataStart + start + y * (width + 1);
      memory.copy(changetype<usize>(grid.cells) + grid.index(0, y), row, width);
    }
    return grid;
  }

  @operator("[]")
  get(cell: i32): u8 {
    return this.cells[cell];
  }

  @operator("[]=")
  set(cell: i32, byte: u8): void {
    this.cells[cell] = byte;
  }

  /** The cell at column `x` and row `y`, counted from 0 inside the border. */
  index(x: i32, y: i32): i32 {
    return (y + this.margin) * this.stride + x + this.margin;
  }

  at(x: i32, y: i32): u8 {
    return this.cells[this.index(x, y)];
  }

  /** A cell's column. It divides, as `y` does: keep both out of hot loops. */
  x(cell: i32): i32 {
    return (cell % this.stride) - this.margin;
  }

  y(cell: i32): i32 {
    return cell / this.stride - this.margin;
  }

  contains(x: i32, y: i32): bool {
    return <u32>x < <u32>this.width && <u32>y < <u32>this.height;
  }

  /** What to add to a cell to move in a `Direction`. */
  step(direction: i32): i32 {
    return direction & 1 ? 2 - direction : (direction - 1) * this.stride;
  }

  /** The four steps, by `Direction`. */
  steps(): StaticArray<i32> {
    return [-this.stride, 1, this.stride, -1];
  }

  /** The first cell from `from` on that holds `byte`, or -1. The border counts. */
  find(byte: i32, from: i32 = 0): i32 {
    const length = this.cells.length;
    if (<u32>byte > u8.MAX_VALUE || from >= length) return -1;
    const cells = changetype<usize>(this.cells);
    const cell = <i32>(findByte(cells + max(from, 0), cells + length, <u8>byte) - cells);
    return cell < length ? cell : -1;
  }

  /** The one cell that holds `byte`. None, or a second, is an `input` error. */
  findOne(byte: i32): i32 {
    const cell = this.find(byte);
    if (cell < 0) inputError(this.firstLine, `the grid has no ${describeByte(byte)}`);
    const second = this.find(byte, cell + 1);
    if (second >= 0) this.fail(second, `the grid has a second ${describeByte(byte)}`);
    return cell;
  }

  /** How many cells inside the border hold `byte`. */
  count(byte: i32): i32 {
    const cells = this.cells;
    let count = 0;
    for (let y = 0; y < this.height; y++) {
      const row = this.index(0, y);
      for (let cell = row, end = row + this.width; cell < end; cell++) {
        count += <i32>(<i32>unchecked(cells[cell]) === byte);
      }
    }
    return count;
  }

  clone(): Grid {
    const grid = new Grid(this.width, this.height, this.margin);
    grid.firstLine = this.firstLine;
    memory.copy(changetype<usize>(grid.cells), changetype<usize>(this.cells), this.cells.length);
    return grid;
  }

  /** The input line that a cell came from. */
  lineOf(cell: i32): i32 {
    return this.firstLine + max(0, min(this.y(cell), this.height - 1));
  }

  /** Stops with an `input` error on a cell's line. */
  fail(cell: i32, message: string): void {
    inputError(this.lineOf(cell), message);
  }
}

/** Takes a row. The line feed is never allowed, so it ends the loop. */
function checkRow(
  scanner: Scanner,
  isAllowed: StaticArray<bool>,
  allowed: string,
  width: i32,
): void {
  const row = scanner.bytes.dataStart + scanner.position;
  let length = 0;
  while (unchecked(isAllowed[load<u8>(row + length)])) length++;
  scanner.position += length;
  if (!scanner.atLineEnd) {
    scanner.expected(
      allowed.length > LONGEST_LISTED ? "a cell of the grid" : `one of "${allowed}"`,
    );
  }
  if (length !== width) scanner.fail(`expected a row of ${width} cells, found ${length}`);
  scanner.endLine();
}
