import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { maps } from "./maps.js";

const puzzle = "classic/robot";

testSample(puzzle, "FOUND_TREASURE");

testAnswers(puzzle, "turns on its first cell", "0 0 >\nvT\nK.\n", "FOUND_KEY");
testAnswers(puzzle, "notices a loop", "0 1 >\n>.v\n.T.\n^.<\n", "INFINITE_LOOP");
testAnswers(puzzle, "may cross its own path", "1 0 >\n.v<\n..^\n.K.\n", "FOUND_KEY");
testRefusal(puzzle, "a ragged map", "0 0 >\n...\n..\n", 3, /a row of 3 cells, found 2/);
testRefusal(puzzle, "a start off the map", "2 0 >\n...\n...\n", 1, /off the map/);
testRefusal(puzzle, "a direction that is no arrow", "0 0 N\n...\n", 1, /one of "\^>v<"/);
testRefusal(puzzle, "a start without a map", "0 0 >\n", 1, /a row of the grid/);

const walks = fc
  .tuple(maps("..^>v<", "KT"), fc.nat(), fc.nat(), fc.constantFrom(..."^>v<"))
  .map(([map, row, column, arrow]) => {
    const rows = map.split("\n");
    return `${row % rows.length} ${column % rows[0].length} ${arrow}\n${map}`;
  });

const STEPS = { "^": [-1, 0], ">": [0, 1], v: [1, 0], "<": [0, -1] };
const ENDINGS = { K: "FOUND_KEY", T: "FOUND_TREASURE", undefined: "OUT_OF_BOUNDS" };

function bruteForce(text) {
  const [start, ...rows] = text.split("\n");
  let [row, column] = start.split(" ").map(Number);
  let step = STEPS[start.at(-1)];
  for (let states = 4 * text.length; states > 0; states--) {
    const tile = rows[row]?.[column];
    if (ENDINGS[tile]) return [ENDINGS[tile]];
    step = STEPS[tile] ?? step;
    [row, column] = [row + step[0], column + step[1]];
  }
  return ["INFINITE_LOOP"];
}

testAgainstBruteForce(puzzle, walks, bruteForce);
