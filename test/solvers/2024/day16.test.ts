import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";
import { cellsOf, markedMaps, STEPS, stepsFrom, toRows, toText } from "./maps.js";

const puzzle = "2024/16";

testSample(puzzle, "19054", "55");

testAnswers(puzzle, "turns round at the start", "#####\n#E.S#\n#####\n", "2002", "3");

testRefusal(puzzle, "a maze without an end", "####\n#S.#\n####\n", 1, /no "E"/);
testRefusal(puzzle, "an end that is walled in", "#####\n#S#E#\n#####\n", 2, /no way/);

const mazes = markedMaps("...#", "SE", 3, 14).filter((rows) => {
  const [[x, y]] = cellsOf(rows, "E");
  return stepsFrom(rows, cellsOf(rows, "S")[0])[y][x] < Infinity;
});

/** The least score of each "x,y,direction". With `sign` -1 the reindeer walks backwards. */
function scoresFrom(rows, starts, sign) {
  const scores = new Map();
  const queue = starts.map((start) => [...start, 0]);
  for (const [x, y, direction, score] of queue) {
    const state = [x, y, direction].join();
    if ((rows[y]?.[x] ?? "#") === "#" || scores.get(state) <= score) continue;
    scores.set(state, score);
    const [dx, dy] = STEPS[direction];
    queue.push([x + dx * sign, y + dy * sign, direction, score + 1]);
    for (const turn of [1, 3]) queue.push([x, y, (direction + turn) % 4, score + 1000]);
  }
  return scores;
}

function bruteForce(text) {
  const rows = toRows(text);
  const facings = (cell) => STEPS.map((_, direction) => [...cell, direction]);
  const ends = facings(cellsOf(rows, "E")[0]);
  const there = scoresFrom(rows, [[...cellsOf(rows, "S")[0], 1]], 1);
  const back = scoresFrom(rows, ends, -1);
  const through = (state) => there.get(state.join()) + back.get(state.join());
  const best = Math.min(...ends.map(through));
  const isOnBest = (cell) => facings(cell).some((state) => through(state) === best);
  return [best, cellsOf(rows).filter(isOnBest).length];
}

testAgainstBruteForce(puzzle, mazes.map(toText), bruteForce, 60);
