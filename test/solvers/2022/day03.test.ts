import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/03";
const ITEMS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];

testSample(puzzle, "156", "64");

testRefusal(puzzle, "a digit", "aa\na1\naa\n", 2, /expected a letter, found "1"/);
testRefusal(puzzle, "an odd rucksack", "aa\naab\naa\n", 2, /even number of items, found 3/);
testNoPart2(puzzle, "a group of two", "aa\naa\n", "2", /short of elves/);
testRefusal(puzzle, "compartments that share nothing", "aa\naa\nab\n", 3, /both compartments/);
testNoPart2(puzzle, "a group without a badge", "aa\naa\naa\naa\nbb\ncc\n", "9", /all three/);

const group = fc
  .tuple(fc.shuffledSubarray(ITEMS, { minLength: ITEMS.length }), fc.nat(7))
  .map(([[badge, ...items], extra]) =>
    [0, 1, 2].map(() => {
      const [shared, last] = items.splice(0, 2);
      const take = () => items.splice(0, extra).join("");
      return `${take()}${badge}${shared}${last}${shared}${take()}`;
    }),
  );
const rucksacks = fc.array(group, { minLength: 1 }).map((groups) => groups.flat().join("\n"));

function bruteForce(text) {
  const lines = text.split("\n");
  const priority = (parts) =>
    1 + ITEMS.findIndex((item) => parts.every((part) => part.includes(item)));
  const sums = [0, 0];
  for (const [index, line] of lines.entries()) {
    sums[0] += priority([line.slice(0, line.length / 2), line.slice(line.length / 2)]);
    if (index % 3 === 0) sums[1] += priority(lines.slice(index, index + 3));
  }
  return sums;
}

testAgainstBruteForce(puzzle, rucksacks, bruteForce);
