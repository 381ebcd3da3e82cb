import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2025/01";

testSample(puzzle, "5", "13");
testAnswers(puzzle, "counts past 32 bits", "R2000000000\n".repeat(300), "0", "6000000000");

testRefusal(puzzle, "another direction", "L5\nU3\n", 2, /one of "LR", found "U"/);
testRefusal(puzzle, "a turn with no length", "L5\nR2\nR\n", 3, /expected a number/);

const length = fc.oneof(
  fc.nat(350),
  fc.nat(6).map((half) => half * 50),
);
const turns = fc
  .array(fc.tuple(fc.constantFrom("L", "R"), length), { minLength: 1, maxLength: 60, size: "max" })
  .map((list) => list.map((turn) => turn.join("")).join("\n"));

testAgainstBruteForce(puzzle, turns, (text) => {
  let [position, stops, clicks] = [50, 0, 0];
  for (const turn of text.split("\n")) {
    for (let click = 0; click < Number(turn.slice(1)); click++) {
      position = (position + (turn[0] === "L" ? 99 : 1)) % 100;
      if (position === 0) clicks++;
    }
    if (position === 0) stops++;
  }
  return [stops, clicks];
});
