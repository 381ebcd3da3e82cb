// The clock: timers 0 and 1, which the crt0 chains and starts at the bus's full rate.

import { read16, vblankCount } from "../runtime/native";

const TIMER0_COUNT: usize = 0x04000100;
const TIMER1_COUNT: usize = 0x04000104;

export const TICKS_PER_SECOND: u64 = 33_513_982;
/** 263 lines of 2130 ticks: 59.83 frames a second. */
export const TICKS_PER_FRAME: u64 = 560_190;

/** Ticks since start-up. */
export function ticks(): u64 {
  // The timers wrap after 128 s. Counting frames gives the time roughly, which tells the lap.
  const estimate = <u64>vblankCount() * TICKS_PER_FRAME;
  const correction = <i32>(readTimers() - <u32>estimate);
  return estimate + <u64>(<i64>correction);
}

/** Milliseconds since start-up. */
export function milliseconds(): u32 {
  return <u32>((ticks() * 1000) / TICKS_PER_SECOND);
}

function readTimers(): u32 {
  let high: u32;
  let low: u32;
  do {
    high = read16(TIMER1_COUNT);
    low = read16(TIMER0_COUNT);
  } while (read16(TIMER1_COUNT) !== high);
  return (high << 16) | low;
}
