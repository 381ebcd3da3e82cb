import { Ground, OWN, STRIP_WIDTH } from "./ground";

/** The direction that the elves consider first, in the order that rounds take them. */
export enum Lead {
  North = 0,
  South = 1,
  West = 2,
  East = 3,
}

/** A round, which takes the elves from `before` to `after`. */
@final
export class Round {
  constructor(
    private readonly before: Ground,
    private readonly after: Ground,
    private readonly restless: StaticArray<u32>,
    private readonly lead: Lead,
  ) {}

  /**
   * Plays it in one strip, in which no elf outside the rows `top` to `bottom` has a neighbour. It
   * writes those rows, and one more at each end, to `after`, and notes in `restless` the elves of
   * each row that have a neighbour. The caller leaves a strip and a row to spare on every side.
   */
  sweep(strip: i32, top: i32, bottom: i32): void {
    if (this.lead === Lead.North) this.sweepLed(strip, top, bottom, Lead.North);
    else if (this.lead === Lead.South) this.sweepLed(strip, top, bottom, Lead.South);
    else if (this.lead === Lead.West) this.sweepLed(strip, top, bottom, Lead.West);
    else this.sweepLed(strip, top, bottom, Lead.East);
  }

  /** Each lead gets a copy of the loop, with no test of it inside. */
  @inline
  private sweepLed(strip: i32, top: i32, bottom: i32, lead: Lead): void {
    const from = this.before.words;
    const to = this.after.words;
    const restless = this.restless;
    const rows = this.before.rows;
    let at = strip * rows + top;
    let above = withHalo(from, at - 1, rows);
    let here = withHalo(from, at, rows);
    // The row above as it will be, but for those who come from this row; and those who left it for
    // this one.
    let settled = above;
    let arriving: u32 = 0;

    for (let y = top; y <= bottom; y++, at++) {
      const below = withHalo(from, at + 1, rows);
      const column = above | here | below;
      const northTaken = above | (above << 1) | (above >> 1);
      const southTaken = below | (below << 1) | (below >> 1);
      const westTaken = column << 1;
      const eastTaken = column >> 1;
      const crowded = here & (northTaken | southTaken | westTaken | eastTaken);
      unchecked((restless[y] = crowded));
      if (crowded === 0) {
        unchecked((to[at - 1] = settled & OWN));
        settled = here | arriving;
        arriving = 0;
        above = here;
        here = below;
        continue;
      }

      let north = crowded & ~northTaken;
      let south = crowded & ~southTaken;
      let west = crowded & ~westTaken;
      let east = crowded & ~eastTaken;
      if (lead === Lead.North) {
        south &= northTaken;
        west &= northTaken & southTaken;
        east &= northTaken & southTaken & westTaken;
      } else if (lead === Lead.South) {
        west &= southTaken;
        east &= southTaken & westTaken;
        north &= southTaken & westTaken & eastTaken;
      } else if (lead === Lead.West) {
        east &= westTaken;
        north &= westTaken & eastTaken;
        south &= westTaken & eastTaken & northTaken;
      } else {
        north &= eastTaken;
        south &= eastTaken & northTaken;
        west &= eastTaken & northTaken & southTaken;
      }

      // Two who meet cancel out, and both go back.
      const metAbove = settled & north & OWN;
      unchecked((to[at - 1] = (settled ^ north) & OWN));
      if (metAbove !== 0) unchecked((to[at - 2] |= metAbove));
      const metHere = (west >> 1) & (east << 1);
      settled = (here ^ north ^ south ^ west ^ east) | ((west >> 1) ^ (east << 1));
      settled |= arriving | metAbove | (metHere << 1) | (metHere >> 1);
      arriving = south;
      above = here;
      here = below;
    }
    to[at - 1] = settled & OWN;
    to[at] = (here | arriving) & OWN;
  }
}

function withHalo(words: StaticArray<u32>, at: i32, rows: i32): u32 {
  return unchecked(
    words[at] | (words[at - rows] >> STRIP_WIDTH) | (words[at + rows] << STRIP_WIDTH),
  );
}
