import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { EMULATOR_NAMES } from "../../tools/emulator/index.js";
import { HEADER } from "../../tools/toolchain/pack/format.js";
import { driversRom, Remote } from "./remote.js";

const BUTTONS = [
  "A",
  "B",
  "Select",
  "Start",
  "Right",
  "Left",
  "Up",
  "Down",
  "R",
  "L",
  "X",
  "Y",
] as const;
const DOWN = 1 << 7;
const TOUCH = 1 << 12;
const LID = 1 << 13;

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  let remote: Remote;
  beforeAll(async () => {
    remote = await Remote.boot(emulator);
  });
  afterAll(() => remote.ds.close());
  const events = () => remote.call("hardware", "events").split(",");

  test("each of the twelve buttons is pressed and released once", () => {
    for (const button of BUTTONS) remote.ds.press(button);
    const expected = BUTTONS.flatMap((_, bit) => [`pressed ${1 << bit}`, `released ${1 << bit}`]);
    expect(events()).toEqual(expected);
  });

  test("a held button repeats after 20 frames, then every 5", () => {
    remote.ds.hold("Down");
    remote.ds.step(38);
    remote.ds.release("Down");
    remote.ds.step(10);
    const repeats = Array(4).fill(`repeated ${DOWN}`);
    expect(events()).toEqual([`pressed ${DOWN}`, ...repeats, `released ${DOWN}`]);
  });

  test("the stylus reports the very pixel that it touches, and keeps it after lifting", () => {
    for (const [x, y] of [
      [0, 0],
      [0, 100],
      [1, 0],
      [255, 0],
      [1, 191],
      [255, 191],
      [128, 96],
      [37, 150],
    ]) {
      remote.ds.tap(x, y);
      expect(remote.call("hardware", "touch")).toBe(`${x},${y}`);
    }
    events();
  });

  test("a drag is one press, and a tap only where it begins", () => {
    remote.ds.touch(40, 30);
    remote.ds.step(4);
    remote.ds.tap(39, 30);
    expect(remote.call("hardware", "touch")).toBe("39,30");
    expect(events()).toEqual([`pressed ${TOUCH}`, `released ${TOUCH}`]);
    remote.ds.tap(39, 59);
    expect(events()).toEqual([`pressed ${TOUCH}`, "tapped", `released ${TOUCH}`]);
  });

  test("the lid shuts and opens", () => {
    remote.ds.setLid(true);
    remote.ds.step(4);
    expect(remote.call("hardware", "held")).toBe(String(LID));
    remote.ds.setLid(false);
    remote.ds.step(35);
    expect(remote.call("hardware", "held")).toBe("0");
  });
});

test("ten buttons work when the ARM7 never answers", async () => {
  const rom = Buffer.from(await driversRom());
  const branchToItself = 0xeafffffe;
  rom.writeUInt32LE(branchToItself, rom.readUInt32LE(HEADER.arm7));
  const remote = await Remote.forTest("melonds", rom);
  remote.ds.press("X");
  remote.ds.tap(100, 100);
  remote.ds.press("A");
  expect(remote.call("hardware", "events")).toBe("pressed 1,released 1");
});
