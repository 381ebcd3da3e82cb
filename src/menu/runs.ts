// Solving, watching and running all, and what the V-blank interrupt does meanwhile.

import { flipBottom, flipTop } from "../hardware/display";
import { Button } from "../hardware/input";
import { waitForVblank } from "../hardware/interrupts";
import { firstBlock, heapBytesInUse } from "../runtime/heap";
import { Outcome } from "../runtime/outcome";
import { Job, Phase, report } from "../runtime/report";
import { archive } from "./archive";
import { awaitPresses, poll, takePresses } from "./controls";
import { announce } from "./host";
import { isOverdue, launch } from "./launch";
import { select, selected } from "./pages";
import { drawBusyCalendar, drawPicker, isShowingTimes, showTimes } from "./picker";
import { isInVblank, present } from "./present";
import { record, releaseLatest, resultOf } from "./results";
import { drawWorkingCard } from "./screens/card";
import { resetMeter, updateMeter } from "./screens/meter";
import { isTerminalStale } from "./screens/terminal";
import { drawTimes } from "./screens/times";
import { isCheckDue, keepResult } from "./sd/start";
import { warning } from "./sd/status";
import { isProbing } from "./self-test/machine";

/** A run that is over sooner goes straight to its result, with nothing flashing up before it. */
const QUIET_FRAMES = 6;

enum Working {
  Undrawn = 0,
  Drawn = 1,
  Shown = 2,
}

let quietFrames = 0;
let working = Working.Undrawn;
/** Whether the working card was drawn late enough to have the first answer. */
let hasFirstAnswer = false;

export function solve(): void {
  showTimes(false);
  run(Job.Solve);
  record(selected());
  conclude(false);
}

/** Goes on after a failure, and stops when cancelled. */
export function solveAll(): void {
  showTimes(true);
  for (let index = 0, goesOn = true; goesOn; index++) {
    select(index);
    const outcome = run(Job.Solve);
    record(index);
    goesOn = outcome !== Outcome.Cancelled && index + 1 < archive().count;
    conclude(goesOn);
    if (goesOn && wantsToCancel()) {
      drawPicker(false);
      present();
      return;
    }
  }
}

/** Plays the animation, whose last frame stays until a press. Only a failure counts as a result. */
export function watch(): void {
  showTimes(false);
  showBusyCalendar(Button.B, "Stop");
  const outcome = run(Job.Render);
  if (outcome !== Outcome.Finished || !archive().puzzle(selected()).hasRender) {
    if (outcome !== Outcome.Finished && outcome !== Outcome.Cancelled) record(selected());
    drawPicker(false);
    present();
    publish();
    return;
  }
  showBusyCalendar(Button.B, "Back");
  publish();
  awaitPresses();
  drawPicker(false);
  present();
}

/** The V-blank interrupt's work while an overlay runs. Anything but `Finished` ends the overlay. */
export function attend(): Outcome {
  if (isProbing) return Outcome.Finished;
  if (wantsToCancel()) return Outcome.Cancelled;
  if (isOverdue()) return Outcome.Timeout;
  if (quietFrames > 0) quietFrames--;
  else if (report().job === Job.Solve && isInVblank()) showWork();
  return Outcome.Finished;
}

function run(job: Job): Outcome {
  releaseLatest();
  quietFrames = QUIET_FRAMES;
  working = Working.Undrawn;
  return launch(selected(), job);
}

function wantsToCancel(): bool {
  return (takePresses() & Button.B) !== 0;
}

/** Drawing both screens outlasts a V-blank, so they are drawn in one and shown in the next. */
function showWork(): void {
  if (working === Working.Drawn) {
    working = Working.Shown;
    flipTop();
    flipBottom();
    resetMeter();
  }
  const isInPart2 = report().phase === Phase.Part2;
  if (working === Working.Shown) {
    updateMeter();
    if (isShowingTimes() || (hasFirstAnswer === isInPart2 && !isTerminalStale())) return;
  }
  if (isShowingTimes()) drawTimes();
  else drawWorkingCard(archive().puzzle(selected()));
  if (working === Working.Undrawn) drawBusyCalendar(Button.B, "Cancel");
  working = Working.Drawn;
  hasFirstAnswer = isInPart2;
}

function showBusyCalendar(button: Button, label: string): void {
  drawBusyCalendar(button, label);
  waitForVblank();
  flipBottom();
}

/** Shows the result, and only then saves it, which takes a while. */
function conclude(isBusy: bool): void {
  const wasChecking = isCheckDue() && resultOf(selected())!.isSolved;
  const before = warning();
  drawPicker(isBusy, wasChecking ? "Checking the SD card…" : "");
  present();
  keepResult(archive().puzzle(selected()), resultOf(selected())!);
  if (wasChecking || warning() !== before) {
    drawPicker(isBusy);
    present();
  }
  publish();
}

/** Collecting now also spares the next run's interrupts the work. */
function publish(): void {
  __collect();
  report().setMenuFreeBytes(OVERLAY_ADDRESS - firstBlock() - heapBytesInUse());
  poll();
  announce();
}
