import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/01";
const LARGEST = 2n ** 63n - 1n;

testSample(puzzle, "9100", "25400");

testRefusal(puzzle, "a negative number", "1\n\n-2\n\n3\n", 3, /expected a number, found "-"/);
testNoPart2(puzzle, "a list without groups", "1\n2\n3\n", "6", /fewer than three groups/);
testRefusal(puzzle, "a group past 64 bits", `1\n\n${LARGEST}\n1\n\n3\n`, 4, /64 bits/);
testNoPart2(
  puzzle,
  "a total past 64 bits",
  `1\n\n${LARGEST}\n\n3\n`,
  "9223372036854775807",
  /64 bits/,
);

const calories = fc.oneof(fc.nat(5), fc.integer({ min: 1000, max: 2 ** 31 - 1 }));
const elf = fc.array(calories, { minLength: 1 }).map((items) => items.join("\n"));
const elves = fc.array(elf, { minLength: 3 }).map((groups) => groups.join("\n\n"));

function bruteForce(text) {
  const [first, second, third] = text
    .split("\n\n")
    .map((group) => group.split("\n").reduce((sum, line) => sum + Number(line), 0))
    .sort((a, b) => b - a);
  return [first, first + second + third];
}

testAgainstBruteForce(puzzle, elves, bruteForce);
