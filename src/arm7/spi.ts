// The serial bus to the power chip, the firmware flash and the touch controller.

import { read16, write16 } from "../runtime/native";

const SPICNT: usize = 0x040001c0;
const SPIDATA: usize = 0x040001c2;

const BUSY: u32 = 1 << 7;
const HOLD_CHIP: u32 = 1 << 11;
const ENABLE: u32 = 1 << 15;

/** A byte takes at most 8 microseconds; this many polls take over 200. */
const MAX_POLLS = 2000;

/** What `exchange` gives when the bus stays busy. */
export const NO_REPLY: i32 = -1;

/** A chip's select number (bits 8-9) and its clock: 0 is 4 MHz, 1 is 2 MHz, 2 is 1 MHz. */
export enum Chip {
  Power = (0 << 8) | 2,
  Firmware = (1 << 8) | 0,
  Touch = (2 << 8) | 1,
}

/** Sends a byte and returns the reply. The chip stays selected until the `last` byte. */
export function exchange(chip: Chip, byte: i32, last: bool = false): i32 {
  if (!waitUntilIdle()) return NO_REPLY;
  write16(SPICNT, ENABLE | <u32>chip | (last ? 0 : HOLD_CHIP));
  write16(SPIDATA, byte & 0xff);
  return waitUntilIdle() ? <i32>(read16(SPIDATA) & 0xff) : NO_REPLY;
}

function waitUntilIdle(): bool {
  for (let polls = 0; polls < MAX_POLLS; polls++) {
    if ((read16(SPICNT) & BUSY) === 0) return true;
  }
  return false;
}
