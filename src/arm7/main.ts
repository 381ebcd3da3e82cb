// The ARM7's program. Once a frame it posts X, Y, the lid and the stylus to the ARM9, keeps the
// backlights off while the lid is shut, and does what the ARM9 asks. It has no heap.

import { pendingRequest, postReply, Request } from "../hardware/arm7-requests";
import { MAIL_LID, postMail } from "../hardware/input-mailbox";
import { halt } from "../runtime/native";
import { calibrate } from "./calibration";
import { readClock } from "./clock";
import { readKeys } from "./keys";
import { returnToLoader } from "./loader";
import { powerOff, setBacklights, sleepUntilLidOpens } from "./power";
import { enablePenBit, readTouch } from "./touch";

export function main(): void {
  const hasSettings = calibrate();
  enablePenBit();
  let wasShut = false;
  while (true) {
    halt();
    const keys = readKeys();
    const shut = (keys & MAIL_LID) !== 0;
    const touch = readTouch();
    postMail(shut ? keys : keys | touch);
    if (shut !== wasShut) setBacklights(!shut);
    else serve(pendingRequest(), hasSettings);
    wasShut = shut;
  }
}

function serve(request: Request, hasSettings: bool): void {
  if (request === Request.Clock) postReply(request, readClock());
  if (request === Request.Calibration) postReply(request, u32(hasSettings));
  if (request === Request.Leave) returnToLoader();
  if (request === Request.PowerOff) powerOff();
  if (request === Request.Sleep) {
    sleepUntilLidOpens();
    postReply(request, 0);
  }
}
