// The resident beneath a free-standing program: it runs the program, and says why if it crashes.

import { sleepWhileShut } from "../hardware/arm7";
import { flipTop } from "../hardware/display";
import { waitForVblank } from "../hardware/interrupts";
import { runOverlay } from "../runtime/native";
import { Outcome } from "../runtime/outcome";
import { report } from "../runtime/report";
import { MIST } from "../scenes/palette";
import { BODY_TOP, clearFooter, drawFrame, FOOTER_TEXT } from "./draw/frame";
import { LEFT, write } from "./draw/paint";
import { Failure } from "./failure";
import { announce, awaitHost } from "./host";
import { drawFailure } from "./screens/crash";

/** Where crt0/core.h's Module keeps the address of its end. */
const MODULE_END: usize = 16;
/** As much of a message as leaves room for the place of the crash. */
const MESSAGE_CHARACTERS = 160;

export function main(): void {
  awaitHost();
  report().outcome = runOverlay(OVERLAY_ADDRESS, load<usize>(OVERLAY_ADDRESS, MODULE_END));
  if (report().outcome !== Outcome.Finished) showCrash();
  announce();
  while (true) {
    waitForVblank();
    sleepWhileShut();
  }
}

export function onVblank(): i32 {
  return Outcome.Finished;
}

function showCrash(): void {
  const failure = new Failure(0);
  failure.message.limit = MESSAGE_CHARACTERS;
  drawFrame("Tinsel", "The program has stopped");
  drawFailure(failure, BODY_TOP + 2);
  clearFooter();
  write("Switch off and on to start again.", LEFT, FOOTER_TEXT, MIST);
  waitForVblank();
  flipTop();
}
