// The matcher's stack: the choices that it can go back to, and the registers to restore on the way.
// It moves to the heap when it fills, so the length of a match is limited only by memory.
//
// An entry is two words. A choice is an instruction's address and a position. A saved register is
// its number, inverted, and its value. A run is a choice whose address is odd, on top of a saved
// spare register that holds how far back the run may shrink.

import { Kind, newUnclearedBlock } from "../../layout/value";

export const ENTRY_BYTES: usize = 8;
const FIRST_BYTES = 512;
const FIRST_TRAIL: usize = memory.data(FIRST_BYTES, 8);

// Nothing else is allocated during a match, so the collector need not see these.
let base: usize = 0;
let limit: usize = 0;

/** Gives the top of an empty stack. */
export function openTrail(): usize {
  base = FIRST_TRAIL;
  limit = FIRST_TRAIL + FIRST_BYTES;
  return FIRST_TRAIL;
}

export function trailBase(): usize {
  return base;
}

function grow(): usize {
  const old = base;
  const bytes = limit - old;
  base = newUnclearedBlock(Kind.Bytes, 2 * bytes);
  memory.copy(base, old, bytes);
  limit = base + 2 * bytes;
  return base + bytes;
}

/** Like the functions below, gives the new top. */
export function pushEntry(top: usize, first: i32, second: i32): usize {
  if (top === limit) top = grow();
  store<i32>(top, first);
  store<i32>(top, second, 4);
  return top + ENTRY_BYTES;
}

export function register(registers: usize, index: i32): i32 {
  return load<i32>(registers + ((<usize>index) << 2));
}

export function setRegister(registers: usize, index: i32, value: i32): void {
  store<i32>(registers + ((<usize>index) << 2), value);
}

export function changeRegister(top: usize, registers: usize, index: i32, value: i32): usize {
  const old = register(registers, index);
  setRegister(registers, index, value);
  return pushEntry(top, ~index, old);
}

/** Leaves only the saved registers above `height`. */
export function dropChoices(top: usize, height: i32): usize {
  let kept = base + <usize>height;
  for (let entry = kept; entry < top; entry += ENTRY_BYTES) {
    if (load<i32>(entry) < 0) kept = pushEntry(kept, load<i32>(entry), load<i32>(entry, 4));
  }
  return kept;
}
