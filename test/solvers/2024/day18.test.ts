import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testExampleSize,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";
import { stepsFrom } from "./maps.js";

const puzzle = "2024/18";

testSample(puzzle, "514", "37,35");

const SIZE = 71;
const FIRST_BYTES = 1024;

testRefusal(puzzle, "a byte outside the grid", "1,2\n3,71\n", 2, /0 to 70/);
testRefusal(puzzle, "too few bytes", "1,2\n3,40\n", 2, /at least 1024 bytes, found 2/);
testNoPart2(puzzle, "an exit that stays open", "5,9\n".repeat(1030), "140", /never cut/);
testAnswers(
  puzzle,
  "names the byte that cuts the exit off too soon",
  "70,70\n".repeat(1030),
  null,
  "70,70",
);

// Two walls make the way wind down, up and down, and the last byte closes the first gap.
const wall = (x, top) => Array.from({ length: 6 }, (_, y) => `${x},${top + y}\n`).join("");
testExampleSize(puzzle, `${wall(1, 0)}${wall(3, 1)}6,0\n1,6\n`, "24", "1,6", "size=7, bytes=12");

function stepsOut(bytes) {
  const rows = Array.from({ length: SIZE }, () => Array(SIZE).fill("."));
  for (const [x, y] of bytes) rows[y][x] = "#";
  return stepsFrom(rows, [0, 0])[SIZE - 1][SIZE - 1];
}

// Some bytes fall twice, and some on the start or the exit.
const cell = fc.nat(SIZE * SIZE - 1).map((index) => [index % SIZE, Math.floor(index / SIZE)]);
const falls = fc
  .noBias(fc.array(cell, { minLength: 3500, maxLength: 3500 }))
  .filter((bytes) => stepsOut(bytes.slice(0, FIRST_BYTES)) < Infinity)
  .map((bytes) => bytes.join("\n"));

function bruteForce(text) {
  const bytes = text.split("\n").map((line) => line.split(",").map(Number));
  let [open, closed] = [FIRST_BYTES, bytes.length];
  while (closed - open > 1) {
    const middle = (open + closed) >> 1;
    if (stepsOut(bytes.slice(0, middle)) < Infinity) open = middle;
    else closed = middle;
  }
  return [stepsOut(bytes.slice(0, FIRST_BYTES)), bytes[open].join()];
}

testAgainstBruteForce(puzzle, falls, bruteForce, 10);
