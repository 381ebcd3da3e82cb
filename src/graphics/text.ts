// Drawing and measuring text. Nothing here allocates.

import { OPAQUE, ROW_BYTES } from "../hardware/display";
import { write16 } from "../runtime/native";
import { Colour } from "./colour";
import { Font } from "./font";
import { SMALL_FONT } from "./fonts/small";
import { fillBox, pixelAddress, Surface, saturate } from "./surface";

const MAX_SCALE = 16;
const NEWLINE = 10;
const MINUS = 45;
const DIGIT_ZERO = 48;
const LEFTMOST: u32 = 1 << 31;

/** The width in pixels of the text's longest line. */
export function textWidth(text: string, scale: i32 = 1, font: Font = SMALL_FONT): i32 {
  checkScale(scale);
  let longest = 0;
  let column = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === NEWLINE) column = 0;
    else if (!endsPair(text, index)) longest = max(longest, ++column);
  }
  return longest * font.width * scale;
}

export function textHeight(text: string, scale: i32 = 1, font: Font = SMALL_FONT): i32 {
  checkScale(scale);
  let lines = 1;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) === NEWLINE) lines++;
  }
  return lines * font.height * scale;
}

/** Returns the x at which more text would follow, as do the two functions below. */
export function drawText(
  surface: Surface,
  text: string,
  left: i32,
  y: i32,
  colour: Colour,
  scale: i32,
  font: Font,
): i32 {
  let x = left;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === NEWLINE) {
      x = left;
      y = saturate(<i64>y + font.height * scale);
    } else if (!endsPair(text, index)) {
      x = drawCharacter(surface, code, x, y, colour, scale, font);
    }
  }
  return x;
}

export function drawNumber(
  surface: Surface,
  value: i32,
  x: i32,
  y: i32,
  colour: Colour,
  scale: i32,
  font: Font,
): i32 {
  if (value < 0) x = drawCharacter(surface, MINUS, x, y, colour, scale, font);
  let rest = <u32>abs(value);
  let place: u32 = 1;
  while (place <= rest / 10) place *= 10;
  for (; place > 0; place /= 10) {
    let digit = DIGIT_ZERO;
    for (; rest >= place; rest -= place) digit++;
    x = drawCharacter(surface, digit, x, y, colour, scale, font);
  }
  return x;
}

export function drawCharacter(
  surface: Surface,
  code: i32,
  x: i32,
  y: i32,
  colour: Colour,
  scale: i32,
  font: Font,
): i32 {
  checkScale(scale);
  const width = font.width * scale;
  if (x >= surface.clipRight || y >= surface.clipBottom) return saturate(<i64>x + width);
  const right = x + width;
  const bottom = y + font.height * scale;
  if (right <= surface.clipLeft || bottom <= surface.clipTop) return right;

  const inside =
    x >= surface.clipLeft &&
    y >= surface.clipTop &&
    right <= surface.clipRight &&
    bottom <= surface.clipBottom;
  if (inside && scale === 1) {
    plotGlyph(pixelAddress(surface, x, y), font.glyph(code), font.height, colour | OPAQUE);
  } else {
    fillGlyph(surface, font.glyph(code), font.height, x, y, colour, scale);
  }
  return right;
}

/** The common case: life size, and wholly inside the clip rectangle. */
function plotGlyph(row: usize, glyph: usize, height: i32, colour: Colour): void {
  for (const end = glyph + height; glyph < end; glyph++, row += ROW_BYTES) {
    let bits = (<u32>load<u8>(glyph)) << 24;
    while (bits !== 0) {
      const column = clz(bits);
      write16(row + (column << 1), colour);
      bits ^= LEFTMOST >> column;
    }
  }
}

/** Draws each run of lit pixels as a box. */
function fillGlyph(
  surface: Surface,
  glyph: usize,
  height: i32,
  x: i32,
  y: i32,
  colour: Colour,
  scale: i32,
): void {
  for (const end = glyph + height; glyph < end; glyph++, y += scale) {
    let bits = (<u32>load<u8>(glyph)) << 24;
    let right = x;
    while (bits !== 0) {
      const gap = clz(bits);
      const run = clz(~(bits << gap));
      const left = right + <i32>gap * scale;
      right = left + <i32>run * scale;
      fillBox(surface, left, y, right, y + scale, colour);
      bits <<= gap + run;
    }
  }
}

/** Whether this is the second half of a surrogate pair, which shares the first half's glyph. */
function endsPair(text: string, index: i32): bool {
  return (
    (text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800
  );
}

function checkScale(scale: i32): void {
  if (scale < 1 || scale > MAX_SCALE) throw new RangeError("The scale of text is from 1 to 16");
}
