import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/06";
const LETTERS = [..."abcdefghijklmnop"];

testSample(puzzle, "9", "51");

testRefusal(puzzle, "a capital", "abcD\n", 1, /expected a small letter, found "D"/);
testRefusal(puzzle, "a second line", "abcdefghijklmn\nabc\n", 2, /the end of the input/);
testNoPart2(puzzle, "a signal without a marker", "abcdabcd\n", "4", /14 different letters/);

const noise = fc.array(fc.shuffledSubarray(LETTERS, { maxLength: 13 })).map((runs) => runs.flat());
const signals = fc
  .tuple(noise, fc.shuffledSubarray(LETTERS, { minLength: 14 }))
  .map((parts) => parts.flat().join(""));

function bruteForce(text) {
  return [4, 14].map((width) => {
    const isMarker = (_, start) => new Set(text.slice(start, start + width)).size === width;
    return [...text].findIndex(isMarker) + width;
  });
}

testAgainstBruteForce(puzzle, signals, bruteForce);
