import { expect, test } from "vitest";
import { awaitRun, bootRom, readAnswers } from "../../tools/test/index.js";
import { OUTCOME } from "../../tools/workbench/run/report.js";
import { romOf, scripted } from "./fixtures.js";
import { COLOUR, readText } from "./pixels.js";
import { Player } from "./player.js";

const LONG = "snowflake ".repeat(60);

test("a hundred of the largest results leave the menu half its heap", async () => {
  const slots = Array.from({ length: 100 }, (_, index) => {
    const id = `${2000 + Math.floor(index / 25)}/${String(1 + (index % 25)).padStart(2, "0")}`;
    return scripted(id, "", [`say:1:${LONG}`, `${index % 4 ? "picture:16" : "throw:1"}:${LONG}`]);
  });
  const player = new Player(await bootRom(await romOf(slots, { autorun: "all" })), "buttons");
  const free = slots.map((_, index) => {
    expect(awaitRun(player.ds, 1)).toBe(true);
    expect(player.report("puzzle")).toBe(index);
    expect(player.report("outcome")).toBe(index % 4 ? OUTCOME.finished : OUTCOME.trap);
    return player.freeBytes;
  });
  player.ds.close();
  expect(free.at(-1)).toBeLessThan(free[0]);
  expect(free.at(-1)).toBeGreaterThan(free[0] / 2);
});

test("the host gets a huge answer whole, and the menu keeps its beginning", async () => {
  const slots = [
    scripted("a", "", ["say:200000:\u00e9", "say:1:b"]),
    scripted("b", "", ["wait:0:"]),
  ];
  const player = await Player.boot(await romOf(slots));
  player.run();
  expect(readAnswers(player.ds).part1 === "\u00e9".repeat(200_000)).toBe(true);
  player.press("Right");
  player.run();
  player.press("Left");
  for (let page = 0; page < 3; page++) player.press("Select");
  const rows = Array.from({ length: 120 }, (_, y) => readText(player.top, 8, 42 + y, COLOUR.mist));
  expect(rows.find((row) => row.startsWith("…and"))).toMatch(/^…and 199000 more characters\. Run/);
});
