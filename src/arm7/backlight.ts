// The backlights, through the power chip. Two changes less than 2500 cycles apart can switch the
// console off, so call these at most once a frame.

import { Chip, exchange, NO_REPLY } from "./spi";

const CONTROL_REGISTER = 0;
const READ = 0x80;

const LOWER_BACKLIGHT = 1 << 2;
const UPPER_BACKLIGHT = 1 << 3;
const BACKLIGHTS = LOWER_BACKLIGHT | UPPER_BACKLIGHT;
const POWER_OFF = 1 << 6;

export function setBacklights(on: bool): void {
  const asked = exchange(Chip.Power, READ | CONTROL_REGISTER);
  const control = exchange(Chip.Power, 0, true);
  if (asked === NO_REPLY || control === NO_REPLY) return;
  const others = control & ~(BACKLIGHTS | POWER_OFF);
  if (exchange(Chip.Power, CONTROL_REGISTER) === NO_REPLY) return;
  exchange(Chip.Power, on ? others | BACKLIGHTS : others, true);
}
