// A solver in standard TypeScript that uses what the library has for solvers.

import { rgb, showFrame, topScreen, WHITE } from "tinsel-ds/graphics";
import {
  constant,
  constant64,
  constantText,
  inputError,
  noAnswer,
  progress,
} from "tinsel-ds/puzzle";
import { divide, fold, Square } from "./shapes";
import { image } from "./star.png";

export function part1(input: string): string {
  const isExample = input.length < 10;
  const rounds = constant("rounds", 50, 5, isExample, 1, 99);
  const top = constant64("top", 4_294_967_295, 9, isExample);
  const start = constantText("start", "abcdefgh", "abcde", isExample);
  progress(3, 7);
  return `${rounds} ${top} ${start}`;
}

const faults: Record<string, () => unknown> = {
  closed: () => noAnswer("there is no exit"),
  bad: () => inputError(1, "this is no maze"),
  zero: () => divide(1, 0),
  negative: () => divide(1, -1),
  fraction: () => divide(0.5, 1),
  member: () => new Square(1).tally(),
  subclass: () => new (class extends Square {})(1),
  thrown: () => fold(1, () => JSON.parse("")),
};

export const part2 = (input: string) => faults[input]?.() ?? input.length;

export function render(input: string): void {
  const screen = topScreen();
  screen.clear(rgb(8, 16, 48));
  for (const [index, letter] of [...input].entries()) {
    screen.fillCircle(32 + 48 * index, 96, 18, rgb(200, 40 * index, 72));
    screen.centredText(letter, 32 + 48 * index, 88, WHITE, 2);
  }
  screen.image(image, 8, 8);
  showFrame();
}
