import { Char, Grid } from "tinsel-ds/puzzle";

/** A height map from "a" to "z", with a border too low to climb from. */
@final
export class Hill {
  readonly start: i32;
  readonly summit: i32;
  /** For each cell, 1 more than its fewest steps to the summit, or 0 if the search missed it. */
  readonly rings: StaticArray<i32>;
  /** The first `reached` of these are the cells that the search found, nearest first. */
  readonly order: StaticArray<i32>;
  reached: i32 = 0;

  constructor(readonly heights: Grid) {
    this.start = heights.findOne(Char.UpperS);
    this.summit = heights.findOne(Char.UpperE);
    this.rings = new StaticArray<i32>(heights.cells.length);
    this.order = new StaticArray<i32>(heights.cells.length);
    heights[this.start] = Char.LowerA;
    heights[this.summit] = Char.LowerZ;
  }

  stepsFrom(cell: i32): i32 {
    return this.rings[cell] - 1;
  }

  /** Of the lowest squares, the one with the fewest steps to the summit. */
  nearestLowland(): i32 {
    let index = 0;
    while (this.heights[this.order[index]] !== Char.LowerA) index++;
    return this.order[index];
  }

  /** The next square of a shortest climb. */
  nextFrom(cell: i32): i32 {
    let direction = 0;
    for (; direction < 3; direction++) {
      const next = cell + this.heights.step(direction);
      if (this.rings[next] === this.rings[cell] - 1 && this.canStep(cell, next)) break;
    }
    return cell + this.heights.step(direction);
  }

  /** Searches breadth first, backwards from the summit, until it finds the start. */
  search(): void {
    const stride = this.heights.stride;
    this.rings[this.summit] = 1;
    this.order[this.reached++] = this.summit;
    for (let next = 0; this.rings[this.start] === 0; next++) {
      if (next === this.reached) this.heights.fail(this.start, "no path leads from S to E");
      const cell = this.order[next];
      this.visit(cell - stride, cell);
      this.visit(cell + 1, cell);
      this.visit(cell + stride, cell);
      this.visit(cell - 1, cell);
    }
  }

  private canStep(from: i32, to: i32): bool {
    return <i32>this.heights[to] <= <i32>this.heights[from] + 1;
  }

  private visit(from: i32, to: i32): void {
    if (this.rings[from] !== 0 || !this.canStep(from, to)) return;
    this.rings[from] = this.rings[to] + 1;
    this.order[this.reached++] = from;
  }
}
