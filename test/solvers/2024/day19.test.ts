import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/19";

testSample(puzzle, "5", "21");

const long = "w".repeat(100);
testAnswers(puzzle, "ignores a huge count that leads nowhere", `w, ww\n\ng${long}\nww\n`, "1", "2");

testRefusal(puzzle, "an unknown colour", "w, ub\n\nwub\nwxb\n", 4, /found "x"/);
testRefusal(puzzle, "towels without designs", "w, ub\n", 1, /a blank line/);
testRefusal(puzzle, "a count past 64 bits", `w, ww\n\nw\n${long}\n`, 4, /64 bits/);

const stripes = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."wwwwuuubrg"), minLength: 1, maxLength, size: "max" });
const onsens = fc
  .tuple(fc.uniqueArray(stripes(3), { minLength: 15 }), fc.array(stripes(14), { minLength: 20 }))
  .map(([towels, designs]) => [towels.join(", "), "", ...designs].join("\n"));

testAgainstBruteForce(puzzle, onsens, (text) => {
  const [first, , ...designs] = text.split("\n");
  const towels = first.split(", ");
  const ways = (design) =>
    towels
      .filter((towel) => design.startsWith(towel))
      .reduce((sum, towel) => sum + ways(design.slice(towel.length)), design === "" ? 1 : 0);
  const counts = designs.map(ways);
  return [counts.filter(Boolean).length, counts.reduce((a, b) => a + b)];
});
