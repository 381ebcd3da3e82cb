import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "classic/count";

testSample(puzzle, "4");

testAnswers(puzzle, "counts overlaps", "ana\nbananas and ananas\nana\n", "5");
testAnswers(puzzle, "finds nothing in no text", "ana\n", "0");
testAnswers(puzzle, "tells cases apart, beyond ASCII too", "été\nÉté, étété\n", "2");
testRefusal(puzzle, "two words", "a b\ntext\n", 1, /found "a b"/);

const inputs = fc
  .tuple(fc.stringMatching(/^[ab]{1,5}$/), fc.stringMatching(/^([ab]{30}\n?){1,6}$/))
  .map((parts) => parts.join("\n"));

function bruteForce(input) {
  const [word, ...lines] = input.split("\n");
  const text = lines.join("\n");
  return [[...text].filter((_, start) => text.startsWith(word, start)).length];
}

testAgainstBruteForce(puzzle, inputs, bruteForce);
