import { Char, Direction, Grid, List } from "tinsel-ds/puzzle";
import { Cube } from "./cube";

export class Notes {
  /** The path: walk `distances[n]` tiles, then make `turns[n]` quarter turns to the right. */
  readonly distances: List<i32> = new List<i32>();
  readonly turns: List<i32> = new List<i32>();

  /** The map has a border of spaces. */
  constructor(
    readonly map: Grid,
    readonly cube: Cube,
    readonly start: i32,
  ) {}
}

@final
export class Walker {
  cell: i32;
  direction: i32 = Direction.Right;

  constructor(
    private readonly notes: Notes,
    private readonly folded: bool,
  ) {
    this.cell = notes.start;
  }

  /** A distance that ends where `distance` does, with needless laps left out. */
  shorten(distance: i32): i32 {
    // A straight line closes after 1 to 5 squares, and all of those divide 60.
    const laps = 60 * this.notes.cube.size;
    return distance > laps ? laps + (distance % laps) : distance;
  }

  /** Goes straight on, and gives false if a wall stops it. */
  walk(distance: i32): bool {
    const map = this.notes.map;
    let step = map.step(this.direction);
    for (; distance > 0; distance--) {
      const ahead = map[this.cell + step];
      if (ahead === Char.Dot) this.cell += step;
      else if (ahead === Char.Hash) return false;
      else if (this.folded ? this.crossEdge() : this.wrapRound()) step = map.step(this.direction);
      else return false;
    }
    return true;
  }

  turn(quarters: i32): void {
    this.direction = (this.direction + quarters) & 3;
  }

  private wrapRound(): bool {
    const map = this.notes.map;
    const step = map.step(this.direction);
    let cell = this.cell;
    while (map[cell - step] !== Char.Space) cell -= step;
    return this.enter(cell, this.direction);
  }

  /** Where two faces meet, clockwise along the edge on one is anticlockwise on the other. */
  private crossEdge(): bool {
    const map = this.notes.map;
    const cube = this.notes.cube;
    const exit = this.direction;
    const from = cube.faceAt(map.x(this.cell), map.y(this.cell));
    const along = (this.cell - cube.corner(from, exit)) / map.step((exit + 1) & 3);
    const to = cube.faceOn(from.beyond[exit]);
    const entry = to.beyond.indexOf(from.side);
    const cell = cube.corner(to, entry) + (cube.size - 1 - along) * map.step((entry + 1) & 3);
    return this.enter(cell, entry ^ 2);
  }

  private enter(cell: i32, direction: i32): bool {
    if (this.notes.map[cell] === Char.Hash) return false;
    this.cell = cell;
    this.direction = direction;
    return true;
  }
}
