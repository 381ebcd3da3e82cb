// Loads a puzzle's overlay and input, runs it, and tells the host. It draws nothing.

import { filesAvailable, NO_CARD_READS, openFile } from "../files/index";
import { waitForVblank } from "../hardware/interrupts";
import { TICKS_PER_FRAME, ticks } from "../hardware/timer";
import { HEADER_BYTES, writeHeader } from "../runtime/block";
import { runOverlay, vblankCount, write16 } from "../runtime/native";
import { Outcome } from "../runtime/outcome";
import { Job, report } from "../runtime/report";
import { archive, Puzzle } from "./archive";
import { inflate } from "./inflate";

const REPORT_BYTES: usize = 0x200;
/** The least that a solver is started with, stack included. */
const MIN_ROOM_BYTES: usize = 0x30000;
/** A whole frame lies between this many V-blanks. */
const HOST_VBLANKS = 2;

const TIMER3_RELOAD: usize = 0x0400010c;
const TIMER3_CONTROL: usize = 0x0400010e;
const TIMER_RUN_WITH_IRQ: u32 = 0xc0;
/** A prime, so that samples do not fall in step with a loop. tools/workbench/profile/ has it too. */
const TICKS_PER_SAMPLE: u32 = 4093;

let startTicks: u64 = 0;

/** Runs a puzzle to its end. The rest of its result is in `report()`. */
export function launch(index: i32, job: Job): Outcome {
  awaitHost();
  clearReport();
  report().puzzle = index;
  report().job = job;
  const puzzle = archive().puzzle(index);
  const input = loadInput(puzzle);
  if (input === 0) return report().outcome;
  report().input = input;
  report().settings = puzzle.settings;
  inflate(puzzle.overlay, OVERLAY_ADDRESS);
  if (archive().profiling) {
    write16(TIMER3_RELOAD, 0x10000 - TICKS_PER_SAMPLE);
    write16(TIMER3_CONTROL, TIMER_RUN_WITH_IRQ);
  }
  startTicks = ticks();
  report().outcome = runOverlay(OVERLAY_ADDRESS, input + puzzle.inputBytes);
  write16(TIMER3_CONTROL, 0);
  return report().outcome;
}

/**
 * Puts the input where the solver's memory begins, as an ArrayBuffer, over the last run's answers.
 * Returns its address, or 0 with the outcome and the reason in the report.
 */
export function loadInput(puzzle: Puzzle): usize {
  const input = archive().end + HEADER_BYTES;
  if (input + puzzle.inputBytes + MIN_ROOM_BYTES > <usize>DTCM_ADDRESS) {
    return refuse(Outcome.Memory, "Out of memory: this cartridge has no room for the input");
  }
  writeHeader(archive().end, idof<ArrayBuffer>(), puzzle.inputBytes);
  if (!puzzle.inputOnCart) {
    inflate(puzzle.input, input);
    return input;
  }
  if (!filesAvailable()) return refuse(Outcome.Input, NO_CARD_READS);
  const file = openFile(`inputs/${puzzle.id}.txt`);
  if (file === null || file.size !== puzzle.inputBytes) {
    return refuse(Outcome.Input, "The input's file on the cartridge is missing or changed.");
  }
  file.readInto(input, 0, file.size);
  return input;
}

function refuse(outcome: Outcome, message: string): usize {
  report().outcome = outcome;
  report().message = changetype<usize>(message);
  return 0;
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

/** Call this once the result is on screen. The host, which looks once a frame, then reads it. */
export function announce(): void {
  report().sequence++;
  for (let frame = 0; frame < HOST_VBLANKS; frame++) waitForVblank();
}

/** Lets the first frame after power-on pass, in which a host starts listening to the log. */
export function awaitHost(): void {
  while (vblankCount() < <u32>HOST_VBLANKS) waitForVblank();
}
