// The input from afar, on the bottom screen: a square of two pixels for each character.

import { Colour } from "../../graphics/index";
import { pixelAddress } from "../../graphics/surface";
import { ROW_BYTES } from "../../hardware/display";
import { write32 } from "../../runtime/native";
import { EMBER, FLOOR, HOLLY, ICE, MIST, PANEL } from "../../scenes/palette";
import { canvas, LEFT, plate, WIDTH } from "../draw/paint";
import { isLineEnd, Lines, skip } from "../lines";

export const MAP_TOP = 8;
export const MAP_SCALE = 2;
export const MAP_COLUMNS = WIDTH / MAP_SCALE;
export const MAP_ROWS = 68;
const BORDER = 5;
export const MAP_BOTTOM = MAP_TOP + MAP_ROWS * MAP_SCALE + BORDER;

const SPACE = 0x20;
const HASH = 0x23;
const FULL_STOP = 0x2e;
const DIGIT_ZERO = 0x30;
const LOWER_A = 0x61;
const LOWER_CASE_BIT = 0x20;
const TWO_PIXELS: u32 = 0x10001;

/** Draws the part of the input that begins at this line and column. */
export function drawMap(lines: Lines, firstLine: i32, firstColumn: i32): void {
  const height = MAP_ROWS * MAP_SCALE;
  plate(LEFT - BORDER, MAP_TOP - BORDER, WIDTH + 2 * BORDER, height + 2 * BORDER, FLOOR);
  const rows = min(MAP_ROWS, lines.count - firstLine);
  for (let row = 0; row < rows; row++) {
    let at = lines.locate(firstLine + row, firstColumn);
    let pixel = pixelAddress(canvas(), LEFT, MAP_TOP + row * MAP_SCALE);
    for (let column = 0; column < MAP_COLUMNS && !isLineEnd(at); column++, pixel += 4) {
      const pair = colourOf(load<u8>(at)) * TWO_PIXELS;
      write32(pixel, pair);
      write32(pixel + ROW_BYTES, pair);
      at = skip(at, 1);
    }
  }
}

function colourOf(byte: i32): Colour {
  if (byte <= SPACE) return FLOOR;
  if (byte === FULL_STOP) return PANEL;
  if (byte === HASH) return MIST;
  if (<u32>(byte - DIGIT_ZERO) < 10) return ICE;
  return <u32>((byte | LOWER_CASE_BIT) - LOWER_A) < 26 ? HOLLY : EMBER;
}
