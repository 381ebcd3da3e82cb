// Turns a PNG into the banner's icon: 4x4 tiles of 8x8 pixels, 15 colours and a clear one.

import { PNG } from "pngjs";
import { TinselError } from "../../base/failure.js";

const ICON_SIZE = 32;
const TILE_SIZE = 8;
const PALETTE_SIZE = 16;
const HALF_OPAQUE = 128;
const CLEAR = -1;
const CHANNEL_SHIFTS = [0, 5, 10];
const CHANNEL_MASK = 31;
const PNG_START = Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1");
const PNG_WIDTH = 16;
const PNG_HEIGHT = 20;

export interface Icon {
  tiles: Uint8Array;
  palette: Uint8Array;
}

export function convertIcon(png: Uint8Array): Icon {
  const pixels = readPixels(Buffer.from(png));
  const colours = choosePalette(pixels);
  const tiles = Buffer.alloc((ICON_SIZE * ICON_SIZE) / 2);
  pixels.forEach((colour, at) => {
    if (colour === CLEAR) return;
    const x = at % ICON_SIZE;
    const y = Math.floor(at / ICON_SIZE);
    const tile = Math.floor(y / TILE_SIZE) * (ICON_SIZE / TILE_SIZE) + Math.floor(x / TILE_SIZE);
    const nibble = (tile * TILE_SIZE + (y % TILE_SIZE)) * TILE_SIZE + (x % TILE_SIZE);
    tiles[nibble >> 1] |= (nearest(colours, colour) + 1) << (4 * (nibble & 1));
  });
  const palette = Buffer.alloc(PALETTE_SIZE * 2);
  for (const [index, colour] of colours.entries()) palette.writeUInt16LE(colour, 2 * (index + 1));
  return { tiles, palette };
}

/** The picture's 15-bit colours in reading order, with CLEAR where it is transparent. */
function readPixels(file: Buffer): number[] {
  if (file.length < PNG_HEIGHT + 4 || !PNG_START.equals(file.subarray(0, PNG_START.length))) {
    throw new TinselError("input", "The icon is not a PNG file.");
  }
  const width = file.readUInt32BE(PNG_WIDTH);
  const height = file.readUInt32BE(PNG_HEIGHT);
  if (width !== ICON_SIZE || height !== ICON_SIZE) {
    throw new TinselError(
      "input",
      `The icon is ${width}x${height} pixels; it must be ${ICON_SIZE}x${ICON_SIZE}.`,
    );
  }
  let rgba: Buffer;
  try {
    rgba = PNG.sync.read(file).data;
  } catch (error) {
    throw new TinselError("input", `The icon's PNG file is damaged: ${(error as Error).message}`);
  }
  return Array.from({ length: ICON_SIZE * ICON_SIZE }, (_, at) => {
    const [red, green, blue, alpha] = rgba.subarray(4 * at, 4 * at + 4);
    return alpha < HALF_OPAQUE ? CLEAR : (red >> 3) | ((green >> 3) << 5) | ((blue >> 3) << 10);
  });
}

/** Every colour if they fit. Otherwise it keeps adding the one that is shown worst so far. */
function choosePalette(pixels: number[]): number[] {
  const counts = new Map<number, number>();
  for (const colour of pixels) {
    if (colour !== CLEAR) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const chosen: number[] = [];
  while (chosen.length < PALETTE_SIZE - 1 && counts.size > 0) {
    let worst = { colour: 0, error: 0 };
    for (const [colour, count] of counts) {
      const gap = chosen.length > 0 ? distance(colour, chosen[nearest(chosen, colour)]) : 1;
      if (count * gap > worst.error) worst = { colour, error: count * gap };
    }
    chosen.push(worst.colour);
    counts.delete(worst.colour);
  }
  return chosen;
}

function nearest(colours: number[], wanted: number): number {
  const distances = colours.map((colour) => distance(colour, wanted));
  return distances.indexOf(Math.min(...distances));
}

function distance(first: number, second: number): number {
  let sum = 0;
  for (const shift of CHANNEL_SHIFTS) {
    sum += (((first >> shift) & CHANNEL_MASK) - ((second >> shift) & CHANNEL_MASK)) ** 2;
  }
  return sum;
}
