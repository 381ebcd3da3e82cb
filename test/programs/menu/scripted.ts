// A solver that does as its input says: the first line is part 1's order, and the second part 2's.

import { inputError, progress, showPicture } from "tinsel-ds/puzzle";
import { rgb, showFrame, topScreen } from "../../../src/graphics/index";
import { vblankCount, write32 } from "../../../src/runtime/native";

const UNDEFINED_INSTRUCTION: u32 = 0xe7f000f0;
const ANIMATION_FRAMES = 40;

export function part1(input: string): string {
  return obey(input.split("\n")[0]);
}

export function part2(input: string): string {
  return obey(input.split("\n")[1]);
}

export function render(input: string): void {
  obey(input.split("\n")[0]);
  for (let frame = 1; frame <= ANIMATION_FRAMES; frame++) {
    topScreen().clear(rgb(0, 0, 96));
    topScreen().fillRect(28, 86, frame * 5, 20, rgb(255, 255, 255));
    showFrame();
  }
}

/** An order is a word, a number and text, with a colon after each of the first two. */
function obey(order: string): string {
  const fields = order.split(":");
  const word = fields[0];
  const count = i32.parse(fields[1]);
  const text = fields[2].split("|").join("\n");
  if (word === "spin") spin(count);
  if (word === "wait") wait(count);
  if (word === "refuse") inputError(count, text);
  if (word === "divide") share(12, count);
  if (word === "throw") throw new Error(text.repeat(count));
  if (word === "recurse") descend(count);
  if (word === "hoard") hoard(count);
  if (word === "vandalise") vandalise();
  if (word === "picture") drawStripes(count);
  return word === "say" ? text.repeat(count) : text;
}

function spin(percent: i32): void {
  if (percent > 0) progress(percent, 100);
  while (true) {}
}

function wait(frames: i32): void {
  const start = vblankCount();
  while (<i32>(vblankCount() - start) < frames) progress(vblankCount() - start, frames);
}

function share(cake: i32, guests: i32): void {
  progress(cake / guests, cake);
}

function descend(depth: i32): i32 {
  return depth < 0 ? 0 : descend(depth + 1) ^ depth;
}

function hoard(bytes: i32): void {
  progress(new StaticArray<u8>(bytes).length, 0);
}

/** Writes over its own code. */
function vandalise(): void {
  for (let at: usize = ITCM_END - 4; at >= <usize>OVERLAY_ITCM_ADDRESS; at -= 4) {
    write32(at, UNDEFINED_INSTRUCTION);
  }
}

function drawStripes(height: i32): void {
  const width = 40;
  const pixels = new StaticArray<u8>(width * height);
  for (let at = 0; at < pixels.length; at++) pixels[at] = u8(((at % width) + at / width) % 5 < 2);
  showPicture(pixels, width, height);
}
