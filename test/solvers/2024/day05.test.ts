import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2024/05";

testSample(puzzle, "144", "244");

testAnswers(puzzle, "sorts by a chain of rules", "1|2\n2|3\n3|4\n4|5\n\n5,4,1,2,3\n", "0", "3");

testRefusal(puzzle, "rules without updates", "1|2\n2|3\n", 2, /a blank line/);
testRefusal(puzzle, "an update with no middle", "1|2\n\n1,2,3\n1,2\n", 4, /no middle page/);
testRefusal(puzzle, "a repeated page", "1|2\n\n1,2,1\n", 3, /page 1 is in the update twice/);
testNoPart2(puzzle, "circular rules", "1|2\n2|3\n3|1\n\n1,2,3\n", "0", /in a circle/);
testNoPart2(puzzle, "too few rules", "1|2\n\n2,1,3\n", "0", /do not settle/);

// As in real inputs, the rules go round in a circle, but those within one update do not.
const RING = 15;
const places = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 });
const update = fc.tuple(fc.nat(RING), places, fc.boolean());
const pages = fc.uniqueArray(fc.nat(120), { minLength: RING, maxLength: RING });
const manuals = fc.tuple(pages, fc.array(update, { minLength: 8 })).map(([ring, updates]) => {
  const pageAt = (place) => ring[place % RING];
  const rules = ring.flatMap((page, at) =>
    [1, 2, 3, 4, 5, 6].map((on) => `${page}|${pageAt(at + on)}`),
  );
  const lines = updates.map(([first, chosen, isSorted]) => {
    const odd = chosen.slice(1 - (chosen.length % 2));
    return (isSorted ? odd.sort() : odd).map((on) => pageAt(first + on)).join();
  });
  return [...rules, "", ...lines].join("\n");
});

testAgainstBruteForce(puzzle, manuals, (text) => {
  const [rules, updates] = text.split("\n\n").map((block) => block.split("\n"));
  const sums = [0, 0];
  for (const line of updates) {
    const sorted = line.split(",").sort((a, b) => (rules.includes(`${a}|${b}`) ? -1 : 1));
    sums[sorted.join() === line ? 0 : 1] += Number(sorted[sorted.length >> 1]);
  }
  return sums;
});
