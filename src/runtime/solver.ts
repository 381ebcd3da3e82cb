// What a solver tells the cartridge besides its answers.

import { lap } from "./laps";
import { stop } from "./native";
import { leaveUnanswered } from "./notes";
import { Outcome } from "./outcome";
import { Phase, PICTURE_MAX_HEIGHT, PICTURE_MAX_WIDTH, report } from "./report";
import { checkSettings } from "./settings";

/** Lines of the user's file that lie before the first one that the solver sees. */
let linesDropped = 0;
let isBuiltIn = false;

/** See `beginBuiltIn` in entry.ts. */
export function markBuiltIn(dropped: i32): void {
  isBuiltIn = true;
  linesDropped = dropped;
}

/** Stops with an `input` error. Lines count from 1. Never returns. */
export function inputError(line: i32, message: string): void {
  const fileLine = line > 0 ? line + linesDropped : line;
  if (isBuiltIn && report().phase === Phase.Part2) {
    // Errors about the input as a whole are laid at its first line.
    leaveUnanswered(line > 1 ? `on line ${fileLine}, ${message}` : message);
    report().part2Ticks = lap();
    checkSettings();
    stop(Outcome.Finished, 0);
  }
  report().inputLine = fileLine;
  stop(Outcome.Input, changetype<usize>(message));
  unreachable();
}

/**
 * Says that the running part has no answer for this input: `return noAnswer("there is no exit")`.
 * Whatever the part then returns is dropped, and the run goes on. Outside a part, it is an `input`
 * error.
 */
export function noAnswer(reason: string): i32 {
  const phase = report().phase;
  if (phase !== Phase.Part1 && phase !== Phase.Part2) inputError(0, reason);
  leaveUnanswered(reason);
  return 0;
}

/** Moves the progress bar. It costs two stores. */
export function progress(done: i32, total: i32): void {
  report().progressDone = done;
  report().progressTotal = total;
}

/** Shows a picture beside the answers. `pixels` has a byte a pixel, row by row; 0 is dark. */
export function showPicture(pixels: StaticArray<u8>, width: i32, height: i32): void {
  const shownWidth = min(width, PICTURE_MAX_WIDTH);
  const shownHeight = min(height, PICTURE_MAX_HEIGHT);
  const rowBytes = PICTURE_MAX_WIDTH >> 3;
  memory.fill(report().picture, 0, rowBytes * PICTURE_MAX_HEIGHT);
  for (let y = 0; y < shownHeight; y++) {
    for (let x = 0; x < shownWidth; x++) {
      if (pixels[y * width + x] === 0) continue;
      const address = report().picture + y * rowBytes + (x >> 3);
      store<u8>(address, <u32>load<u8>(address) | (1 << (x & 7)));
    }
  }
  report().pictureWidth = shownWidth;
  report().pictureHeight = shownHeight;
}
