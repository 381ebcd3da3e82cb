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

@final
export class Rope {
  /** The tail's cell in the box, counted row by row, and how many cells it has been in. */
  tail: i32;
  places: i32 = 1;
  private readonly width: i32;
  private readonly visited: BitSet;
  /** For each knot behind the head, the way to the one that it follows. */
  private readonly gapsX: StaticArray<i32>;
  private readonly gapsY: StaticArray<i32>;

  constructor(motions: Motions, knots: i32) {
    this.tail = -motions.top * motions.width - motions.left;
    this.width = motions.width;
    this.visited = new BitSet(<i32>motions.area);
    this.gapsX = new StaticArray<i32>(knots - 1);
    this.gapsY = new StaticArray<i32>(knots - 1);
    this.visited.add(this.tail);
  }

  /** Moves the head by one step. */
  pull(moveX: i32, moveY: i32): void {
    const gapsX = this.gapsX;
    const gapsY = this.gapsY;
    for (let knot = 0; knot < gapsX.length; knot++) {
      const gapX = gapsX[knot] + moveX;
      const gapY = gapsY[knot] + moveY;
      if (<u32>(gapX + 1) <= 2 && <u32>(gapY + 1) <= 2) {
        gapsX[knot] = gapX;
        gapsY[knot] = gapY;
        return;
      }
      moveX = sign(gapX);
      moveY = sign(gapY);
      gapsX[knot] = gapX - moveX;
      gapsY[knot] = gapY - moveY;
    }
    this.tail += moveY * this.width + moveX;
    if (this.visited.add(this.tail)) this.places++;
  }
}
