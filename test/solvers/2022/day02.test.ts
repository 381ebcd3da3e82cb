import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/02";

testSample(puzzle, "60", "47");

testRefusal(puzzle, "a fourth shape", "A X\nD Y\n", 2, /expected one of "ABC"/);
testRefusal(puzzle, "half a round", "A X\nB\n", 2, /expected a space/);
testRefusal(puzzle, "a third column", "A X Y\n", 1, /expected the end of the line/);

const round = fc.tuple(fc.constantFrom(..."ABC"), fc.constantFrom(..."XYZ"));
const guides = fc
  .array(round, { minLength: 1, maxLength: 40, size: "max" })
  .map((rounds) => rounds.map((pair) => pair.join(" ")).join("\n"));

const BEATS = { A: "C", B: "A", C: "B" };
const outcome = (theirs, mine) => (mine === theirs ? 3 : BEATS[mine] === theirs ? 6 : 0);
const score = (theirs, mine) => " ABC".indexOf(mine) + outcome(theirs, mine);

testAgainstBruteForce(puzzle, guides, (text) => {
  const totals = [0, 0];
  for (const [theirs, , code] of text.split("\n")) {
    const index = "XYZ".indexOf(code);
    const needed = [..."ABC"].find((mine) => outcome(theirs, mine) === 3 * index);
    totals[0] += score(theirs, "ABC"[index]);
    totals[1] += score(theirs, needed);
  }
  return totals;
});
