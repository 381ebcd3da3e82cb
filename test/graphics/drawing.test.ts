import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { decodePng } from "../../tools/emulator/picture.js";
import { type Command, Remote } from "../hardware/remote.js";
import { firstDifference, HEIGHT, paint, pixelsOf, WIDTH } from "./model.js";

const MIN = -(2 ** 31);
const MAX = 2 ** 31 - 1;
const WHITE = 0x7fff;
/** The unused quarters of the top screen's two banks, on either side of its back page. */
const MARGINS = [0x06018000, 0x06038000];
const MARGIN_BYTES = 0x8000;

let remote: Remote;
beforeAll(async () => {
  remote = await Remote.boot("melonds");
});
afterAll(() => remote.ds.close());

function draw(commands: Command[]): Int32Array {
  const script = [["resetClip"], ["clear", 0], ...commands, ["showFrame", 0]];
  remote.run(script.map((command) => ["draw", ...command]));
  remote.ds.step();
  return pixelsOf(remote.ds.screenshot("top"));
}

function expectAsModelled(commands: Command[]): void {
  expect(firstDifference(draw(commands), paint(commands)), JSON.stringify(commands)).toBe("none");
}

const near = fc.integer({ min: -40, max: 290 });
const coordinate = fc.oneof(
  { weight: 8, arbitrary: near },
  { weight: 1, arbitrary: fc.constantFrom(MIN, MIN + 1, -1, 0, 191, 192, 255, 256, MAX - 1, MAX) },
  { weight: 1, arbitrary: fc.integer() },
);

test.each([
  ["pixel", 2],
  ["line", 4],
  ["rect", 4],
  ["fillRect", 4],
  ["roundRect", 5],
  ["fillRoundRect", 5],
  ["circle", 3],
  ["fillCircle", 3],
  ["fillTriangle", 6],
])("%s draws what its definition says, with and without a clip rectangle", (name, count) => {
  const operands = fc.noBias(fc.array(coordinate, { minLength: count, maxLength: count }));
  const shapes = fc.sample(operands, { seed: count, numRuns: 24 });
  const clips = [
    [MIN, MIN, MAX, MAX],
    [31, 17, 150, 120],
    [-9, 100, MAX, MAX],
  ];
  for (let scene = 0; scene < 6; scene++) {
    const batch = shapes.slice(4 * scene, 4 * scene + 4);
    const clip = scene < clips.length ? [["clip", ...clips[scene]]] : [];
    expectAsModelled([...clip, ...batch.map((shape, index) => [name, ...shape, 0x421 << index])]);
  }
});

test("shapes that span the whole range of i32 cross the screen where they should", () => {
  expectAsModelled([
    ["fillCircle", 128, MAX, MAX - 150, 1],
    ["fillTriangle", MIN, MIN, MAX, MAX, MAX, MIN, 2],
    ["fillRect", MIN + 100, 20, MAX, 30, 3],
    ["fillRoundRect", 200, 100, MAX, MAX, 40, 4],
    ["circle", MIN + 60, 96, MAX, 5],
    ["rect", 10, 10, MAX, MAX, 6],
    ["line", MIN, MAX, MAX, MIN + 300, 7],
    ["line", MAX, 0, MIN, 191, 8],
    ["line", 0, MIN, 255, MAX, 9],
  ]);
});

test("shapes without area or length still cover their points", () => {
  expectAsModelled([
    ["line", 5, 5, 5, 5, 1],
    ["fillTriangle", 9, 9, 9, 9, 9, 9, 2],
    ["fillTriangle", 40, 20, 10, 20, 25, 20, 3],
    ["fillTriangle", 50, 10, 90, 10, 60, 40, 4],
    ["fillTriangle", 120, 10, 100, 40, 150, 40, 5],
    ["circle", 20, 60, 0, 6],
    ["circle", 30, 60, 1, 7],
    ["roundRect", 40, 60, 1, 9, 3, 8],
    ["roundRect", 50, 60, 9, 9, 0, 9],
    ["fillRect", 71, 60, 1, 2, 10],
  ]);
});

const CLIP = { left: 21, top: 13, right: 230, bottom: 171 };
const PLACES = [
  [100, 80],
  [101, 80],
  [-7, -5],
  [10, 160],
  [221, 3],
  [MIN, 50],
  [MAX, MAX],
  [50, MIN],
];

/** Checks a command against a picture of it, where -1 is transparent, at each of the places. */
function expectStamped(
  command: (x: number, y: number) => Command,
  pixelAt: (x: number, y: number) => number,
): void {
  const { left, top, right, bottom } = CLIP;
  const expected = Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
    const [x, y] = [at % WIDTH, at >> 8];
    if (x < left || x >= right || y < top || y >= bottom) return 9;
    return PLACES.map(([px, py]) => pixelAt(x - px, y - py)).findLast((pixel) => pixel >= 0) ?? 9;
  });
  const clip = ["clip", left, top, right - left, bottom - top];
  const actual = draw([["clear", 9], clip, ...PLACES.map(([x, y]) => command(x, y))]);
  expect(firstDifference(actual, expected)).toBe("none");
}

test("an image keeps its colours and transparency, at any place and when clipped", () => {
  const sprite = decodePng(readFileSync(packagePath("test/programs/drivers/sprite.png")));
  const pixels = pixelsOf(sprite);
  const { width, height } = sprite;
  expectStamped(
    (x, y) => ["image", x, y],
    (x, y) => (x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : -1),
  );
});

test.each([1, 2, 3])(
  "text at scale %i is the same glyphs, at any place and when clipped",
  (scale) => {
    const text = "Wg#é\\n@_M";
    const glyphs = draw([["text", text, 0, 0, WHITE, 1, 1]]);
    expect(glyphs).toContain(WHITE);
    const isLit = (x: number, y: number) => x >= 0 && x < WIDTH && glyphs[y * WIDTH + x] === WHITE;
    expectStamped(
      (x, y) => ["text", text, x, y, WHITE, scale, 1],
      (x, y) => (isLit(Math.floor(x / scale), Math.floor(y / scale)) ? WHITE : -1),
    );
  },
);

test("a number looks like its text", () => {
  const values = [0, 7, 10, -305, 1_000_000_000, MAX, MIN];
  const rows = (name: string) =>
    values.map((value, row) => [name, value, 3, 12 * row, WHITE, 1, 0]);
  expect(firstDifference(draw(rows("number")), draw(rows("text")))).toBe("none");
});

test("text is measured by its longest line, with one cell for a surrogate pair", () => {
  const replies = remote.run([
    ["draw", "textWidth", "ab\\nc🎄de\\n", 2, 0],
    ["draw", "textHeight", "ab\\nc🎄de\\n", 2, 1],
    ["draw", "textWidth", "", 1, 0],
    ["draw", "text", "abc", 10, 0, WHITE, 3, 1],
  ]);
  expect(replies.map(Number)).toEqual([48, 78, 0, 73]);
});

test("colours are clamped and mixed a channel at a time", () => {
  const replies = remote.run([
    ["draw", "rgb", 255, 128, 7],
    ["draw", "rgb", MIN, 256, MAX],
    ["draw", "mix", 0x001e, 0x7800, 128],
    ["draw", "mix", 0x001e, 0x7800, MAX],
  ]);
  expect(replies.map(Number)).toEqual([0x821f, 0xffe0, 0xbc0f, 0xf800]);
});

test("nothing is written beyond the page", () => {
  remote.run(MARGINS.map((address) => ["hardware", "dmaFill", address, 0, MARGIN_BYTES]));
  draw([
    ["clip", -50, -50, 999, 999],
    ["fillRect", -50, -50, 999, 999, 1],
    ["fillCircle", 128, 96, 500, 2],
    ["fillTriangle", -900, -50, 900, -50, 128, 900, 3],
    ["line", 3, -50, 3, 300, 4],
    ["pixel", 256, 191, 5],
    ["pixel", -1, 0, 5],
    ...[-5, 187].flatMap((y) => [
      ["text", "MMM", 245, y, 6, 1, 0],
      ["image", 240, y - 10],
    ]),
  ]);
  const counts = remote.run(MARGINS.map((at) => ["hardware", "nonZeroWords", at, MARGIN_BYTES]));
  expect(counts).toEqual(["0", "0"]);
});

test("a scale of text outside 1 to 16 is refused", async () => {
  const other = await Remote.forTest("melonds");
  expect(() => other.call("draw", "text", "a", 0, 0, WHITE, 0, 0)).toThrow("from 1 to 16");
});
