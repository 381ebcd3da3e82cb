// The ARM7's program. Once a frame it posts X, Y, the lid and the stylus to the ARM9, and it keeps
// the backlights off while the lid is shut. It has no heap.

import { MAIL_LID, postMail } from "../hardware/input-mailbox";
import { halt } from "../runtime/native";
import { setBacklights } from "./backlight";
import { calibrate } from "./calibration";
import { readKeys } from "./keys";
import { enablePenBit, readTouch } from "./touch";

export function main(): void {
  calibrate();
  enablePenBit();
  let wasShut = false;
  while (true) {
    halt();
    const keys = readKeys();
    const shut = (keys & MAIL_LID) !== 0;
    const touch = readTouch();
    postMail(shut ? keys : keys | touch);
    if (shut !== wasShut) setBacklights(!shut);
    wasShut = shut;
  }
}
