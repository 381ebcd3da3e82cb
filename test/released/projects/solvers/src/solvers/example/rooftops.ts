// A made-up puzzle. Each line is the height of a roof in a row of houses.
// Part 1: how far does the sleigh climb, going from left to right?
// Part 2: how much snow can lie between the roofs? It piles up to the lower of the two highest
// roofs on either side.

import { rgb, SCREEN_HEIGHT, SCREEN_WIDTH, showFrame, topScreen, WHITE } from "tinsel-ds/graphics";
import { Scanner } from "tinsel-ds/puzzle";

export const title = "Rooftops";

const TALLEST = 150;

export function parse(input: Uint8Array): i32[] {
  const scanner = new Scanner(input);
  const roofs: i32[] = [];
  while (!scanner.atEnd) {
    roofs.push(scanner.unsigned(0, TALLEST));
    scanner.endLine();
  }
  return roofs;
}

export function part1(roofs: i32[]): i32 {
  let climb = 0;
  for (let i = 1; i < roofs.length; i++) climb += max(roofs[i] - roofs[i - 1], 0);
  return climb;
}

export function part2(roofs: i32[]): i32 {
  return snowDepths(roofs).reduce((sum, depth) => sum + depth, 0);
}

function snowDepths(roofs: i32[]): i32[] {
  const highestToTheRight = roofs.slice();
  for (let i = roofs.length - 2; i >= 0; i--) {
    highestToTheRight[i] = max(roofs[i], highestToTheRight[i + 1]);
  }
  const depths: i32[] = [];
  let highestToTheLeft = 0;
  for (let i = 0; i < roofs.length; i++) {
    highestToTheLeft = max(highestToTheLeft, roofs[i]);
    depths.push(min(highestToTheLeft, highestToTheRight[i]) - roofs[i]);
  }
  return depths;
}

/** The snow rises by a pixel a frame. */
export function render(roofs: i32[]): void {
  const screen = topScreen();
  const depths = snowDepths(roofs);
  const shown = min(roofs.length, SCREEN_WIDTH);
  const width = SCREEN_WIDTH / shown;
  for (let fallen = 0; fallen <= TALLEST; fallen++) {
    screen.clear(rgb(16, 24, 56));
    screen.text(title, 8, 8, WHITE);
    for (let i = 0; i < shown; i++) {
      const top = SCREEN_HEIGHT - roofs[i];
      const snow = min(depths[i], fallen);
      screen.fillRect(i * width, top, width, roofs[i], rgb(152 + 24 * (i & 1), 48, 48));
      screen.fillRect(i * width, top - snow, width, snow, WHITE);
    }
    showFrame();
  }
}
