// Text that flows from line to line between the margins.

import { Colour, Font, SMALL_FONT } from "../../graphics/index";
import { drawText } from "../../graphics/text";
import { canvas, LEFT, WIDTH } from "./paint";

const NEWLINE = 0x0a;
const SPACE = 0x20;
const COMMA = 0x2c;
const SLASH = 0x2f;
const SURROGATE_MASK = 0xfc00;
const LOW_SURROGATE = 0xdc00;

/** Draws the first `length` characters from `y` down, and returns the y below the last line. */
export function writeWrapped(
  text: string,
  length: i32,
  y: i32,
  colour: Colour,
  font: Font = SMALL_FONT,
  scale: i32 = 1,
): i32 {
  const page = canvas();
  const columns = WIDTH / (font.width * scale);
  const height = font.height * scale;
  for (let start = 0; start < length; y += height) {
    const end = lineEnd(text, start, length, columns);
    if (y + height > page.clipTop && y < page.clipBottom) {
      drawText(page, text.substring(start, end), LEFT, y, colour, scale, font);
    }
    const next = text.charCodeAt(end);
    start = next === NEWLINE || next === SPACE ? end + 1 : end;
  }
  return y;
}

export function writeParagraph(text: string, y: i32, colour: Colour): i32 {
  return writeWrapped(text, text.length, y, colour);
}

/** A line that is too long breaks at a space, after a comma or a slash, or else at the margin. */
function lineEnd(text: string, start: i32, length: i32, columns: i32): i32 {
  let lastBreak = start;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code === NEWLINE) return index;
    if ((code & SURROGATE_MASK) === LOW_SURROGATE) continue;
    if (code === SPACE) lastBreak = index;
    if (columns-- === 0) return lastBreak > start ? lastBreak : index;
    if (code === COMMA || code === SLASH) lastBreak = index + 1;
  }
  return length;
}
