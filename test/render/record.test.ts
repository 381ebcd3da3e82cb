import { readFileSync } from "node:fs";
import { join } from "node:path";
import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { findPuzzle } from "../../tools/workbench/puzzles/catalog.js";
import { record } from "../../tools/workbench/render/record.js";
import { tinsel } from "../cli/process.js";
import { scratchFolder } from "../scratch.js";

const SLIDES = packagePath("test/programs/render/slides.ts");
const slideOf = (rgba) => (rgba[2] === 255 ? rgba[0] >> 3 : "not a slide");

function recordWith(text: string, options = {}, puzzle = SLIDES) {
  const input = { bytes: Buffer.from(`${text}\n`), isSample: false };
  return record({ puzzle: findPuzzle(puzzle), input }, options);
}

test("the GIF holds every slide and nothing of the menu, and the rate is the solver's", async () => {
  const output = join(scratchFolder(), "slides.gif");
  const { status, stdout } = await tinsel(["render", SLIDES, "-", "-o", output], { input: "20" });
  expect(status).toBe(0);
  expect(stdout).toMatch(/20 frames in 0\.6\d s of emulated time: 30\.\d frames a second/);
  const gif = new GifReader(readFileSync(output));
  const screen = new Uint8Array(gif.width * gif.height * 4);
  const slides = Array.from({ length: gif.numFrames() }, (_, frame) => {
    gif.decodeAndBlitFrameRGBA(frame, screen);
    return slideOf(screen);
  });
  expect(slides).toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
});

test("`at` stops on the frame of that moment", async () => {
  const { last, frames } = await recordWith("20", { at: 0.31 });
  expect([slideOf(last.data), frames]).toEqual([10, 10]);
});

test("what cannot be recorded is named", async () => {
  await expect(recordWith("many")).rejects.toMatchObject({ kind: "input", line: 1 });
  await expect(recordWith("0")).rejects.toThrow(/showed no frame/);
  await expect(recordWith("900", { timeout: 0.5 })).rejects.toMatchObject({ kind: "timeout" });
  await expect(recordWith("1 2", {}, "2024/01")).rejects.toThrow(/2024\/01 has no animation/);
});
