import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/03";

testSample(puzzle, "1474", "1393");

testRefusal(puzzle, "text without an instruction", "mul 2 3\ndo()\n", 1, /no instruction/);

const pieces = [
  ...["mul(2,3)", "mul(987,65)", "mul(1234,5)", "mul(5,1234)", "mul(,4)", "mul(4,)", "mul(7,8"],
  ...["do()", "don't()", "don't(", "do(", "mul(", "m", "d", "9", ",", ")", "x\nx", "mul(1, 2)"],
];
const memories = fc
  .array(fc.constantFrom(...pieces), { maxLength: 120, size: "max" })
  .map((memory) => `${memory.join("")}mul(1,1)d`);

testAgainstBruteForce(puzzle, memories, (text) => {
  const sums = [0, 0];
  let enabled = true;
  for (const [all, a, b] of text.matchAll(/mul\((\d{1,3}),(\d{1,3})\)|do\(\)|don't\(\)/g)) {
    if (a === undefined) enabled = all === "do()";
    else for (const part of enabled ? [0, 1] : [0]) sums[part] += a * b;
  }
  return sums;
});
