import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testExampleSize,
  testRefusal,
  testSample,
} from "../kit.js";
import { cellsOf, STEPS, stepsFrom, toRows, toText } from "./maps.js";

const puzzle = "2024/20";

testSample(puzzle, "11", "2852");

testAnswers(puzzle, "finds no cheat on a short track", "#####\n#S.E#\n#####\n", "0", "0");

// The track runs round the edge and ends two cells from its start.
const RING = [
  `S${".".repeat(14)}`,
  `${"#".repeat(14)}.`,
  ...Array(12).fill(`.${"#".repeat(13)}.`),
  ".".repeat(15),
]
  .join("\n")
  .replace("\n.", "\nE");
testExampleSize(puzzle, RING, ...cheatsOn(RING, 50).map(String), "saving=50");

testRefusal(puzzle, "a fork", "#####\n#S.E#\n##.##\n#####\n", 2, /forks/);
testRefusal(puzzle, "a broken track", "######\n#S.#E#\n######\n", 2, /stops before/);
testRefusal(puzzle, "a track past the end", "#####\n#SE.#\n#####\n", 2, /goes on past/);

/** The longest path of a depth-first walk over every other cell, with no wall round the map. */
function carve([width, height, choices]) {
  const path = [[0, 0]];
  const seen = new Set(["0,0"]);
  let longest = [];
  while (path.length > 0) {
    if (path.length > longest.length) longest = [...path];
    const [x, y] = path.at(-1);
    const onward = STEPS.map(([dx, dy]) => [x + dx, y + dy]).filter(
      ([x, y]) => x >= 0 && y >= 0 && x < width && y < height && !seen.has(`${x},${y}`),
    );
    if (onward.length === 0) path.pop();
    else path.push(onward[choices[seen.size] % onward.length]);
    seen.add(String(path.at(-1)));
  }
  const rows = Array.from({ length: 2 * height - 1 }, () => Array(2 * width - 1).fill("#"));
  rows[0][0] = "S";
  for (const [index, [x, y]] of longest.slice(1).entries()) {
    rows[y + longest[index][1]][x + longest[index][0]] = ".";
    rows[2 * y][2 * x] = index + 2 === longest.length ? "E" : ".";
  }
  return toText(rows);
}

const side = fc.integer({ min: 8, max: 24 });
const choices = fc.array(fc.nat(11), { minLength: 600, maxLength: 600 });
const tracks = fc.noBias(fc.tuple(side, side, choices)).map(carve);

function cheatsOn(text, saving) {
  const rows = toRows(text);
  const steps = stepsFrom(rows, cellsOf(rows, "S")[0]);
  const track = cellsOf(rows, "S.E");
  const cheats = [0, 0];
  for (const [x, y] of track) {
    for (const [toX, toY] of track) {
      const length = Math.abs(toX - x) + Math.abs(toY - y);
      if (steps[toY][toX] - steps[y][x] - length < saving) continue;
      if (length <= 2) cheats[0]++;
      if (length <= 20) cheats[1]++;
    }
  }
  return cheats;
}

for (const saving of [1, 100]) {
  testAgainstBruteForce(puzzle, tracks, (text) => cheatsOn(text, saving), 12, { saving });
}
