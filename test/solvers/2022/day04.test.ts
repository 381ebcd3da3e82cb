import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/04";

testSample(puzzle, "3", "6");

testRefusal(puzzle, "a range that runs backwards", "1-2,3-4\n5-3,1-2\n", 2, /from 5 to/);
testRefusal(puzzle, "a single range", "1-2\n", 1, /expected ","/);
testRefusal(puzzle, "a third range", "1-2,3-4,5-6\n", 1, /expected the end of the line/);

const range = fc.tuple(fc.nat(9), fc.nat(6)).map(([from, extra]) => `${from}-${from + extra}`);
const pairs = fc
  .array(fc.tuple(range, range), { minLength: 1, maxLength: 40, size: "max" })
  .map((lines) => lines.join("\n"));

function sections(text) {
  const [from, to] = text.split("-").map(Number);
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

testAgainstBruteForce(puzzle, pairs, (text) => {
  const counts = [0, 0];
  for (const line of text.split("\n")) {
    const [first, second] = line.split(",").map(sections);
    const shared = first.filter((section) => second.includes(section)).length;
    if (shared === Math.min(first.length, second.length)) counts[0]++;
    if (shared > 0) counts[1]++;
  }
  return counts;
});
