import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2025/05";
const LARGEST = "9223372036854775807";

testSample(puzzle, "4", "48");
testAnswers(puzzle, "reaches the largest id", `1-${LARGEST}\n\n0\n${LARGEST}\n`, "1", LARGEST);

testRefusal(puzzle, "a range that runs backwards", "1-5\n9-7\n\n3\n", 2, /found 7/);
testRefusal(puzzle, "ranges alone", "1-5\n7-9\n", 2, /expected a blank line/);
testRefusal(puzzle, "a range among the ids", "1-5\n\n3\n7-9\n", 4, /end of the line/);
testNoPart2(puzzle, "a union past 64 bits", `0-${LARGEST}\n\n1\n`, "1", /64 bits/);

const some = (item) => fc.array(item, { minLength: 1, maxLength: 60, size: "max" });
const stocks = fc
  .tuple(
    fc.constantFrom(0, 2 ** 40 - 200),
    some(fc.tuple(fc.nat(400), fc.nat(12))),
    some(fc.nat(420)),
  )
  .map(([base, ranges, ids]) =>
    [
      ...ranges.map(([first, length]) => `${base + first}-${base + first + length}`),
      "",
      ...ids.map((id) => base + id),
    ].join("\n"),
  );

testAgainstBruteForce(puzzle, stocks, (text) => {
  const [ranges, ids] = text.split("\n\n").map((section) => section.split("\n"));
  const fresh = new Set();
  for (const [first, last] of ranges.map((range) => range.split("-").map(Number))) {
    for (let id = first; id <= last; id++) fresh.add(id);
  }
  return [ids.filter((id) => fresh.has(Number(id))).length, fresh.size];
});
