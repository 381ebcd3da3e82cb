import fc from "fast-check";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";
import { tilesOf } from "./grids.js";

const puzzle = "2022/17";

testSample(puzzle, "3032", "1499999999999");

testRefusal(puzzle, "a letter", "<<>v>\n", 1, /expected "<" or ">"/);
testRefusal(puzzle, "a second line", "<>\n<>\n", 2, /expected the end of the input/);
testNoPart2(puzzle, "a shaft that deepens for ever", "<><><>>><><>\n", "3774", /shows no cycle/);

/** Upside down, since y counts upwards. */
const ROCKS = ["####", ".#.\n###\n.#.", "###\n..#\n..#", "#\n#\n#\n#", "##\n##"].map((picture) =>
  tilesOf(picture).filter(({ tile }) => tile === "#"),
);

/** The tower's height after each number of rocks. */
function towerHeights(jets, rocks) {
  const filled = new Uint8Array(7 * 4 * (rocks + 2));
  const heights = [0];
  for (let jet = 0; heights.length <= rocks; ) {
    const rock = ROCKS[(heights.length - 1) % ROCKS.length];
    const fits = (left, bottom) =>
      left >= 0 &&
      bottom >= 0 &&
      rock.every(({ x, y }) => left + x < 7 && !filled[7 * (bottom + y) + left + x]);
    let left = 2;
    let bottom = heights.at(-1) + 3;
    for (; ; bottom--) {
      const pushed = left + (jets[jet++ % jets.length] === "<" ? -1 : 1);
      if (fits(pushed, bottom)) left = pushed;
      if (!fits(left, bottom - 1)) break;
    }
    for (const { x, y } of rock) filled[7 * (bottom + y) + left + x] = 1;
    heights.push(Math.max(heights.at(-1), bottom + rock.at(-1).y + 1));
  }
  return heights;
}

/** Part 2 goes on with the period that the last two thirds of a long run show. */
function bruteForce(jets) {
  const rocks = 6000;
  const heights = towerHeights(jets, rocks);
  const growth = (end, period) => heights[end] - heights[end - period];
  const ends = Array.from({ length: 4000 }, (_, index) => rocks - index);
  const period = ends
    .map((end) => rocks - end + 1)
    .find((length) => ends.every((end) => growth(end, length) === growth(rocks, length)));
  const laps = Math.ceil((1e12 - rocks) / period);
  return [heights[2022], heights[1e12 - laps * period] + laps * growth(rocks, period)];
}

const patterns = fc
  .array(fc.constantFrom("<", ">"), { minLength: 1, maxLength: 300, size: "max" })
  .map((jets) => jets.join(""));

testAgainstBruteForce(puzzle, patterns, bruteForce);
