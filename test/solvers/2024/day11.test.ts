import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/11";

testSample(puzzle, "105525", "126550774598951");

testRefusal(puzzle, "a negative stone", "1 -2\n", 1, /expected a number/);
testRefusal(puzzle, "a second line", "1 2\n3\n", 2, /the end of the input/);
testRefusal(puzzle, "a stone that outgrows 64 bits", "99999999999999999\n", 1, /64 bits/);
testNoPart2(puzzle, "a count past 64 bits", `${"0 ".repeat(450_000)}0\n`, "8900119778", /64 bits/);

const stones = fc
  .array(fc.oneof(fc.nat(30), fc.nat(9_999_999)), { minLength: 1, maxLength: 8 })
  .map((numbers) => numbers.join(" "));

function blink(stone) {
  const digits = String(stone);
  const half = digits.length / 2;
  if (Number.isInteger(half)) return [digits.slice(0, half), digits.slice(half)].map(Number);
  return [stone === 0 ? 1 : stone * 2024];
}

const known = Array.from({ length: 76 }, () => new Map());

function count(row, blinks) {
  if (blinks === 0) return row.length;
  return row.reduce((sum, stone) => {
    if (!known[blinks].has(stone)) known[blinks].set(stone, count(blink(stone), blinks - 1));
    return sum + known[blinks].get(stone);
  }, 0);
}

const bruteForce = (text) => [25, 75].map((blinks) => count(text.split(" ").map(Number), blinks));
testAgainstBruteForce(puzzle, stones, bruteForce, 10);
