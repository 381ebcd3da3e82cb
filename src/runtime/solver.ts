// What a solver tells the cartridge besides its answers.

import { stop } from "./native";
import { Outcome } from "./outcome";
import { PICTURE_MAX_HEIGHT, PICTURE_MAX_WIDTH, report } from "./report";

/** Stops with an `input` error. Lines count from 1. Never returns. */
export function inputError(line: i32, message: string): void {
  report().inputLine = line;
  stop(Outcome.Input, changetype<usize>(message));
  unreachable();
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
