// Boxes and text, on whichever page was last given to `paintOn`.

import { BOLD_FONT, Canvas, Colour, Font, SMALL_FONT, textWidth } from "../../graphics/index";
import { fillBox } from "../../graphics/surface";
import { drawText } from "../../graphics/text";

export const SMALL_WIDTH = 6;
export const SMALL_HEIGHT = 10;
export const BOLD_WIDTH = 7;

/** The margins of both screens. */
export const LEFT = 8;
export const RIGHT = 248;
export const WIDTH = RIGHT - LEFT;
export const CENTRE = 128;

let target: Canvas = changetype<Canvas>(0);

export function paintOn(page: Canvas): void {
  target = page;
  page.resetClip();
}

export function canvas(): Canvas {
  return target;
}

export function box(x: i32, y: i32, width: i32, height: i32, colour: Colour): void {
  fillBox(target, x, y, x + width, y + height, colour);
}

/** A box with rounded corners. */
export function plate(x: i32, y: i32, width: i32, height: i32, colour: Colour): void {
  box(x, y + 2, width, height - 4, colour);
  for (let row = 0; row < 2; row++) {
    const inset = 2 - row;
    box(x + inset, y + row, width - 2 * inset, 1, colour);
    box(x + inset, y + height - 1 - row, width - 2 * inset, 1, colour);
  }
}

/** Returns the x at which more text would follow. */
export function write(text: string, x: i32, y: i32, colour: Colour, font: Font = SMALL_FONT): i32 {
  return drawText(target, text, x, y, colour, 1, font);
}

export function writeBold(text: string, x: i32, y: i32, colour: Colour): i32 {
  return write(text, x, y, colour, BOLD_FONT);
}

/** Ends the text at `right`, and returns where it begins. */
export function writeRight(
  text: string,
  right: i32,
  y: i32,
  colour: Colour,
  font: Font = SMALL_FONT,
): i32 {
  const x = right - textWidth(text, 1, font);
  write(text, x, y, colour, font);
  return x;
}

export function writeCentred(
  text: string,
  centre: i32,
  y: i32,
  colour: Colour,
  font: Font = SMALL_FONT,
): void {
  write(text, centre - (textWidth(text, 1, font) >> 1), y, colour, font);
}

/** The text, cut short with an ellipsis if it is longer than `columns`. */
export function shorten(text: string, columns: i32): string {
  return text.length <= columns ? text : `${text.substring(0, columns - 1)}…`;
}
