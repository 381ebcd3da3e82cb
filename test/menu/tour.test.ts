// Every screen against its reference. Buttons and stylus must arrive at the same pictures.

import { describe, expect, test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { matchScreenshot, readAnswers } from "../../tools/test/index.js";
import { OUTCOME } from "../../tools/workbench/run/report.js";
import { GALLERY, romOf } from "./fixtures.js";
import { COLOUR, wipe } from "./pixels.js";
import { doorAt, HANDS, Player, VIEWER_KEYS } from "./player.js";

const BODY = [1, 42, 248, 174];
const FOOTER = [1, 174, 256, 192];

/** What depends on timing, or on the compiler, in each kind of screen. */
const MASKS = {
  none: () => {},
  card: (picture) => {
    wipe(picture, [200, 42, 248, 174], COLOUR.mist);
    wipe(picture, FOOTER, COLOUR.snow, COLOUR.mist);
  },
  working: (picture) => {
    wipe(picture, [200, 42, 248, 174], COLOUR.mist);
    wipe(picture, FOOTER, COLOUR.snow);
  },
  registers: (picture) => {
    MASKS.card(picture);
    wipe(picture, BODY, COLOUR.ice);
  },
  times: (picture) => {
    wipe(picture, [180, 14, 256, 30], COLOUR.gold);
    wipe(picture, BODY, COLOUR.floor, COLOUR.ice, COLOUR.holly, COLOUR.snow);
    wipe(picture, FOOTER, COLOUR.snow);
  },
};

function see({ ds }, name, mask = "card") {
  const picture = ds.screenshot();
  MASKS[mask](picture);
  matchScreenshot(picture, packagePath("test/menu/references", `${name}.png`));
}

/** Goes to a day on the open page, by these buttons or by a tap. */
function choose(player, day, ...buttons) {
  if (player.hand === "stylus") player.tap(doorAt(day - 1));
  else for (const button of buttons) player.press(button);
}

describe.each(HANDS)("with the %s alone", (hand) => {
  const boot = async () => Player.boot(await romOf(GALLERY), hand);

  test("puzzles are chosen and run, and their answers can be read", async () => {
    const player = await boot();
    see(player, "start", "none");
    player.run();
    see(player, "answers");
    choose(player, 2, "Right");
    player.run();
    see(player, "long-answers");
    choose(player, 3, "Right");
    player.run();
    see(player, "picture");
    choose(player, 4, "Right");
    player.run();
    see(player, "many-lines");
    player.press("Select");
    player.press("Select");
    see(player, "many-lines-end");
    player.press("Select");
    see(player, "many-lines");
    choose(player, 19, "Down", "Down");
    player.run();
    see(player, "unicode");
    player.press("R");
    player.run();
    see(player, "huge-answer");
    player.press("L");
    see(player, "kept-answers");
  });

  test("a solver that never yields is cancelled, others crash, and all run again", async () => {
    const player = await boot();
    choose(player, 5, "Right", "Right", "Right", "Right");
    player.press("A");
    player.ds.step(10);
    see(player, "working", "working");
    player.run("B");
    expect(player.report("outcome")).toBe(OUTCOME.cancelled);
    see(player, "cancelled");

    const failures = ["bad-input", "division", "stack", "memory", "cpu-exception"];
    for (const [index, name] of failures.entries()) {
      choose(player, 6 + index, "Right");
      player.run();
      see(player, name, name === "cpu-exception" ? "registers" : "card");
    }
    player.run();
    see(player, "cpu-exception", "registers");
    choose(player, 1, "Up", "Left", "Left", "Left", "Left");
    player.run();
    expect(readAnswers(player.ds)).toMatchObject({ part1: "1928374650", part2: "-42" });
  });

  test("the viewer opens at the line of an input error, and scrolls", async () => {
    const player = await boot();
    choose(player, 6, "Down");
    player.run();
    player.press("Y");
    see(player, "viewer", "none");
    for (const key of ["Down", "Down", "Up", "R", "R", "L", "Right", "Right", "Left"]) {
      player.press(key, VIEWER_KEYS);
    }
    see(player, "viewer-scrolled", "none");
    player.press("X", VIEWER_KEYS);
    see(player, "viewer-end", "none");
    player.press("B", VIEWER_KEYS);
    see(player, "bad-input");
  });

  test("an animation can be stopped, or leaves its last frame until a press", async () => {
    const player = await boot();
    player.press("X");
    player.run("B");
    expect(player.report("outcome")).toBe(OUTCOME.cancelled);
    see(player, "start", "none");
    player.run("X");
    player.ds.step(20);
    see(player, "watched", "none");
    player.press("B");
    see(player, "start", "none");
  });

  test("Run all fills the table, goes on past failures, and can be cancelled", async () => {
    const finite = GALLERY.filter(({ puzzle }) => puzzle.id !== "2020/05");
    const player = await Player.boot(await romOf(finite), hand);
    const outcomes = player.runAll(finite.length, () => player.report("outcome"));
    const { finished, input, trap, stack, memory, cpuException } = OUTCOME;
    expect(outcomes.slice(4, 11)).toEqual([
      finished,
      input,
      trap,
      stack,
      memory,
      cpuException,
      finished,
    ]);
    player.press("L");
    see(player, "times-of-a-list", "times");
    player.press("L");
    see(player, "times", "times");
    player.press("B");
    see(player, "all-run");

    const before = player.report("sequence");
    player.press("Start");
    player.press("B");
    player.ds.step(10);
    const runs = player.report("sequence") - before;
    player.ds.step(30);
    expect(player.report("sequence") - before).toBe(runs);
    expect(runs).toBeGreaterThan(0);
    expect(runs).toBeLessThan(6);
  });
});
