// The resident beneath a free-standing program: it runs the program, and says why if it crashes.

import { waitForVblank } from "../hardware/interrupts";
import { runOverlay } from "../runtime/native";
import { Outcome } from "../runtime/outcome";
import { report } from "../runtime/report";
import { announce, waitForHost } from "./launch";

/** Where crt0/core.h's Module keeps the address of its end. */
const MODULE_END: usize = 16;

export function main(): void {
  waitForHost();
  report().outcome = runOverlay(OVERLAY_ADDRESS, load<usize>(OVERLAY_ADDRESS, MODULE_END));
  announce();
  while (true) waitForVblank();
}

export function onVblank(): i32 {
  return Outcome.Finished;
}
