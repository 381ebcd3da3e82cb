import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/02";

testSample(puzzle, "2", "6");

testRefusal(puzzle, "a word", "1 2 3\n4 five 6\n", 2, /expected a number/);
testRefusal(puzzle, "a report of one level", "1 2 3\n4\n", 2, /a second level/);
testRefusal(puzzle, "columns", "1   2\n", 1, /expected a number, found a space/);

const change = fc.constantFrom(1, 2, 3, 1, 2, 3, 1, 2, 3, 0, 4, -1, -2, -3);
const report = fc
  .tuple(fc.constantFrom(1, -1), fc.array(change, { minLength: 1, maxLength: 7 }))
  .map(([slope, changes]) => {
    const levels = [50];
    for (const step of changes) levels.push(levels.at(-1) + step * slope);
    return levels.join(" ");
  });
const reports = fc.array(report, { minLength: 40, maxLength: 60 }).map((all) => all.join("\n"));

function isSafe(levels) {
  const steps = levels.slice(1).map((level, index) => level - levels[index]);
  return [1, -1].some((slope) => steps.every((step) => step * slope >= 1 && step * slope <= 3));
}

testAgainstBruteForce(puzzle, reports, (text) => {
  const all = text.split("\n").map((line) => line.split(" ").map(Number));
  const canMend = (levels) => levels.some((_, index) => isSafe(levels.toSpliced(index, 1)));
  return [all.filter(isSafe).length, all.filter(canMend).length];
});
