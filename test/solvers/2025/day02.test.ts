import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2025/02";

testSample(puzzle, "780467", "4546634112");
testAnswers(puzzle, "reads ranges over several lines", "0-12,\n110-112\n", "11", "122");
testAnswers(
  puzzle,
  "reaches the largest 64-bit number",
  "8000000000000000000-9223372036854775807",
  "0",
  "8888888888888888888",
);

testRefusal(puzzle, "a range that runs backwards", "1-5,\n30-20\n", 2, /from 30 to .* found 20/);
testRefusal(puzzle, "a lone number", "1-5,7\n", 1, /expected "-"/);
testRefusal(puzzle, "a sum past 64 bits", "1-999999999999999999\n", 1, /64 bits/);

const repeated = fc
  .tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 12 }))
  .map(([block, times]) => BigInt(String(block).repeat(times).slice(0, 12)));
const powerOfTen = fc.nat(12).map((exponent) => 10n ** BigInt(exponent));
const range = fc
  .tuple(fc.oneof(repeated, powerOfTen), fc.bigInt(0n, 200n), fc.bigInt(0n, 200n))
  .map(([middle, below, above]) => `${middle > below ? middle - below : 0}-${middle + above}`);
const ranges = fc.array(range, { minLength: 1 }).map((list) => list.join(","));

testAgainstBruteForce(puzzle, ranges, (text) => {
  let [twice, more] = [0n, 0n];
  for (const [first, last] of text.split(",").map((item) => item.split("-").map(BigInt))) {
    for (let id = first; id <= last; id++) {
      if (/^(\d+)\1$/.test(String(id))) twice += id;
      if (/^(\d+)\1+$/.test(String(id))) more += id;
    }
  }
  return [twice, more];
});
