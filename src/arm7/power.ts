// The power chip: backlights, sleep and switching off. Two changes of the backlights less than 2500
// cycles apart can switch the console off, so call these at most once a frame.

import { MAIL_LID } from "../hardware/input-mailbox";
import { halt, read32, sleep, write32 } from "../runtime/native";
import { readKeys } from "./keys";
import { Chip, exchange, NO_REPLY } from "./spi";

const CONTROL_REGISTER = 0;
const READ = 0x80;

const AMPLIFIER = 1 << 0;
const LOWER_BACKLIGHT = 1 << 2;
const UPPER_BACKLIGHT = 1 << 3;
const BACKLIGHTS = LOWER_BACKLIGHT | UPPER_BACKLIGHT;
const BLINK = 1 << 4;
const POWER_OFF = 1 << 6;

const IME: usize = 0x04000208;
const IE: usize = 0x04000210;
const IF: usize = 0x04000214;
const IRQ_LID_OPENS: u32 = 1 << 22;
/** The clocks are given a tenth of a second to settle. */
const WAKING_FRAMES = 6;

export function setBacklights(on: bool): void {
  const control = readControl();
  if (control !== NO_REPLY) writeControl(on ? control | BACKLIGHTS : control & ~BACKLIGHTS);
}

export function powerOff(): void {
  writeControl(POWER_OFF);
}

/** The backlights are off already, and stay so until the lid is seen to be open. */
export function sleepUntilLidOpens(): void {
  const control = readControl();
  if (control !== NO_REPLY) writeControl((control & ~AMPLIFIER) | BLINK);
  // With IME off no handler can take the request, so a lid that opens now still ends the sleep.
  const sources = read32(IE);
  write32(IME, 0);
  write32(IE, IRQ_LID_OPENS);
  write32(IF, IRQ_LID_OPENS);
  if ((readKeys() & MAIL_LID) !== 0) sleep();
  // DeSmuME runs on a little before it sleeps, so the lid must be able to wake it from here too.
  write32(IE, sources | IRQ_LID_OPENS);
  write32(IME, 1);
  for (let frame = 0; frame < WAKING_FRAMES; frame++) halt();
  write32(IE, sources);
  if (control !== NO_REPLY) writeControl(control);
}

function readControl(): i32 {
  const asked = exchange(Chip.Power, READ | CONTROL_REGISTER);
  const control = exchange(Chip.Power, 0, true);
  return asked === NO_REPLY || control === NO_REPLY ? NO_REPLY : control & ~POWER_OFF;
}

function writeControl(control: i32): void {
  if (exchange(Chip.Power, CONTROL_REGISTER) !== NO_REPLY) exchange(Chip.Power, control, true);
}
