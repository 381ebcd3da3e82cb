// The moments at which a host, which looks once a frame, must be given time to look.

import { waitForVblank } from "../hardware/interrupts";
import { vblankCount } from "../runtime/native";
import { report } from "../runtime/report";

/** A whole frame lies between this many V-blanks. */
const HOST_VBLANKS = 2;

/** Call this once the result is on screen. The host then reads it. */
export function announce(): void {
  report().sequence++;
  for (let frame = 0; frame < HOST_VBLANKS; frame++) waitForVblank();
}

/** Lets the first frame after power-on pass, in which a host starts listening to the log. */
export function awaitHost(): void {
  while (vblankCount() < <u32>HOST_VBLANKS) waitForVblank();
}
