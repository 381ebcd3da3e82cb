import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/20";

testSample(puzzle, "-12", "22724496284");

testRefusal(puzzle, "a list with no 0", "1\n2\n", 2, /has no 0/);
testRefusal(puzzle, "a second 0", "0\n1\n0\n", 3, /a second 0/);
testRefusal(puzzle, "two numbers on a line", "0\n1 2\n", 2, /expected the end of the line/);
testAnswers(puzzle, "takes a list of one", "0\n", "0", "0");

const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer()).filter((n) => n !== 0);
const lists = fc
  .tuple(
    fc.oneof(
      ...[4, 40, 700].map((maxLength) =>
        fc.array(number, { minLength: 1, maxLength, size: "max" }),
      ),
    ),
    fc.nat(),
  )
  .map(([numbers, zero]) => numbers.toSpliced(zero % (numbers.length + 1), 0, 0).join("\n"));

function decrypt(text, key, rounds) {
  const items = text.split("\n").map((line) => ({ value: BigInt(line) * key }));
  const circle = [...items];
  const others = BigInt(items.length - 1);
  for (let round = 0; round < rounds; round++) {
    for (const item of items) {
      const from = circle.indexOf(item);
      circle.splice(from, 1);
      circle.splice(Number((((BigInt(from) + item.value) % others) + others) % others), 0, item);
    }
  }
  const zero = circle.findIndex(({ value }) => value === 0n);
  return [1000, 2000, 3000].reduce((sum, n) => sum + circle[(zero + n) % circle.length].value, 0n);
}

testAgainstBruteForce(puzzle, lists, (text) => [
  decrypt(text, 1n, 1),
  decrypt(text, 811_589_153n, 10),
]);
