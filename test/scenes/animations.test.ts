// Each animation plays its sample to the end in melonDS, and must finish on its reference picture.

import { test } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { matchScreenshot } from "../../tools/test/index.js";
import { readInput } from "../../tools/workbench/input/read.js";
import { findPuzzle } from "../../tools/workbench/puzzles/catalog.js";
import { record } from "../../tools/workbench/render/record.js";

test.each([
  ["2023/16", "beam"],
  ["2017/20", "swarm"],
  ["2018/10", "stars"],
  ["2022/05", "crane"],
  ["2016/02", "keypad"],
  ["classic/phone", "switchboard"],
  ["classic/adjacency", "sketch"],
  ["classic/robot", "robot"],
  ["classic/karel", "karel"],
  ["classic/paths", "paths"],
])("%s ends on the picture %s.png", async (id, name) => {
  const puzzle = findPuzzle(id);
  const { last } = await record({
    puzzle,
    input: { bytes: await readInput(puzzle.sample), isSample: true },
  });
  matchScreenshot(last, packagePath(`test/scenes/references/${name}.png`));
});
