import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2025/06";

testSample(puzzle, "139531", "75982");

testRefusal(puzzle, "a letter", "12 3\n4x 5\n+  *\n", 2, /expected a digit, found "x"/);
testRefusal(puzzle, "a missing row of operators", "12 3\n45 5\n", 2, /expected "\+" or "\*"/);
testRefusal(puzzle, "a block with no operator", "12 3\n45 5\n+\n", 3, /column 4, found 0/);
testRefusal(puzzle, "two numbers in a block's row", "123\n4 5\n+\n", 2, /one number/);
testRefusal(puzzle, "a product past 64 bits", "9999999999\n9999999999\n*\n", 3, /64 bits/);

const block = (height) =>
  fc
    .tuple(
      fc.array(fc.nat(9999).map(String), { minLength: height, maxLength: height }),
      fc.constantFrom("padStart", "padEnd"),
      fc.constantFrom("+", "*"),
    )
    .map(([numbers, pad, operator]) => {
      const width = Math.max(...numbers.map((number) => number.length));
      return [...numbers.map((number) => number[pad](width)), operator.padEnd(width)];
    });
const sheets = fc
  .integer({ min: 1, max: 4 })
  .chain((height) => fc.array(block(height), { minLength: 1 }))
  .map((blocks) => blocks[0].map((_, row) => blocks.map((rows) => rows[row]).join(" ")).join("\n"));

testAgainstBruteForce(puzzle, sheets, (text) => {
  const rows = text.split("\n");
  const operators = rows.pop().match(/\S/g);
  const columns = [...rows[0]].map((_, x) => rows.map((row) => row[x].trim()).join("") || "|");
  const across = operators.map((_, index) => rows.map((row) => row.match(/\d+/g)[index]));
  const down = columns
    .join(" ")
    .split("|")
    .map((numbers) => numbers.match(/\d+/g));
  const result = (numbers, index) =>
    numbers.map(BigInt).reduce((a, b) => (operators[index] === "*" ? a * b : a + b));
  return [across, down].map((blocks) => blocks.map(result).reduce((a, b) => a + b));
});
