import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2022/14";

testSample(puzzle, "96", "885");

testRefusal(puzzle, "a slanted wall", "1,2 -> 1,4\n1,2 -> 3,4\n", 2, /horizontal or vertical/);
testRefusal(puzzle, "a single point", "498,4\n", 1, /expected " -> "/);
testRefusal(puzzle, "rock on the source", "499,0 -> 501,0\n", 1, /blocks the source/);
testRefusal(puzzle, "a cave too deep", "500,9 -> 500,9000\n", 1, /from 0 to 1500/);
testAnswers(puzzle, "stops part 1 at a blocked source", "490,2 -> 510,2\n", "4", "4");

const between = (min, max) => fc.integer({ min, max });
const cup = fc
  .tuple(between(482, 508), between(5, 36), fc.nat(4), fc.nat(14), fc.nat(4))
  .map(([x, y, left, width, right]) =>
    [
      [x, y - left],
      [x, y],
      [x + width, y],
      [x + width, y - right],
    ].join(" -> "),
  );
const caves = fc.array(cup, { minLength: 1, maxLength: 10 }).map((lines) => lines.join("\n"));

function pour(text, hasFloor) {
  const blocked = new Set();
  const key = (x, y) => y * 1000 + x;
  let lowest = 0;
  for (const line of text.split("\n")) {
    const points = line.split(" -> ").map((point) => point.split(",").map(Number));
    let [x, y] = points[0];
    for (const [toX, toY] of points) {
      while (x !== toX || y !== toY) {
        x += Math.sign(toX - x);
        y += Math.sign(toY - y);
        blocked.add(key(x, y));
      }
      blocked.add(key(x, y));
      lowest = Math.max(lowest, y);
    }
  }
  let grains = 0;
  for (; !blocked.has(key(500, 0)); grains++) {
    let [x, y] = [500, 0];
    for (; y <= lowest; y++) {
      const next = [x, x - 1, x + 1].find((column) => !blocked.has(key(column, y + 1)));
      if (next === undefined) break;
      x = next;
    }
    if (y > lowest && !hasFloor) break;
    blocked.add(key(x, y));
  }
  return grains;
}

testAgainstBruteForce(puzzle, caves, (text) => [pour(text, false), pour(text, true)]);
