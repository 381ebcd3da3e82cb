import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { grids, gridText, STEPS, tilesOf } from "./grids.js";

const puzzle = "2022/12";

testSample(puzzle, "126", "101");

testRefusal(puzzle, "a map with no summit", "Sab\nabc\n", 1, /has no "E"/);
testRefusal(puzzle, "a second start", "SaE\naSa\n", 2, /a second "S"/);
testRefusal(puzzle, "a cliff", "abc\nSbE\n", 2, /no path leads from S to E/);
testRefusal(puzzle, "a digit", "SaE\na1a\n", 2, /found "1"/);

function climb(text, starts) {
  const rows = text.split("\n");
  const height = (x, y) => rows[y]?.[x]?.replace("S", "a").replace("E", "z").charCodeAt(0);
  const queue = tilesOf(text)
    .filter(({ tile }) => starts.includes(tile))
    .map(({ x, y }) => [x, y, 0]);
  const seen = new Set();
  for (const [x, y, steps] of queue) {
    if (rows[y][x] === "E") return steps;
    if (seen.has(`${x},${y}`)) continue;
    seen.add(`${x},${y}`);
    for (const [dx, dy] of STEPS) {
      if (height(x + dx, y + dy) <= height(x, y) + 1) queue.push([x + dx, y + dy, steps + 1]);
    }
  }
  return null;
}

// A slope from west to east, with pits and crags.
const bump = fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 1, -1, 9, -25);
const hills = grids(bump, fc.constant(56), fc.integer({ min: 3, max: 7 }))
  .map((bumps) => {
    const letter = (height) => String.fromCharCode(97 + Math.max(0, Math.min(height, 25)));
    const rows = bumps.map((row) => row.map((extra, x) => letter((x >> 1) + extra)));
    rows[0][0] = "S";
    rows[2][54] = "E";
    return gridText(rows);
  })
  .filter((text) => climb(text, "S") !== null);

testAgainstBruteForce(puzzle, hills, (text) => [climb(text, "S"), climb(text, "Sa")]);
