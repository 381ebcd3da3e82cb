import { inputError, List, sign } from "tinsel-ds/puzzle";

/** Within this distance of 0, any width fits in an i32. */
export const FARTHEST = 1_000_000_000;

@final
export class Corner {
  /** Which way the loop's upright edge leaves it: -1 up, 1 down, 0 where the loop goes straight. */
  upright: i32 = 0;
  /** The same for its level edge: -1 left, 1 right. */
  across: i32 = 0;

  constructor(
    readonly x: i32,
    readonly y: i32,
    readonly line: i32,
  ) {}

  isAt(other: Corner): bool {
    return this.x === other.x && this.y === other.y;
  }
}

@final
export class Loop {
  /** The corners from the top down, and from left to right within a row. */
  readonly byRow: List<Corner>;

  constructor(readonly corners: List<Corner>) {
    const byRow = corners.clone();
    byRow.sortBy((a: Corner, b: Corner): i32 => (a.y !== b.y ? a.y - b.y : a.x - b.x));
    this.byRow = byRow;
  }

  /** Marks the turns. Each corner must share a row or a column with the next, and not turn back. */
  trace(): void {
    const corners = this.corners;
    const count = corners.length;
    if (count < 4) inputError(1, `a loop has at least 4 corners, and here are ${count}`);
    for (let index = 1; index <= count; index++) {
      const from = corners[index - 1];
      const to = corners[index % count];
      if ((from.x === to.x) !== (from.y === to.y)) continue;
      const other = index < count ? "the one before" : "the first";
      const message = `expected a corner that differs from ${other} in just one of x and y`;
      inputError(max(from.line, to.line), message);
    }
    for (let index = 0; index < count; index++) {
      markTurn(corners[(index + count - 1) % count], corners[index], corners[(index + 1) % count]);
    }
  }
}

/** The largest rectangle that has been offered. */
@final
export class Rectangle {
  to: Corner;
  area: i64 = 1;

  constructor(public from: Corner) {
    this.to = from;
  }

  offer(from: Corner, to: Corner): void {
    const area = <i64>(abs(from.x - to.x) + 1) * (abs(from.y - to.y) + 1);
    if (area <= this.area) return;
    this.area = area;
    this.from = from;
    this.to = to;
  }
}

function markTurn(before: Corner, corner: Corner, after: Corner): void {
  corner.upright = sign<i32>(before.y - corner.y) + sign<i32>(after.y - corner.y);
  corner.across = sign<i32>(before.x - corner.x) + sign<i32>(after.x - corner.x);
  if (abs(corner.upright) === 2 || abs(corner.across) === 2) {
    inputError(corner.line, "the loop turns back on itself here");
  }
}
