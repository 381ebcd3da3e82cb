import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { EMULATOR_NAMES, readAnswers } from "../../tools/test/index.js";
import { checksum, checksumOf, GALLERY, romOf, scripted } from "./fixtures.js";
import { COLOUR, readText } from "./pixels.js";
import { doorAt, Player, VIEWER_KEYS } from "./player.js";

/** The second takes several of the card's blocks. */
const INPUTS = ["first\n", "0123456789 snow\n".repeat(300), "third\n"];
const IDS = ["2020/01", "2020/07", "extra/third"];
const SLOTS = INPUTS.map((input, index) => checksum(IDS[index], input));

const WAKING_FRAMES = 10;

const heading = (player) => readText(player.top, 8, 4, COLOUR.gold);

describe.each(EMULATOR_NAMES)("in %s", (emulator) => {
  test.each([false, true])(
    "buttons choose and run; inputs on the cart: %s",
    async (inputsOnCart) => {
      const player = await Player.boot(await romOf(SLOTS, { inputsOnCart }), "buttons", emulator);
      for (const [index, way] of ["Up", "Down", "R"].entries()) {
        player.press(way);
        player.run();
        expect(readAnswers(player.ds).part1).toBe(checksumOf(INPUTS[index]));
      }
      player.press("Y");
      expect(readText(player.top, 20, 43, COLOUR.snow)).toBe("third");
    },
  );

  test("a tap chooses a door, and a second tap runs it", async () => {
    const player = await Player.boot(await romOf(SLOTS), "stylus", emulator);
    player.tap(doorAt(12));
    expect(heading(player)).toBe("2020 • Day 1");
    player.tap(doorAt(6));
    expect([heading(player), player.report("sequence")]).toEqual(["2020 • Day 7", 0]);
    player.finish(player.holdAt(doorAt(6)));
    expect(readAnswers(player.ds).part1).toBe(checksumOf(INPUTS[1]));
  });
});

test("an input that the card does not serve is an error on screen, to run or to read", async () => {
  const rom = Buffer.from(await romOf(SLOTS, { inputsOnCart: true }));
  rom.write("nothing!", rom.lastIndexOf("NitroFS!"));
  const player = await Player.boot(rom);
  for (const button of ["A", "Y"]) {
    player.run(button);
    expect(readText(player.top, 8, 69, COLOUR.snow)).toMatch(/^This loader does not serve/);
  }
});

test("the D-pad reaches every puzzle, whatever its id, and goes round", async () => {
  const names = Array.from({ length: 11 }, (_, index) => `group/${index + 10}`);
  const ids = ["2020/01", "2020/25", "2020/26", "2020/1b", "20x0/02", ...names, "lone"];
  const player = await Player.boot(await romOf(ids.map((id) => checksum(id, "x\n"))));
  const seen = ids.map(() => {
    player.press("Right");
    return heading(player);
  });
  const expected = ["2020 • Day 1", "2020 • Day 25", ...ids.slice(2)];
  expect(seen).toEqual([...expected.slice(6), ...expected.slice(0, 6)]);
});

test("a shut lid locks the controls, and a run goes on under it", async () => {
  const player = await Player.boot(await romOf([scripted("slow", "", ["wait:50:a", "say:1:b"])]));
  player.ds.setLid(true);
  player.settle();
  player.press("B");
  player.finish(() => {});
  expect(readAnswers(player.ds).part2).toBe("b");
  player.press("B");
  player.ds.setLid(false);
  player.ds.step(WAKING_FRAMES);
  expect(heading(player)).toBe("slow");
  player.press("B");
  expect(heading(player)).toBe("Times • Puzzles");
});

test("the stylus moves the viewer's frame over the map", async () => {
  const player = await Player.boot(await romOf(GALLERY));
  player.press("Down");
  player.press("Y");
  player.tap(VIEWER_KEYS.Left);
  expect(readText(player.top, 32, 43, COLOUR.snow), "after a dead key").toMatch(/^refuse:40/);
  player.tap([8 + 2 * 70, 8 + 2 * 50]);
  const lines = Buffer.from(GALLERY[6].input.bytes).toString().split("\n");
  const expected = [...lines[50 - 6]].slice(70 - 18, 70 + 18).join("");
  expect(readText(player.top, 32, 43, COLOUR.snow)).toBe(expected);
});

test("the viewer pages sideways through one long line", async () => {
  const line = Array.from({ length: 500 }, (_, index) => index).join();
  const player = await Player.boot(await romOf([checksum("long", `${line}\n`)]));
  player.settle();
  player.press("Y");
  player.press("R");
  expect(readText(player.top, 20, 43, COLOUR.snow)).toBe(line.slice(38, 76));
  player.press("X");
  expect(readText(player.top, 20, 43, COLOUR.snow)).toBe(line.slice(-38));
});

test("both screens change from one whole picture to the next, in the same frame", async () => {
  const player = await Player.boot(await romOf(GALLERY));
  const digest = () => createHash("sha1").update(player.ds.screenshot().data).digest("hex");
  for (const button of ["Right", "A", "B", "R", "L", "Y", "B"]) {
    const pictures = new Set([digest()]);
    const letGo = player.hold(button);
    for (let frame = 0; frame < 8; frame++) {
      if (frame === 3) letGo();
      player.ds.step();
      pictures.add(digest());
    }
    expect(pictures.size, button).toBe(2);
  }
});
