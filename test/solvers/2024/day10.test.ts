import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { cellsOf, maps, STEPS, toRows, toText } from "./maps.js";

const puzzle = "2024/10";

testSample(puzzle, "60", "1532");

testRefusal(puzzle, "a letter", "0123\n45x7\n", 2, /found "x"/);
testRefusal(puzzle, "a map without a trailhead", "12\n34\n", 1, /no trailhead/);
testRefusal(puzzle, "a disk map", "2030405\n", 1, /one line of digits/);

/** Slopes that rise from the top left and fall again, with some cells spoiled. */
const slopes = maps("~~~~~~~~~~~~~~~~.05", 6, 18).map((rows) => {
  const height = (x, y) => 9 - Math.abs(((x + y) % 18) - 9);
  return toText(
    rows.map((row, y) => row.map((cell, x) => (cell === "~" || x + y === 0 ? height(x, y) : cell))),
  );
});

testAgainstBruteForce(puzzle, slopes, (text) => {
  const rows = toRows(text);
  const peaks = (x, y, height) => {
    if (rows[y]?.[x] !== String(height)) return [];
    if (height === 9) return [`${x},${y}`];
    return STEPS.flatMap(([dx, dy]) => peaks(x + dx, y + dy, height + 1));
  };
  const trails = cellsOf(rows).map(([x, y]) => peaks(x, y, 0));
  return [trails.flatMap((ends) => [...new Set(ends)]).length, trails.flat().length];
});
