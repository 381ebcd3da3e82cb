import { Ground, OWN, STRIP_WIDTH } from "./ground";

/** The direction that the elves consider first, in the order that rounds take them. */
export enum Lead {
  North = 0,
  South = 1,
  West = 2,
  East = 3,
}

/**
 * Plays a round in one strip, in which no elf outside the rows `top` to `bottom` has a neighbour.
 * It writes those rows, and one more at each end, to `after`, and notes in `restless` the elves of
 * each row that have a neighbour. The caller leaves a strip and a row to spare on every side.
 */
export function sweep(
  before: Ground,
  after: Ground,
  restless: StaticArray<u32>,
  strip: i32,
  top: i32,
  bottom: i32,
  lead: Lead,
): void {
  const from = before.words;
  const to = after.words;
  const stride = before.strips;
  let at = top * stride + strip;
  let above = withHalo(from, at - stride);
  let here = withHalo(from, at);
  // The row above as it will be, but for those who come from this row; and those who left it for
  // this one.
  let settled = above;
  let arriving: u32 = 0;

  for (let y = top; y <= bottom; y++, at += stride) {
    const below = withHalo(from, at + stride);
    const column = above | here | below;
    const northTaken = above | (above << 1) | (above >> 1);
    const southTaken = below | (below << 1) | (below >> 1);
    const westTaken = column << 1;
    const eastTaken = column >> 1;
    const crowded = here & (northTaken | southTaken | westTaken | eastTaken);
    unchecked((restless[y] = crowded));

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
    unchecked((to[at - stride] = (settled ^ north) & OWN));
    if (metAbove !== 0) unchecked((to[at - 2 * stride] |= metAbove));
    const metHere = (west >> 1) & (east << 1);
    settled = (here ^ north ^ south ^ west ^ east) | ((west >> 1) ^ (east << 1));
    settled |= arriving | metAbove | (metHere << 1) | (metHere >> 1);
    arriving = south;
    above = here;
    here = below;
  }
  to[at - stride] = settled & OWN;
  to[at] = (here | arriving) & OWN;
}

function withHalo(words: StaticArray<u32>, at: i32): u32 {
  return unchecked(words[at] | (words[at - 1] >> STRIP_WIDTH) | (words[at + 1] << STRIP_WIDTH));
}
