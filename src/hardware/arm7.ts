// The ARM9's side of a request to the ARM7.

import { pendingRequest, postRequest, Request } from "./arm7-requests";
import { Button, heldButtons } from "./input";
import { waitForVblank } from "./interrupts";
import { TICKS_PER_FRAME, ticks } from "./timer";

const PATIENCE_FRAMES = 4;

/** Returns whether the ARM7 answered. It works with interrupts off too. */
export function askArm7(request: Request): bool {
  postRequest(request);
  const deadline = ticks() + PATIENCE_FRAMES * TICKS_PER_FRAME;
  while (pendingRequest() !== Request.None && ticks() < deadline) {}
  const hasAnswered = pendingRequest() === Request.None;
  postRequest(Request.None);
  return hasAnswered;
}

/** If the lid is shut, puts the console to sleep until it opens. Clocks stand still meanwhile. */
export function sleepWhileShut(): void {
  if ((heldButtons() & Button.Lid) === 0) return;
  postRequest(Request.Sleep);
  while ((heldButtons() & Button.Lid) !== 0 && pendingRequest() === Request.Sleep) waitForVblank();
  postRequest(Request.None);
}
