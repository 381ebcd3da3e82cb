import { BitSet, List, sign } from "tinsel-ds/puzzle";

export class Motions {
  readonly directions: List<i32> = new List<i32>();
  readonly lengths: List<i32> = new List<i32>();
  steps: i32 = 0;
  /** The box around the head's path, which starts at (0, 0). Its edges are inclusive. */
  left: i32 = 0;
  top: i32 = 0;
  right: i32 = 0;
  bottom: i32 = 0;

  get width(): i32 {
    return this.right - this.left + 1;
  }

  get height(): i32 {
    return this.bottom - this.top + 1;
  }

  get area(): i64 {
    return <i64>this.width * this.height;
  }
}

const ROW_BITS = 3;
/** A way is one number: y times this, plus x. */
const ROW = 1 << ROW_BITS;
const WIDEST = 2 * ROW + 2;

@final
export class Rope {
  /** The tail's cell in the box, counted row by row, and how many cells it has been in. */
  tail: i32;
  places: i32 = 1;
  private readonly width: i32;
  private readonly visited: BitSet;
  /** For each knot behind the head, the way to the one that it follows. */
  private readonly gaps: StaticArray<i32>;
  /** The way that a knot moves, by its gap plus `WIDEST`. */
  private readonly moves: StaticArray<i32> = new StaticArray<i32>(2 * WIDEST + 1);

  constructor(motions: Motions, knots: i32) {
    this.tail = -motions.top * motions.width - motions.left;
    this.width = motions.width;
    this.visited = new BitSet(<i32>motions.area);
    this.gaps = new StaticArray<i32>(knots - 1);
    this.visited.add(this.tail);
    for (let y = -2; y <= 2; y++) {
      for (let x = -2; x <= 2; x++) {
        if (max(abs(x), abs(y)) === 2) this.moves[WIDEST + y * ROW + x] = sign(y) * ROW + sign(x);
      }
    }
  }

  /** Moves the head by one step. */
  pull(moveX: i32, moveY: i32): void {
    const gaps = this.gaps;
    const moves = this.moves;
    let move = moveY * ROW + moveX;
    for (let knot = 0; knot < gaps.length; knot++) {
      const gap = gaps[knot] + move;
      move = moves[WIDEST + gap];
      gaps[knot] = gap - move;
      if (move === 0) return;
    }
    this.tail += move + ((move + 1) >> ROW_BITS) * (this.width - ROW);
    if (this.visited.add(this.tail)) this.places++;
  }
}
