import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/19";

testSample(puzzle, "190", "244412");

/** The solver with 11 and 15 minutes, for one blueprint. */
const short = "test/programs/2022/short-geode-hunt.ts";

const blueprint = ([ore, clay, obsidianOre, obsidianClay, geodeOre, geodeObsidian]) =>
  [
    `Blueprint 1: Each ore robot costs ${ore} ore.`,
    `Each clay robot costs ${clay} ore.`,
    `Each obsidian robot costs ${obsidianOre} ore and ${obsidianClay} clay.`,
    `Each geode robot costs ${geodeOre} ore and ${geodeObsidian} obsidian.`,
  ].join(" ");

testRefusal(puzzle, "a free robot", blueprint([2, 0, 2, 2, 2, 2]), 1, /from 1 to/);
testRefusal(puzzle, "a cut-off line", "Blueprint 1: Each ore robot costs 4 ore.\n", 1, /clay/);
testAnswers(puzzle, "takes robots too dear to build", blueprint([9, 40, 2, 2, 2, 2]), "0", "0");
testAnswers(puzzle, "is quick when only ore is short", blueprint([2, 2, 2, 4, 999, 5]), "0", "0");

const cost = fc.integer({ min: 1, max: 4 });
const blueprints = fc.tuple(cost, cost, cost, cost, cost, cost).map(blueprint);

/** Tries every choice in every minute. Stocks and robots are of ore, clay and obsidian. */
function mostGeodes(text, minutes) {
  const [, ...costs] = text.match(/\d+/g).map(Number);
  const prices = [
    [costs[0], 0, 0],
    [costs[1], 0, 0],
    [costs[2], costs[3], 0],
    [costs[4], 0, costs[5]],
    [0, 0, 0],
  ];
  const GEODE = 3;
  const known = new Map();
  const best = (time, stock, robots) => {
    if (time <= 1) return 0;
    // More than can be spent in the time left makes no difference.
    const useful = stock.map((amount) => Math.min(amount, (time - 1) * Math.max(...costs)));
    const key = [...useful, ...robots].reduce((total, value) => total * 100 + value, time);
    if (known.has(key)) return known.get(key);
    let most = 0;
    for (const [choice, price] of prices.entries()) {
      if (price.some((amount, kind) => amount > useful[kind])) continue;
      const left = useful.map((amount, kind) => amount - price[kind] + robots[kind]);
      const built = robots.map((count, kind) => count + Number(kind === choice));
      most = Math.max(most, (choice === GEODE ? time - 1 : 0) + best(time - 1, left, built));
    }
    known.set(key, most);
    return most;
  };
  return best(minutes, [0, 0, 0], [1, 0, 0]);
}

testAgainstBruteForce(short, blueprints, (text) => [mostGeodes(text, 11), mostGeodes(text, 15)]);

test(`${puzzle} reads blueprints that are wrapped over several lines`, async () => {
  const sample = readFileSync("src/solvers/2022/day19.txt", "utf8");
  const { part1, part2 } = await runSolver(puzzle, sample, { on: "node" });
  const wrapped = sample.replaceAll("\n", "\n\n").replaceAll(" Each", "\n  Each");
  for (const text of [wrapped, sample.replaceAll("costs ", "costs\n")]) {
    expect(await runSolver(puzzle, text, { on: "node" })).toMatchObject({ part1, part2 });
  }
});
