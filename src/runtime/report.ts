// The result channel: one block of RAM that a solver writes, and the menu and the host read.
// crt0/core.h and tools/workbench/run/report.ts mirror this layout.

import { Outcome } from "./outcome";

export const PICTURE_MAX_WIDTH = 128;
export const PICTURE_MAX_HEIGHT = 16;

/** What an overlay is asked to do. */
export enum Job {
  Solve = 0,
  Render = 1,
}

/** The step that a solver is in. */
export enum Phase {
  Parse = 0,
  Part1 = 1,
  Part2 = 2,
  Render = 3,
}

@unmanaged
export class Report {
  /** Goes up by one when a run has ended and every other field is final. */
  sequence: u32 = 0;
  /** Index of the puzzle in the cartridge. */
  puzzle: i32 = 0;
  job: Job = Job.Solve;
  phase: Phase = Phase.Parse;
  outcome: Outcome = Outcome.Finished;
  /** Address of the input, laid out as an ArrayBuffer's payload. */
  input: usize = 0;
  /** Addresses of strings in the solver's memory, or 0. They last until the next run. */
  part1: usize = 0;
  part2: usize = 0;
  message: usize = 0;
  /** Line of the input that `message` is about, or 0. */
  inputLine: i32 = 0;
  /** Timer ticks. */
  parseTicks: u64 = 0;
  part1Ticks: u64 = 0;
  part2Ticks: u64 = 0;
  /** Ticks that the menu has spent drawing from the V-blank interrupt; solve times omit them. */
  stolenTicks: u64 = 0;
  peakHeapBytes: u32 = 0;
  progressDone: i32 = 0;
  progressTotal: i32 = 0;
  /** Frames shown with `showFrame`. */
  frames: u32 = 0;
  pictureWidth: i32 = 0;
  pictureHeight: i32 = 0;
  /** Where a crash happened: addresses of zero-terminated UTF-8, or 0, and a line. */
  crashReason: usize = 0;
  crashFunction: usize = 0;
  crashFile: usize = 0;
  crashLine: i32 = 0;

  /** After a CPU exception: r0 to r15, then the status register as index 16. */
  register(index: i32): u32 {
    return load<u32>(changetype<usize>(this) + REGISTERS_OFFSET + ((<usize>index) << 2));
  }

  /** The menu's free heap once a run has ended, by which a host can tell a leak. */
  setMenuFreeBytes(bytes: usize): void {
    store<usize>(changetype<usize>(this) + MENU_FREE_BYTES_OFFSET, bytes);
  }

  /** Address of a string in the solver's memory, or 0: sentences, each ending in a line feed. */
  get notes(): usize {
    return load<usize>(changetype<usize>(this) + NOTES_OFFSET);
  }

  set notes(address: usize) {
    store<usize>(changetype<usize>(this) + NOTES_OFFSET, address);
  }

  /** Address of a string, or 0: a line of NAME=VALUE for each constant that the user has set. */
  get settings(): usize {
    return load<usize>(changetype<usize>(this) + SETTINGS_OFFSET);
  }

  set settings(address: usize) {
    store<usize>(changetype<usize>(this) + SETTINGS_OFFSET, address);
  }

  /** Address of a ring with the last characters that a script has printed: see printing.ts. */
  get printed(): usize {
    return load<usize>(changetype<usize>(this) + PRINTED_OFFSET);
  }

  /** How many it has printed in all. */
  get printedCount(): i32 {
    return load<i32>(changetype<usize>(this) + PRINTED_OFFSET, 4);
  }

  setPrinted(ring: usize, count: i32): void {
    store<usize>(changetype<usize>(this) + PRINTED_OFFSET, ring);
    store<i32>(changetype<usize>(this) + PRINTED_OFFSET, count, 4);
  }

  /**
   * What the SD card had to do with the run: the path of the input if it came from there, whether
   * the result was saved, and an `SdError` with its sentence. The two texts are addresses, or 0.
   */
  setCard(inputPath: usize, isSaved: bool, problem: i32, problemText: usize): void {
    const card = changetype<usize>(this) + CARD_OFFSET;
    store<usize>(card, inputPath);
    store<u32>(card, u32(isSaved), 4);
    store<i32>(card, problem, 8);
    store<usize>(card, problemText, 12);
  }

  /** Address of the answer's picture: one bit a pixel, lowest first, 16 bytes a row. */
  get picture(): usize {
    return changetype<usize>(this) + PICTURE_OFFSET;
  }
}

const REGISTERS_OFFSET: usize = 112;
const MENU_FREE_BYTES_OFFSET: usize = 180;
const NOTES_OFFSET: usize = 184;
const SETTINGS_OFFSET: usize = 188;
const PRINTED_OFFSET: usize = 248;
const CARD_OFFSET: usize = 232;
const PICTURE_OFFSET: usize = 256;

export function report(): Report {
  return changetype<Report>(REPORT_ADDRESS);
}
