import { BitSet } from "tinsel-ds/puzzle";

export const SOURCE_X = 500;

/** The rock in the box that sand can reach. A cell is a bit, and each row starts a new word. */
@final
export class Cave {
  readonly stride: i32;
  readonly rock: BitSet;

  /** `floor` is 2 below the lowest rock. The source is in row 0, and in the column `floor`. */
  constructor(readonly floor: i32) {
    const stride = (2 * floor + 32) & ~31;
    this.stride = stride;
    this.rock = new BitSet(stride * (floor + 1));
  }

  get source(): i32 {
    return this.floor;
  }

  /** Fills a box given in the input's coordinates, edges included. */
  addRock(left: i32, top: i32, right: i32, bottom: i32): void {
    const first = max(left - SOURCE_X, -this.floor);
    const last = min(right - SOURCE_X, this.floor);
    for (let y = top; y <= bottom; y++) {
      const middle = y * this.stride + this.source;
      for (let x = first; x <= last; x++) this.rock.add(middle + x);
    }
  }
}

/** Drops grains. Each follows the path of the one before, so it starts where that one last was. */
@final
export class Pour {
  /** The falling grain's cell in each row down to `depth`, which is -1 once the source is blocked. */
  readonly path: StaticArray<i32>;
  depth: i32 = 0;
  private readonly blocked: BitSet;

  constructor(private readonly cave: Cave) {
    this.path = new StaticArray<i32>(cave.floor);
    this.blocked = new BitSet(cave.stride * (cave.floor + 1));
    this.blocked.addAll(cave.rock);
    this.path[0] = cave.source;
  }

  /** Gives the cell where the next grain comes to rest. */
  drop(): i32 {
    const blocked = this.blocked;
    const stride = this.cave.stride;
    let depth = this.depth;
    let cell = this.path[depth];
    while (depth + 1 < this.path.length) {
      const below = cell + stride;
      if (!blocked.has(below)) cell = below;
      else if (!blocked.has(below - 1)) cell = below - 1;
      else if (!blocked.has(below + 1)) cell = below + 1;
      else break;
      this.path[++depth] = cell;
    }
    blocked.add(cell);
    this.depth = depth - 1;
    return cell;
  }

  /** Whether a grain that rests in this cell has fallen past all the rock. */
  isOnFloor(cell: i32): bool {
    return cell >= (this.cave.floor - 1) * this.cave.stride;
  }
}
