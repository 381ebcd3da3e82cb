// Shows as many slides as the input says, each a little redder, one in every two V-blanks.

import { rgb, showFrame, topScreen } from "tinsel-ds/graphics";
import { waitForVblank } from "tinsel-ds/hardware";
import { Scanner } from "tinsel-ds/puzzle";

export function parse(input: Uint8Array): i32 {
  return new Scanner(input).unsigned();
}

export function part1(slides: i32): i32 {
  return slides;
}

export function render(slides: i32): void {
  for (let slide = 1; slide <= slides; slide++) {
    topScreen().clear(rgb(8 * slide, 0, 255));
    waitForVblank();
    showFrame();
  }
}
