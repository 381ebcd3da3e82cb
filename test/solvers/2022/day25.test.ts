import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/25";

testSample(puzzle, "120001");

testRefusal(puzzle, "a digit over 2", "1=\n13\n", 2, /expected one of "=-012"/);
testRefusal(puzzle, "a blank line", "1\n\n2\n", 2, /found the end of the line/);
testRefusal(puzzle, "a number past 64 bits", `1\n${"2".repeat(30)}\n`, 2, /64 bits/);
testAnswers(puzzle, "writes a sum of nothing", "1=\n-2\n", "0");

const DIGITS = "=-012";
const numbers = fc
  .array(fc.array(fc.constantFrom(...DIGITS), { minLength: 1, maxLength: 24, size: "max" }), {
    minLength: 1,
  })
  .map((lines) => lines.map((digits) => digits.join("")).join("\n"));

// Adding 2 to every digit turns a number into plain base 5.
const twos = (length) => (5n ** BigInt(length) - 1n) / 2n;
const read = (line) =>
  [...line].reduce((total, digit) => total * 5n + BigInt(DIGITS.indexOf(digit)), 0n) -
  twos(line.length);

testAgainstBruteForce(puzzle, numbers, (text) => {
  const plain = text
    .split("\n")
    .reduce((sum, line) => sum + read(line), twos(30))
    .toString(5);
  return [plain.replace(/./g, (digit) => DIGITS[digit]).replace(/^0+(?=.)/, "")];
});
