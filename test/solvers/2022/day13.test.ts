import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/13";

testSample(puzzle, "8", "60");

testRefusal(puzzle, "an open list", "[1]\n[[2]\n", 2, /expected "," or "\]"/);
testRefusal(puzzle, "a trailing comma", "[1,]\n[2]\n", 1, /expected a number/);
testRefusal(puzzle, "a bare number", "[1]\n2\n", 2, /expected a packet/);
testRefusal(puzzle, "a third packet", "[1]\n[2]\n[3]\n", 3, /expected a blank line/);

const nested = (number) => `${"[".repeat(20_000)}${number}${"]".repeat(20_000)}`;
testAnswers(puzzle, "takes any depth", `${nested(3)}\n${nested(4)}\n`, "1", "4");

const value = (depth) =>
  depth === 0 ? fc.constantFrom(1, 2, 6, 10) : fc.oneof(value(0), list(depth));
const list = (depth) => fc.array(value(depth - 1), { maxLength: 3 });
const signals = fc
  .array(fc.tuple(list(4), list(4)), { minLength: 1, maxLength: 60, size: "max" })
  .map((pairs) => pairs.map((pair) => pair.map((p) => JSON.stringify(p)).join("\n")).join("\n\n"));

function compare(left, right) {
  if (!Array.isArray(left) && !Array.isArray(right)) return left - right;
  const [a, b] = [left, right].map((side) => (Array.isArray(side) ? side : [side]));
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

testAgainstBruteForce(puzzle, signals, (text) => {
  const pairs = text.split("\n\n").map((pair) => pair.split("\n").map((line) => JSON.parse(line)));
  const dividers = [[[2]], [[6]]];
  const sorted = [...dividers, ...pairs.flat()].sort(compare);
  return [
    pairs.reduce((sum, [a, b], index) => sum + (compare(a, b) < 0 ? index + 1 : 0), 0),
    (sorted.indexOf(dividers[0]) + 1) * (sorted.indexOf(dividers[1]) + 1),
  ];
});
