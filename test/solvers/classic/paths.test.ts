import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { maps, movesOn } from "./maps.js";

const puzzle = "classic/paths";

testSample(puzzle, "38");

testAnswers(puzzle, "allows a cycle that costs nothing", "vortex -1\nS*.*E\n", "0");
testAnswers(puzzle, "finds a cycle beyond the end", "vortex -1\nS.E**\n", "negative cycle");
testAnswers(puzzle, "ignores a cycle out of reach", "vortex -5\nS.E#**\n", "2");
testAnswers(puzzle, "puts unreachable before a cycle", "vortex -5\nS**#E\n", "unreachable");
testAnswers(puzzle, "adds past 32 bits", "vortex 2000000000\nS***E\n", "6000000001");
testRefusal(puzzle, "a map without its first line", "S.E\n", 1, /expected "vortex"/);
testRefusal(puzzle, "a ragged map", "vortex 1\nS..\n.E\n", 3, /a row of 3 cells, found 2/);
testRefusal(puzzle, "a map without an end", "vortex 1\nS..\n", 2, /no "E"/);

const journeys = fc
  .tuple(
    fc.constantFrom(-3, -1, -1, 0, 1, 4),
    fc.oneof(maps("..#**", "SE"), maps("......o#*", "SE")),
  )
  .map(([cost, map]) => `vortex ${cost}\n${map}`);

function bruteForce(text) {
  const [first, ...rows] = text.split("\n");
  const { tiles, moves } = movesOn(rows);
  const costs = [...tiles].map((tile) => (tile === "S" ? 0 : Infinity));
  let improved = false;
  for (const _round of tiles) {
    improved = false;
    for (const [from, to] of moves) {
      const cost = costs[from] + (tiles[to] === "*" ? Number(first.split(" ")[1]) : 1);
      improved ||= cost < costs[to];
      costs[to] = Math.min(costs[to], cost);
    }
  }
  const cost = costs[tiles.indexOf("E")];
  if (cost === Infinity) return ["unreachable"];
  return [improved ? "negative cycle" : cost];
}

testAgainstBruteForce(puzzle, journeys, bruteForce, 40);
