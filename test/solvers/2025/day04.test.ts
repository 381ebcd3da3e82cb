import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { grids } from "./grids.js";

const puzzle = "2025/04";

testSample(puzzle, "63", "252");

testRefusal(puzzle, "a ragged grid", "@@.\n@.\n", 2, /row of 3 cells, found 2/);
testRefusal(puzzle, "another mark", "@@.\n@#.\n", 2, /found "#"/);

testAgainstBruteForce(puzzle, grids("@@@.", 14), (text) => {
  const rows = text.split("\n").map((row) => [...row]);
  const steps = [-1, 0, 1];
  const around = (x, y) => steps.flatMap((dy) => steps.map((dx) => rows[y + dy]?.[x + dx]));
  const isFree = ([x, y]) =>
    rows[y][x] === "@" && around(x, y).filter((cell) => cell === "@").length - 1 < 4;
  const cells = rows.flatMap((row, y) => row.map((_, x) => [x, y]));
  const first = cells.filter(isFree).length;
  let taken = 0;
  for (let free = cells.find(isFree); free; free = cells.find(isFree), taken++) {
    rows[free[1]][free[0]] = ".";
  }
  return [first, taken];
});
