import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testRefusal, testSample } from "../kit.js";

const puzzle = "2018/10";

testSample(puzzle, "ANGEL", "1225");

const STAR = "position=< 1,  2> velocity=< 0,  1>\n";
testRefusal(puzzle, "a star without a velocity", `${STAR}position=<3, 4>\n`, 2, /velocity/);
testRefusal(puzzle, "stars that spell nothing", STAR + STAR, 1, /never spell/);

/** Whether a letter, 6 pixels by 10, has a star at a pixel. */
const LETTERS = {
  E: (x, y) => x === 0 || y === 0 || y === 9 || (y === 4 && x < 5),
  F: (x, y) => x === 0 || y === 0 || (y === 4 && x < 5),
  H: (x, y) => x === 0 || x === 5 || y === 4,
  L: (x, y) => x === 0 || y === 9,
  T: (x, y) => x === 2 || y === 0,
};

/** The stars of a message, run backwards from the time at which they spell it. */
function scatter(message, seconds, [left, top], speeds) {
  const lines = [];
  for (let x = 0; x < 8 * message.length; x++) {
    for (let y = 0; y < 10; y++) {
      if (x % 8 >= 6 || !LETTERS[message[x >> 3]](x % 8, y)) continue;
      const [dx, dy] = speeds[lines.length % speeds.length];
      const position = `${left + x - dx * seconds}, ${top + y - dy * seconds}`;
      lines.push(`position=<${position}> velocity=<${dx}, ${dy}>`);
    }
  }
  return lines.join("\n");
}

const pair = (limit) => fc.tuple(...Array(2).fill(fc.integer({ min: -limit, max: limit })));

test(`${puzzle} finds a message that was scattered from a known time`, async () => {
  const finds = fc.asyncProperty(
    fc.stringMatching(/^[EFHL]{1,8}$/),
    fc.oneof(fc.nat(30), fc.nat(100_000_000)),
    pair(500),
    fc.uniqueArray(pair(5), { minLength: 3, selector: ([, dy]) => dy }),
    async (message, seconds, corner, speeds) => {
      const sky = scatter(message, seconds, corner, speeds);
      expect(await runSolver(puzzle, sky, { on: "node" })).toMatchObject({
        part1: message,
        part2: String(seconds),
      });
    },
  );
  await fc.assert(finds, { seed: 1225, numRuns: 25, endOnFailure: true });
});

test(`${puzzle} gives the picture where a letter is unknown, and says so`, async () => {
  const sky = scatter(
    "LT",
    40,
    [0, 0],
    [
      [1, 2],
      [-1, -2],
      [0, 1],
    ],
  );
  const { part1, part2, notes } = await runSolver(puzzle, sky, { on: "node" });
  expect(part1).toBe(
    ["#.......######", ...Array(8).fill("#.........#..."), "######....#..."].join("\n"),
  );
  expect(part2).toBe("40");
  expect(notes).toEqual([expect.stringMatching(/the answer is the picture itself/)]);
});
