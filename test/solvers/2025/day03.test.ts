import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2025/03";

testSample(puzzle, "505", "4183673992445");

testNoPart2(puzzle, "a short line", "123456789123\n1234\n", "127", /line 2, .* 12 digits/);
testRefusal(puzzle, "a letter", "1234567891234x\n", 1, /expected a digit, found "x"/);

const bank = fc.array(fc.nat(9), { minLength: 12, maxLength: 16 }).map((list) => list.join(""));
const banks = fc.array(bank, { minLength: 1, maxLength: 6 }).map((list) => list.join("\n"));

function choices(digits, count) {
  if (count === 0) return [""];
  if (digits.length < count) return [];
  const rest = digits.slice(1);
  return [...choices(rest, count - 1).map((tail) => digits[0] + tail), ...choices(rest, count)];
}

testAgainstBruteForce(puzzle, banks, (text) =>
  [2, 12].map((count) =>
    text.split("\n").reduce((sum, line) => sum + Math.max(...choices(line, count).map(Number)), 0),
  ),
);
