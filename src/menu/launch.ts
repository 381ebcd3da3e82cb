// Runs a puzzle's overlay on its input. It draws nothing.

import { forgetSectors } from "../files/sd/volume";
import { TICKS_PER_FRAME, ticks } from "../hardware/timer";
import { runOverlay, write16 } from "../runtime/native";
import { Outcome } from "../runtime/outcome";
import { Job, report } from "../runtime/report";
import { archive } from "./archive";
import { awaitHost } from "./host";
import { lengthOf, loadInput, loadOverlay } from "./load";

const REPORT_BYTES: usize = 0x200;

const TIMER3_RELOAD: usize = 0x0400010c;
const TIMER3_CONTROL: usize = 0x0400010e;
const TIMER_RUN_WITH_IRQ: u32 = 0xc0;
/** A prime, so that samples do not fall in step with a loop. tools/workbench/profile/ has it too. */
const TICKS_PER_SAMPLE: u32 = 4093;

let startTicks: u64 = 0;
/** The input's length as the last run got it. */
export let launchedBytes: u32 = 0;

/** Runs a puzzle to its end. The rest of its result is in `report()`. */
export function launch(index: i32, job: Job): Outcome {
  awaitHost();
  clearReport();
  report().puzzle = index;
  report().job = job;
  const puzzle = archive().puzzle(index);
  const input = loadOverlay(puzzle) ? loadInput(puzzle) : 0;
  if (input === 0) return report().outcome;
  report().input = input;
  launchedBytes = lengthOf(input);
  report().settings = puzzle.settings;
  if (archive().profiling) {
    write16(TIMER3_RELOAD, 0x10000 - TICKS_PER_SAMPLE);
    write16(TIMER3_CONTROL, TIMER_RUN_WITH_IRQ);
  }
  startTicks = ticks();
  report().outcome = runOverlay(OVERLAY_ADDRESS, input + lengthOf(input));
  write16(TIMER3_CONTROL, 0);
  // The solver may have written to the card.
  forgetSectors();
  return report().outcome;
}

function clearReport(): void {
  const sequence = report().sequence;
  memory.fill(REPORT_ADDRESS, 0, REPORT_BYTES);
  report().sequence = sequence;
}

/** How long the running overlay has had the CPU. For the V-blank hook. */
export function elapsedTicks(): u64 {
  return ticks() - startTicks - report().stolenTicks;
}

export function isOverdue(): bool {
  const limit = archive().timeoutFrames;
  return limit !== 0 && elapsedTicks() > TICKS_PER_FRAME * limit;
}
