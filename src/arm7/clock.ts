// The real-time clock, whose three wires are worked by hand. It is only ever read.

import { read8, write8 } from "../runtime/native";

const RTC: usize = 0x04000138;
const DATA: u32 = 1 << 0;
const CLOCK: u32 = 1 << 1;
const SELECT: u32 = 1 << 2;
const DRIVE_DATA: u32 = 1 << 4;
const DRIVE_CLOCK_AND_SELECT: u32 = 3 << 5;

const READ_DATE_AND_TIME: u32 = 0x65;
/** In the hour's byte. It is also set when the clock counts to 24. */
const AFTERNOON: u32 = 1 << 6;
/** The chip wants 5 microseconds between edges, and this many reads take longer. */
const SETTLING_READS = 48;

/** In the form of src/hardware/calendar.ts, or 0 if the chip gives no date. */
export function readClock(): u32 {
  setWires(CLOCK);
  setWires(SELECT | CLOCK);
  for (let bit = 7; bit >= 0; bit--) pulse(DRIVE_DATA | ((READ_DATE_AND_TIME >> bit) & DATA));
  const year = decimal(readByte());
  const month = decimal(readByte());
  const day = decimal(readByte());
  // The day of the week.
  readByte();
  const hourByte = readByte();
  const minute = decimal(readByte());
  const second = decimal(readByte());
  setWires(CLOCK);

  let hour = decimal(hourByte & (AFTERNOON - 1));
  if ((hourByte & AFTERNOON) !== 0 && hour < 12) hour += 12;
  if (year > 99 || month - 1 > 11 || day - 1 > 30 || hour > 23 || max(minute, second) > 59)
    return 0;
  const date = ((year + 2000 - 1980) << 9) | (month << 5) | day;
  return (date << 16) | (hour << 11) | (minute << 5) | (second >> 1);
}

function readByte(): u32 {
  let byte: u32 = 0;
  for (let bit = 0; bit < 8; bit++) {
    pulse(0);
    byte |= (read8(RTC) & DATA) << bit;
  }
  return byte;
}

function pulse(data: u32): void {
  setWires(SELECT | data);
  setWires(SELECT | CLOCK | data);
}

function setWires(wires: u32): void {
  write8(RTC, DRIVE_CLOCK_AND_SELECT | wires);
  for (let reads = 0; reads < SETTLING_READS; reads++) read8(RTC);
}

function decimal(digits: u32): u32 {
  return (digits >> 4) * 10 + (digits & 15);
}
