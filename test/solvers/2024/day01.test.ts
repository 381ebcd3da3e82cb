import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/01";

testSample(puzzle, "31", "225");

testRefusal(puzzle, "a word", "1   2\n3   x\n", 2, /expected a number, found "x"/);
testRefusal(puzzle, "a line with one number", "1   2\n3\n4   5\n", 2, /expected a space/);
testRefusal(puzzle, "a third column", "1   2   3\n", 1, /expected the end of the line/);
testRefusal(puzzle, "a number past 32 bits", "1   2\n4294967297   1\n", 2, /found 4294967297/);

const number = fc.oneof(fc.nat(20), fc.nat(2 ** 31 - 1));
const lists = fc
  .array(fc.tuple(number, number), { minLength: 1, maxLength: 200, size: "max" })
  .map((pairs) => pairs.map((pair) => pair.join("   ")).join("\n"));

testAgainstBruteForce(puzzle, lists, (text) => {
  const pairs = text.split("\n").map((line) => line.split(/ +/).map(Number));
  const [left, right] = [0, 1].map((side) => pairs.map((pair) => pair[side]).sort((a, b) => a - b));
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  return [
    sum(left.map((value, index) => Math.abs(value - right[index]))),
    sum(left.map((value) => value * right.filter((other) => other === value).length)),
  ];
});
