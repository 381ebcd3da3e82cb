// What every picture on the top screen has: a heading, a garland, a body and a footer.

import { Colour, SCREEN_HEIGHT, SCREEN_WIDTH, topScreen } from "../../graphics/index";
import { accent, dim, GOLD, MIST, NIGHT, PANEL, SNOW } from "../../scenes/palette";
import {
  BOLD_WIDTH,
  box,
  canvas,
  LEFT,
  paintOn,
  plate,
  RIGHT,
  SMALL_WIDTH,
  shorten,
  WIDTH,
  write,
  writeBold,
} from "./paint";

const HEADING_HEIGHT = 31;
export const BODY_TOP = 42;
export const FOOTER_TOP = 174;
export const BODY_HEIGHT = FOOTER_TOP - BODY_TOP;
export const FOOTER_TEXT = FOOTER_TOP + 4;

const LABEL_COLUMNS = 27;
const SWAG_WIDTH = 32;
const SWAG_SAG = 4;

/** Starts the top screen's back page afresh. */
export function drawFrame(label: string, title: string): void {
  paintOn(topScreen());
  box(0, 0, SCREEN_WIDTH, HEADING_HEIGHT, PANEL);
  box(0, HEADING_HEIGHT, SCREEN_WIDTH, FOOTER_TOP - HEADING_HEIGHT, NIGHT);
  clearFooter();
  write(shorten(label, LABEL_COLUMNS), LEFT, 4, GOLD);
  writeBold(shorten(title, WIDTH / BOLD_WIDTH), LEFT, 15, SNOW);
  drawGarland(HEADING_HEIGHT);
}

export function clearFooter(): void {
  box(0, FOOTER_TOP, SCREEN_WIDTH, SCREEN_HEIGHT - FOOTER_TOP, PANEL);
}

/** A tag in the heading's corner. */
export function drawBadge(text: string, colour: Colour): void {
  const width = text.length * SMALL_WIDTH + 7;
  plate(RIGHT - width, 3, width, 11, colour);
  write(text, RIGHT - width + 4, 4, NIGHT);
}

/** A name and its value in the footer. */
export function drawFigure(name: string, value: string, x: i32): void {
  write(value, write(name, x, FOOTER_TEXT, MIST) + SMALL_WIDTH, FOOTER_TEXT, SNOW);
}

function drawGarland(top: i32): void {
  const shade = dim(GOLD, 130);
  const middle = SWAG_WIDTH >> 1;
  for (let x = 0; x < SCREEN_WIDTH; x++) {
    const along = x % SWAG_WIDTH;
    const y = top + (along * (SWAG_WIDTH - along) * SWAG_SAG + middle * 8) / (middle * middle);
    canvas().pixel(x, y, x % 3 === 0 ? GOLD : shade);
    if (along !== middle) continue;
    const colour = accent(1 + ((x / SWAG_WIDTH) & 3));
    box(x - 1, y + 1, 2, 4, colour);
    box(x - 2, y + 2, 4, 2, colour);
  }
}
