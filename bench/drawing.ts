// Times the drawing calls. It has the form of a solver so that `tinsel run bench/drawing.ts` prints
// its table; its input is the line of text to draw.

import { BOLD_FONT, Canvas, flipBottom, topScreen, WHITE } from "tinsel-ds/graphics";
import { TICKS_PER_SECOND, ticks, waitForVblank } from "tinsel-ds/hardware";

const REPEATS = 4;
const NAME_COLUMNS = 40;

type Drawing = (screen: Canvas, offset: i32) => void;

let sample = "";

function time(name: string, draw: Drawing): string {
  const screen = topScreen();
  // The repeats fit in one frame, so no interrupt is counted.
  waitForVblank();
  const start = ticks();
  for (let offset = 0; offset < REPEATS; offset++) draw(screen, offset);
  const microseconds = ((ticks() - start) * 1_000_000) / (TICKS_PER_SECOND * REPEATS);
  return `\n${name.padEnd(NAME_COLUMNS)}${microseconds} us`;
}

export function part1(input: string): string {
  sample = input;
  const characters = `${input.length} characters`;
  return [
    time("clear", (screen, _) => screen.clear()),
    time("a page's copy", (_, __) => flipBottom()),
    time("fillRect, 2x2", (screen, at) => screen.fillRect(at, at, 2, 2, WHITE)),
    time("fillRect, 8x8", (screen, at) => screen.fillRect(at, at, 8, 8, WHITE)),
    time("fillRect, 64x64", (screen, at) => screen.fillRect(at, at, 64, 64, WHITE)),
    time("fillRoundRect, 40x24", (screen, at) => screen.fillRoundRect(at, at, 40, 24, 4, WHITE)),
    time("fillCircle, radius 4", (screen, at) => screen.fillCircle(9 + at, 9, 4, WHITE)),
    time("line, corner to corner", (screen, at) => screen.line(0, at, 255, 191, WHITE)),
    time(`text, ${characters}`, (screen, at) => {
      screen.text(sample, 0, at, WHITE);
    }),
    time(`text, ${characters}, bold, scale 2`, (screen, at) => {
      screen.text(sample, 0, at, WHITE, 2, BOLD_FONT);
    }),
  ].join("");
}
