// A made-up puzzle. Each line is the height of a roof in a row of houses.
// Part 1: how far does the sleigh climb, going from left to right?
// Part 2: how much snow can lie between the roofs? It piles up to the lower of the two highest
// roofs on either side.

import { rgb, SCREEN_HEIGHT, SCREEN_WIDTH, showFrame, topScreen, WHITE } from "tinsel-ds/graphics";
import { inputError } from "tinsel-ds/puzzle";

export const title = "Rooftops";

const TALLEST = 150;

export function parse(input: string): number[] {
  return input.split("\n").map((line, index) => {
    const height = /^\d+$/.test(line) ? Number(line) : Infinity;
    if (height > TALLEST) inputError(index + 1, `expected a height of up to ${TALLEST}`);
    return height;
  });
}

export function part1(roofs: number[]): number {
  return sum(roofs.slice(1).map((roof, i) => Math.max(roof - roofs[i], 0)));
}

export function part2(roofs: number[]): number {
  return sum(snowDepths(roofs));
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function highestSoFar(roofs: number[]): number[] {
  let highest = 0;
  return roofs.map((roof) => {
    highest = Math.max(highest, roof);
    return highest;
  });
}

function snowDepths(roofs: number[]): number[] {
  const left = highestSoFar(roofs);
  const right = highestSoFar(roofs.toReversed()).reverse();
  return roofs.map((roof, i) => Math.min(left[i], right[i]) - roof);
}

/** The snow rises by a pixel a frame. */
export function render(roofs: number[]): void {
  const screen = topScreen();
  const depths = snowDepths(roofs);
  const shown = roofs.slice(0, SCREEN_WIDTH);
  const width = Math.floor(SCREEN_WIDTH / shown.length);
  for (let fallen = 0; fallen <= TALLEST; fallen++) {
    screen.clear(rgb(16, 24, 56));
    screen.text(title, 8, 8, WHITE);
    for (const [i, roof] of shown.entries()) {
      const top = SCREEN_HEIGHT - roof;
      const snow = Math.min(depths[i], fallen);
      screen.fillRect(i * width, top, width, roof, rgb(152 + 24 * (i % 2), 48, 48));
      screen.fillRect(i * width, top - snow, width, snow, WHITE);
    }
    showFrame();
  }
}
