import { beforeAll, expect, test } from "vitest";
import { type Frame, MockConsole, type Settings } from "./mock-arm7.js";
import { type Bus, programOnBus } from "./mock-bus.js";

const X_BUTTON = 1 << 10;
const TOUCH = 1 << 12;
const LID = 1 << 13;
const IRQ_LID = 1 << 22;
/** The numbers of src/hardware/arm7-requests.ts. */
const [SLEEP, POWER_OFF] = [0x5a5a5a21, 0x46464f21];

/** Raw (700, 600) is pixel (32, 32), and raw (3400, 3300) is pixel (224, 160). */
const POINTS = [
  [700, 600, 33, 33],
  [3400, 3300, 225, 161],
];
const OTHER_POINTS = [
  [700, 600, 11, 11],
  [3400, 3300, 201, 101],
];
const GOOD: Settings = { counter: 5, points: POINTS };
const MIDDLE: Frame = { x: [2050], y: [1950] };

let run: (bus: Bus) => void;
beforeAll(() => {
  run = programOnBus("src/arm7/main.ts");
});

function play(copies: Settings[], frames: Frame[], stuck = false): MockConsole {
  const ds = new MockConsole(copies, frames);
  ds.stuck = stuck;
  run(ds);
  return ds;
}

function touches(frames: Frame[], copies = [GOOD]): string[] {
  const { mail } = play(copies, frames);
  return mail.map((word) => (word & TOUCH ? `${(word >> 16) & 255},${word >>> 24}` : "up"));
}

test("a touch is calibrated and clamped, and its first frame is dropped", () => {
  const frames = [MIDDLE, MIDDLE, { x: [700], y: [3300] }, { x: [4095], y: [1] }, {}, MIDDLE];
  expect(touches(frames)).toEqual(["up", "128,96", "32,160", "255,4", "up", "up"]);
});

test("a stray reading is ignored, and a noisy frame leaves the stylus where it was", () => {
  const stray = { x: [700, 700, 4000, 700, 700, 700], y: [600, 600, 600, 600, 9, 600] };
  const noisy = { x: [100, 900, 1700, 2500, 3300, 4000], y: [600] };
  expect(touches([MIDDLE, noisy, stray, noisy])).toEqual(["up", "up", "32,32", "32,32"]);
});

test("a controller left in DSi mode counts as no touch", () => {
  expect(touches(Array(3).fill({ x: [0], y: [0] }))).toEqual(["up", "up", "up"]);
});

test.each<[string, Settings[]]>([
  ["the newer second copy", [{ counter: 4, points: OTHER_POINTS }, GOOD]],
  ["the newer first copy", [GOOD, { counter: 4, points: OTHER_POINTS }]],
  [
    "a counter that has wrapped",
    [
      { counter: 127, points: OTHER_POINTS },
      { ...GOOD, counter: 0 },
    ],
  ],
  ["the only intact copy", [GOOD, { counter: 6, points: OTHER_POINTS, damaged: true }]],
])("calibration follows %s", (_, copies) => {
  expect(touches([MIDDLE, { x: [700], y: [600] }], copies)[1]).toBe("32,32");
});

test.each<[string, Settings[]]>([
  ["no intact settings", []],
  ["two equal points", [{ counter: 0, points: [POINTS[0], [700, 600, 225, 161]] }]],
])("with %s the raw range spans the screen", (_, copies) => {
  expect(touches([MIDDLE, { x: [1024], y: [3072] }], copies)[1]).toBe("64,144");
});

test("the backlights are off while the lid is shut, and nothing else changes", () => {
  const shut = { ...MIDDLE, shut: true };
  const { mail, power } = play([GOOD], [{}, shut, shut, shut, {}, {}]);
  expect(mail).toEqual([0, LID, LID, LID, 0, 0]);
  expect(power).toEqual([0x01, 0x0d]);
});

test("a zero at the panel's edge is a touch, once the pen has been seen to lift", () => {
  expect(touches([MIDDLE, { x: [0], y: [1950] }])[1]).toBe("0,96");
  expect(touches([{}, { x: [0], y: [0] }, { x: [0], y: [0] }])[2]).toBe("0,4");
});

test("asked to, it sleeps with the lights off until the lid opens, and then restores all", () => {
  const asked = { shut: true, request: SLEEP };
  const ds = play([GOOD], [{ shut: true }, asked, ...Array(8).fill({})]);
  expect(ds.sleeps).toEqual([{ sources: IRQ_LID, control: 0x10 }]);
  expect(ds.power).toEqual([0x01, 0x10, 0x01, 0x0d]);
  expect(ds.sources).toBe(1);
  expect(play([GOOD], [{ request: SLEEP }, ...Array(8).fill({})]).sleeps).toEqual([]);
});

test("asked to, it switches the console off, and stray words in RAM ask nothing", () => {
  expect(play([GOOD], [{ request: POWER_OFF }]).power).toEqual([0x40]);
  expect(play([GOOD], [{ request: 1 }, { request: -1 }]).power).toEqual([]);
});

test("X and the lid still work when the serial bus is stuck", () => {
  const { mail, power } = play(
    [GOOD],
    [MIDDLE, { ...MIDDLE, xButton: true }, { shut: true }],
    true,
  );
  expect(mail).toEqual([0, X_BUTTON, LID]);
  expect(power).toEqual([]);
});
