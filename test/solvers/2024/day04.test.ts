import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { cellsOf, maps, toRows, toText } from "./maps.js";

const puzzle = "2024/04";

testSample(puzzle, "8", "2");

testRefusal(puzzle, "another letter", "XMAS\nXMAZ\n", 2, /found "Z"/);
testRefusal(puzzle, "a short row", "XMAS\nXM\n", 2, /a row of 4 cells/);

testAgainstBruteForce(puzzle, maps("XMASXMAS.", 1, 40).map(toText), (text) => {
  const rows = toRows(text);
  const reads = (word, x, y, dx, dy) =>
    [...word].every((letter, index) => rows[y + dy * index]?.[x + dx * index] === letter);
  let words = 0;
  let crosses = 0;
  for (const [x, y] of cellsOf(rows)) {
    let diagonals = 0;
    for (const dx of [-1, 0, 1]) {
      for (const dy of [-1, 0, 1]) {
        if (reads("XMAS", x, y, dx, dy)) words++;
        if (dx * dy !== 0 && reads("MAS", x - dx, y - dy, dx, dy)) diagonals++;
      }
    }
    if (diagonals === 2) crosses++;
  }
  return [words, crosses];
});
