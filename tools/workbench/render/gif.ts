// Turns screenshots into a looping GIF. Each frame stores only the pixels that changed.

import { createRequire } from "node:module";
import type { Picture } from "../../emulator/screen.js";

// Its CommonJS and ES builds have different default exports, so we ask for the first by name.
const gifenc: typeof import("gifenc").default = createRequire(import.meta.url)("gifenc");

/** Index 0 is transparent, and lets the frame before show through. */
const MAX_COLOURS = 255;
const KEEP_PREVIOUS_FRAME = 1;
/** A GIF counts hundredths of a second in 16 bits, and browsers slow down any delay under 2. */
const TICKS_PER_SECOND = 100;
const MIN_DELAY = 2;
const MAX_DELAY = 0xffff;

export class GifRecorder {
  readonly #encoder = gifenc.GIFEncoder();
  #written: Uint32Array | undefined;
  /** A frame is written once the next one tells how long it lasts. */
  #pending: { picture: Picture; tick: number } | undefined;

  /** The screen shows `picture` from this moment on. */
  add(picture: Picture, seconds: number): void {
    const pending = this.#pending;
    if (pending && Buffer.compare(pending.picture.data, picture.data) === 0) return;
    const tick = Math.round(seconds * TICKS_PER_SECOND);
    if (pending && tick - pending.tick < MIN_DELAY) {
      pending.picture = picture;
      return;
    }
    this.#flush(tick);
    this.#pending = { picture, tick };
  }

  /** The file, which starts again at this moment. */
  finish(seconds: number): Uint8Array {
    this.#flush(Math.round(seconds * TICKS_PER_SECOND));
    this.#encoder.finish();
    return this.#encoder.bytes();
  }

  #flush(endTick: number): void {
    if (!this.#pending) return;
    const { picture, tick } = this.#pending;
    const pixels = new Uint32Array(picture.data.slice().buffer);
    const written = this.#written;
    const changed = (at: number) => pixels[at] !== written?.[at];
    const { palette, indices } = reduceColours(pixels.filter((_, at) => changed(at)));
    const frame = new Uint8Array(pixels.length);
    for (let at = 0, next = 0; at < frame.length; at++) {
      if (changed(at)) frame[at] = indices[next++] + 1;
    }
    const delay = Math.min(Math.max(endTick - tick, MIN_DELAY), MAX_DELAY);
    this.#encoder.writeFrame(frame, picture.width, picture.height, {
      palette: [[0, 0, 0], ...palette],
      delay: (1000 * delay) / TICKS_PER_SECOND,
      transparent: true,
      transparentIndex: 0,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    this.#written = pixels;
  }
}

/** The exact colours if they fit in a palette, and near ones if not. */
function reduceColours(pixels: Uint32Array): { palette: number[][]; indices: Uint8Array } {
  const colours = [...new Set(pixels)];
  if (colours.length > MAX_COLOURS) {
    const rgba = new Uint8Array(pixels.buffer);
    const palette = gifenc.quantize(rgba, MAX_COLOURS);
    return { palette, indices: gifenc.applyPalette(rgba, palette) };
  }
  const indexOf = new Map(colours.map((colour, index) => [colour, index]));
  return {
    palette: colours.map((colour) => [...new Uint8Array(Uint32Array.of(colour).buffer, 0, 3)]),
    indices: new Uint8Array(pixels.map((colour) => indexOf.get(colour) ?? 0)),
  };
}
