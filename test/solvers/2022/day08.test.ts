import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { grids, gridText, STEPS, tilesOf } from "./grids.js";

const puzzle = "2022/08";

testSample(puzzle, "65", "160");

testRefusal(puzzle, "a letter", "123\n4x6\n", 2, /found "x"/);
testRefusal(puzzle, "a short row", "123\n456\n78\n", 3, /a row of 3 cells, found 2/);

const side = fc.integer({ min: 1, max: 14 });
const forests = grids(fc.nat(9), side, side).map(gridText);

testAgainstBruteForce(puzzle, forests, (text) => {
  const rows = text.split("\n");
  const trees = tilesOf(text).map(({ x, y, tile }) => {
    let visible = false;
    let score = 1;
    for (const [dx, dy] of STEPS) {
      const line = [];
      for (let n = 1; rows[y + n * dy]?.[x + n * dx]; n++) line.push(rows[y + n * dy][x + n * dx]);
      const blocker = line.findIndex((other) => other >= tile);
      visible ||= blocker < 0;
      score *= blocker < 0 ? line.length : blocker + 1;
    }
    return { visible, score };
  });
  return [trees.filter((tree) => tree.visible).length, Math.max(...trees.map((t) => t.score))];
});
