import { inputError, List } from "tinsel-ds/puzzle";
import { Corner, Loop } from "./loop";

/** Runs of tiles in a row, from left to right. */
@final
export class Stretches {
  /** Each one's first and last column. */
  private readonly ends: List<i32> = new List<i32>();

  get length(): i32 {
    return this.ends.length >> 1;
  }

  left(stretch: i32): i32 {
    return this.ends[stretch * 2];
  }

  right(stretch: i32): i32 {
    return this.ends[stretch * 2 + 1];
  }

  /** The stretch that holds column `x`, or -1. */
  find(x: i32): i32 {
    for (let low = 0, high = this.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (x < this.left(middle)) high = middle;
      else if (x > this.right(middle)) low = middle + 1;
      else return middle;
    }
    return -1;
  }

  /** Becomes the tiles between the first and second of `a`, its third and fourth..., and of `b`. */
  cover(a: List<i32>, b: List<i32>): void {
    this.ends.clear();
    for (let inA = 0, inB = 0; inA < a.length || inB < b.length; ) {
      if (inB === b.length || (inA < a.length && a[inA] < b[inB])) {
        this.add(a[inA], a[inA + 1]);
        inA += 2;
      } else {
        this.add(b[inB], b[inB + 1]);
        inB += 2;
      }
    }
  }

  /** Stretches that meet, or have no tile between them, become one. */
  private add(left: i32, right: i32): void {
    const ends = this.ends;
    if (!ends.isEmpty && left <= ends.last + 1) {
      ends.push(max(ends.pop(), right));
      return;
    }
    ends.push(left);
    ends.push(right);
  }
}

/**
 * Goes down the rows in which the loop has corners, and knows the tiles on or inside the loop.
 * A loop that touches or crosses itself is an `input` error.
 */
@final
export class Sweep {
  y: i32 = 0;
  /** Whether there are rows between the previous stop and this one. */
  skippedRows: bool = false;
  /** The tiles of each of those rows. */
  readonly above: Stretches = new Stretches();
  /** The tiles of row `y`. */
  readonly row: Stretches = new Stretches();
  /** The columns of the upright edges that come down to row `y`, and of those that leave it. */
  private arriving: List<i32> = new List<i32>();
  private leaving: List<i32> = new List<i32>();
  private passed: i32 = 0;

  constructor(private readonly loop: Loop) {}

  /** Moves to the next row with a corner. False if there is none. */
  advance(): bool {
    const byRow = this.loop.byRow;
    if (this.passed === byRow.length) return false;
    const y = byRow[this.passed].y;
    this.skippedRows = this.passed > 0 && y > this.y + 1;
    this.y = y;

    const arriving = this.leaving;
    this.leaving = this.arriving;
    this.arriving = arriving;
    this.crossRow();
    this.above.cover(arriving, arriving);
    this.row.cover(arriving, this.leaving);
    return true;
  }

  /** Works out `leaving`. From the left, the row's turns pair up as the ends of level edges. */
  private crossRow(): void {
    const byRow = this.loop.byRow;
    const arriving = this.arriving;
    const leaving = this.leaving;
    leaving.clear();
    let next = 0;
    let onEdge = false;
    let previous: Corner | null = null;
    for (; this.passed < byRow.length && byRow[this.passed].y === this.y; this.passed++) {
      const corner = byRow[this.passed];
      if (previous !== null && previous.x === corner.x) touches(corner);
      previous = corner;
      if (corner.upright === 0) continue;

      for (; next < arriving.length && arriving[next] < corner.x; next++) {
        if (onEdge) touches(corner);
        leaving.push(arriving[next]);
      }
      if (corner.upright < 0) next++;
      else leaving.push(corner.x);
      if (next < arriving.length && arriving[next] === corner.x) touches(corner);
      if (onEdge && corner.across > 0) touches(corner);
      onEdge = !onEdge;
    }
    while (next < arriving.length) leaving.push(arriving[next++]);
  }
}

function touches(corner: Corner): void {
  inputError(corner.line, "the loop touches or crosses itself near this corner");
}
