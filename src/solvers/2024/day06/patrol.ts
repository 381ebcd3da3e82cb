import { Char, Direction, Grid, List } from "tinsel-ds/puzzle";

/** The leg that follows one which leads off the map. */
const EXIT = 0;
// Marks above that of any trial.
const EXIT_MARK = i32.MAX_VALUE;
const BLOCKED_MARK = i32.MAX_VALUE - 1;

/**
 * The map as legs. A lane is a run of free cells in a row or a column, numbered in fours, and a
 * leg is a lane plus the direction in which the guard walks it.
 */
@final
export class Patrol {
  private readonly rowLanes: StaticArray<i32>;
  private readonly columnLanes: StaticArray<i32>;
  /** Each leg's last cell. */
  private readonly ends: List<i32>;
  /** The leg into which she turns there. */
  private readonly next: StaticArray<i32>;
  /** The last trial in which she walked each leg. */
  private readonly marks: StaticArray<i32>;
  private readonly steps: StaticArray<i32>;
  private trials: i32 = 0;

  /** The border of `grid` is spaces. */
  constructor(grid: Grid) {
    const ends = new List<i32>();
    addLane(ends, EXIT);
    this.rowLanes = findLanes(grid, ends, Direction.Right);
    this.columnLanes = findLanes(grid, ends, Direction.Down);
    this.ends = ends;
    this.next = new StaticArray<i32>(ends.length);
    this.marks = new StaticArray<i32>(ends.length);
    this.steps = grid.steps();
    this.marks[EXIT] = EXIT_MARK;
    for (let leg = 4; leg < ends.length; leg++) {
      const isStopped = grid[ends[leg] + this.steps[leg & 3]] === Char.Hash;
      this.next[leg] = isStopped ? this.legAt(ends[leg], (leg + 1) & 3) : EXIT;
    }
  }

  /** Whether she walks in circles after meeting a new obstacle at `added`, heading `direction`. */
  isTrappedBy(added: i32, direction: i32): bool {
    this.markLegsThrough(added, BLOCKED_MARK);
    const isTrapped = this.circles(added, this.turnBefore(added, direction), ++this.trials);
    this.markLegsThrough(added, 0);
    return isTrapped;
  }

  /** Two blocked legs never follow each other: she would have to turn on the obstacle itself. */
  private circles(added: i32, leg: i32, trial: i32): bool {
    const marks = this.marks;
    const next = this.next;
    while (true) {
      let previous = leg;
      while (unchecked(marks[leg]) < trial) {
        unchecked((marks[leg] = trial));
        previous = leg;
        leg = unchecked(next[leg]);
      }
      if (marks[leg] !== BLOCKED_MARK) return leg !== EXIT;
      const isAhead = ((added - this.ends[previous]) ^ this.steps[leg & 3]) >= 0;
      leg = isAhead ? this.turnBefore(added, leg & 3) : next[leg];
    }
  }

  private turnBefore(obstacle: i32, direction: i32): i32 {
    return this.legAt(obstacle - this.steps[direction], (direction + 1) & 3);
  }

  private legAt(cell: i32, direction: i32): i32 {
    return (direction & 1 ? this.rowLanes : this.columnLanes)[cell] + direction;
  }

  private markLegsThrough(cell: i32, mark: i32): void {
    const marks = this.marks;
    const row = this.rowLanes[cell];
    const column = this.columnLanes[cell];
    marks[column + Direction.Up] = mark;
    marks[row + Direction.Right] = mark;
    marks[column + Direction.Down] = mark;
    marks[row + Direction.Left] = mark;
  }
}

/** Each free cell's lane along `direction`, which is right or down. `ends` gains their legs. */
function findLanes(grid: Grid, ends: List<i32>, direction: i32): StaticArray<i32> {
  const cells = grid.cells;
  const step = grid.step(direction);
  const lanes = new StaticArray<i32>(cells.length);
  for (let first = grid.stride; first < cells.length; first++) {
    if (unchecked(lanes[first] !== 0 || !isFree(cells[first]))) continue;
    const lane = addLane(ends, first);
    let cell = first;
    for (; isFree(unchecked(cells[cell])); cell += step) unchecked((lanes[cell] = lane));
    ends[lane + direction] = cell - step;
  }
  return lanes;
}

function addLane(ends: List<i32>, cell: i32): i32 {
  for (let direction = 0; direction < 4; direction++) ends.push(cell);
  return ends.length - 4;
}

function isFree(byte: u8): bool {
  return byte !== Char.Hash && byte !== Char.Space;
}
