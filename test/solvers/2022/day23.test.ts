import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { grids, gridText, tilesOf } from "./grids.js";

const puzzle = "2022/23";

testSample(puzzle, "341", "87");

testRefusal(puzzle, "a letter", "#.#\n.E.\n", 2, /found "E"/);
testRefusal(puzzle, "a short row", "#.#\n.#\n", 2, /a row of 3 cells, found 2/);
testRefusal(puzzle, "a map with no elves", "...\n...\n", 1, /no elves/);
testAnswers(puzzle, "takes an elf on its own", "#\n", "0", "1");

const ROW = 1000;
const AROUND = [-ROW - 1, -ROW, -ROW + 1, -1, 1, ROW - 1, ROW, ROW + 1];
/** North, south, west and east: the step, and the way to the tiles beside it. */
const CHOICES = [
  [-ROW, 1],
  [ROW, 1],
  [-1, ROW],
  [1, ROW],
];

function bruteForce(text) {
  const taken = new Uint8Array(ROW * ROW);
  let elves = tilesOf(text)
    .filter(({ tile }) => tile === "#")
    .map(({ x, y }) => (y + 400) * ROW + x + 400);
  const extent = (values) => Math.max(...values) - Math.min(...values) + 1;
  let empty = 0;
  let stillRound = 0;
  for (let round = 0; round < 10 || stillRound === 0; round++) {
    for (const elf of elves) taken[elf] = 1;
    const wishes = elves.map((elf) => {
      if (!AROUND.some((step) => taken[elf + step])) return elf;
      for (let turn = round; turn < round + 4; turn++) {
        const [step, side] = CHOICES[turn % 4];
        const to = elf + step;
        if (!taken[to] && !taken[to - side] && !taken[to + side]) return to;
      }
      return elf;
    });
    for (const elf of elves) taken[elf] = 0;
    for (const wish of wishes) taken[wish]++;
    const next = wishes.map((wish, index) => (taken[wish] === 1 ? wish : elves[index]));
    for (const wish of wishes) taken[wish] = 0;
    if (next.every((elf, index) => elf === elves[index])) stillRound ||= round + 1;
    elves = next;
    if (round !== 9) continue;
    const area =
      extent(elves.map((elf) => elf % ROW)) * extent(elves.map((elf) => Math.floor(elf / ROW)));
    empty = area - elves.length;
  }
  return [empty, stillRound];
}

const maps = fc
  .constantFrom("#..", "#.", "###.")
  .chain((tiles) =>
    grids(
      fc.constantFrom(...tiles),
      fc.integer({ min: 1, max: 60 }),
      fc.integer({ min: 1, max: 14 }),
    ),
  )
  .map(gridText)
  .filter((text) => text.includes("#"));

testAgainstBruteForce(puzzle, maps, bruteForce);

const crowd = Array(44).fill("#".repeat(52)).join("\n");
testAnswers(puzzle, "widens the ground under a crowd", crowd, "998", "1158");
