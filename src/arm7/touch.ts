// The stylus. A panel is noisy as the stylus lands and lifts, so the first frame of a touch is
// dropped, and a position is the median of five readings, of which the middle three must agree.

import { MAIL_TOUCH, MAIL_TOUCH_X_SHIFT, MAIL_TOUCH_Y_SHIFT } from "../hardware/input-mailbox";
import { X_AXIS, Y_AXIS } from "./calibration";
import { isPenDown } from "./keys";
import { Chip, exchange, NO_REPLY } from "./spi";

/** 12-bit differential conversions. Their low two bits are 0, which keeps the pen bit working. */
const MEASURE_X = 0xd0;
const MEASURE_Y = 0x90;

const READINGS = 5;
/** In raw steps: about three pixels. */
const MAX_SPREAD = 48;
const UNSTEADY = -1;

const SORTED = memory.data(READINGS * 4, 4);

let landed = false;
let hasBeenUp = false;
let lastMail: u32 = 0;

/** A loader's last command may have turned the pen bit off. Any of ours turns it on again. */
export function enablePenBit(): void {
  measure(MEASURE_X);
}

/** The stylus as mailbox bits, or 0 while it is up. Call it once a frame. */
export function readTouch(): u32 {
  if (!isPenDown()) {
    hasBeenUp = true;
    landed = false;
    lastMail = 0;
  } else if (landed) {
    follow();
  } else {
    landed = true;
  }
  return lastMail;
}

/** Readings that cannot be trusted leave the stylus where it was. */
function follow(): void {
  const x = measureSteadily(MEASURE_X);
  const y = measureSteadily(MEASURE_Y);
  if (x === 0 && y === 0 && !hasBeenUp) {
    // A controller left in DSi mode holds the pen bit down for ever and measures zeros. Any
    // other may measure a zero at the edge of its panel.
    lastMail = 0;
  } else if (x !== UNSTEADY && y !== UNSTEADY && isPenDown()) {
    const column = <u32>X_AXIS.toPixel(x);
    const row = <u32>Y_AXIS.toPixel(y);
    lastMail = MAIL_TOUCH | (column << MAIL_TOUCH_X_SHIFT) | (row << MAIL_TOUCH_Y_SHIFT);
  }
}

function measureSteadily(command: i32): i32 {
  // The first conversion after a change of axis comes before the voltage has settled.
  measure(command);
  for (let count = 0; count < READINGS; count++) {
    const reading = measure(command);
    if (reading === NO_REPLY) return UNSTEADY;
    let place = count;
    for (; place > 0 && sorted(place - 1) > reading; place--) setSorted(place, sorted(place - 1));
    setSorted(place, reading);
  }
  return sorted(READINGS - 2) - sorted(1) <= MAX_SPREAD ? sorted(READINGS >> 1) : UNSTEADY;
}

function measure(command: i32): i32 {
  exchange(Chip.Touch, command);
  const high = exchange(Chip.Touch, 0);
  const low = exchange(Chip.Touch, 0, true);
  if (high === NO_REPLY || low === NO_REPLY) return NO_REPLY;
  return ((high & 0x7f) << 5) | (low >> 3);
}

function sorted(index: i32): i32 {
  return load<i32>(SORTED + (index << 2));
}

function setSorted(index: i32, reading: i32): void {
  store<i32>(SORTED + (index << 2), reading);
}
