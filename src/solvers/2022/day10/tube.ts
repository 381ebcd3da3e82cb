export const COLUMNS = 40;
export const ROWS = 6;
export const CYCLES = COLUMNS * ROWS;

/** The X register during each cycle, counted from 0. */
export type Trace = StaticArray<i64>;

/** Whether the sprite, three pixels wide around X, is under the beam. */
export function isLit(trace: Trace, cycle: i32): bool {
  return abs(trace[cycle] - (cycle % COLUMNS)) <= 1;
}

/** The signal strength if it is sampled in this cycle, or else 0. */
export function sampledStrength(trace: Trace, cycle: i32): i64 {
  return (cycle + 1) % COLUMNS === COLUMNS / 2 ? trace[cycle] * (cycle + 1) : 0;
}
