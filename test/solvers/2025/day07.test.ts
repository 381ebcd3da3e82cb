import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";
import { grids } from "./grids.js";

const puzzle = "2025/07";

testSample(puzzle, "26", "155");

const doubling = `${".".repeat(70)}S${".".repeat(70)}\n${`${"^".repeat(141)}\n`.repeat(63)}`;
testNoPart2(puzzle, "more paths than 64 bits hold", doubling, "2016", /64 bits/);
testRefusal(puzzle, "a grid with no start", "...\n.^.\n", 1, /no "S"/);
testRefusal(puzzle, "a second start", ".S.\n...\nS^.\n", 3, /second "S"/);

const manifolds = fc.tuple(grids(".^", 12), fc.nat()).map(([grid, place]) => {
  const width = grid.split("\n")[0].length;
  return `${`${".".repeat(place % width)}S`.padEnd(width, ".")}\n${grid}`;
});

testAgainstBruteForce(puzzle, manifolds, (text) => {
  const rows = text.split("\n");
  const hit = new Set();
  const paths = (x, y) => {
    if (rows[0][x] === undefined) return 0;
    if (y === rows.length) return 1;
    if (rows[y][x] !== "^") return paths(x, y + 1);
    hit.add(`${x},${y}`);
    return paths(x - 1, y + 1) + paths(x + 1, y + 1);
  };
  const total = paths(rows[0].indexOf("S"), 0);
  return [hit.size, total];
});
