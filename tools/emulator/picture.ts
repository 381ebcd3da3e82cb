// Pictures as PNG files, and comparing a screenshot with a reference.

import { existsSync, readFileSync, rmSync } from "node:fs";
import { PNG } from "pngjs";
import { writeWhole } from "../base/cache.js";
import { TinselError } from "../base/failure.js";
import type { Picture } from "./screen.js";

export type { Picture } from "./screen.js";

const BYTES_PER_PIXEL = 4;

export function encodePng({ width, height, data }: Picture): Uint8Array {
  const png = new PNG({ width, height });
  png.data.set(data);
  return PNG.sync.write(png);
}

export function decodePng(bytes: Uint8Array, name = "The picture"): Picture {
  try {
    const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
    return { width, height, data: new Uint8Array(data) };
  } catch (error) {
    const reason = (error as Error).message;
    throw new TinselError("input", `${name} is not a readable PNG file: ${reason}`);
  }
}

/**
 * Throws unless the picture equals the reference PNG, and then leaves NAME.actual.png beside it.
 * A missing reference is written, and also throws, so that none is accepted without a look.
 */
export function matchScreenshot(picture: Picture, referencePath: string): void {
  if (!existsSync(referencePath)) {
    writeWhole(referencePath, encodePng(picture));
    throw new Error(`Wrote the missing reference ${referencePath}. Look at it, then run again.`);
  }
  const actualPath = `${referencePath.replace(/\.png$/i, "")}.actual.png`;
  const reference = decodePng(readFileSync(referencePath), referencePath);
  const difference = describeDifference(picture, reference);
  if (difference === undefined) {
    rmSync(actualPath, { force: true });
    return;
  }
  writeWhole(actualPath, encodePng(picture));
  throw new Error(`The screen differs from ${referencePath}: ${difference}. See ${actualPath}.`);
}

function describeDifference(actual: Picture, reference: Picture): string | undefined {
  const { width, height } = actual;
  if (width !== reference.width || height !== reference.height) {
    return `it is ${width}x${height}, not ${reference.width}x${reference.height}`;
  }
  let count = 0;
  let first = 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    let same = true;
    for (let at = pixel * BYTES_PER_PIXEL; at < (pixel + 1) * BYTES_PER_PIXEL; at++) {
      same &&= actual.data[at] === reference.data[at];
    }
    if (!same && count++ === 0) first = pixel;
  }
  if (count === 0) return undefined;
  const place = `(${first % width}, ${Math.floor(first / width)})`;
  return count === 1 ? `1 pixel, at ${place}` : `${count} pixels, the first at ${place}`;
}
