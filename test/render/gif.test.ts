import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { GifRecorder } from "../../tools/workbench/render/gif.js";

const SIZE = 32;

function picture(colourAt) {
  const pixels = Array.from({ length: SIZE * SIZE }, (_, at) => [...colourAt(at), 255]);
  return { width: SIZE, height: SIZE, data: Uint8Array.from(pixels.flat()) };
}

/** What a viewer shows, by another library's decoder. */
function play(file) {
  const reader = new GifReader(file);
  const screen = new Uint8Array(SIZE * SIZE * 4);
  return Array.from({ length: reader.numFrames() }, (_, frame) => {
    reader.decodeAndBlitFrameRGBA(frame, screen);
    return { delay: reader.frameInfo(frame).delay, data: screen.slice() };
  });
}

const dotAt = (place) => picture((at) => (at === place ? [255, 8, 0] : [0, 0, at % 200]));

test("frames keep their colours and their times, and repeats are merged", () => {
  const recorder = new GifRecorder();
  for (const [step, place] of [1, 1, 1, 2, 3].entries()) recorder.add(dotAt(place), step / 10);
  expect(play(recorder.finish(2))).toEqual([
    { delay: 30, data: dotAt(1).data },
    { delay: 10, data: dotAt(2).data },
    { delay: 160, data: dotAt(3).data },
  ]);
});

test("60 frames a second play in real time, with no delay that a browser would stretch", () => {
  const recorder = new GifRecorder();
  for (let frame = 0; frame < 60; frame++) recorder.add(dotAt(frame), frame / 60);
  const frames = play(recorder.finish(1.5));
  expect(frames.reduce((sum, { delay }) => sum + delay, 0)).toBe(150);
  expect(Math.min(...frames.map(({ delay }) => delay))).toBeGreaterThanOrEqual(2);
  expect(frames.at(-1).data).toEqual(dotAt(59).data);
});

test("a frame of 1,024 colours gets near ones", () => {
  const gradient = picture((at) => [8 * (at % SIZE), 8 * Math.floor(at / SIZE), 0]);
  const recorder = new GifRecorder();
  recorder.add(gradient, 0);
  const [{ data }] = play(recorder.finish(1));
  const errors = data.map((value, at) => Math.abs(value - gradient.data[at]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(16);
});
