import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";
import { STEPS } from "./grids.js";

const puzzle = "2022/09";

testSample(puzzle, "553", "381");

testRefusal(puzzle, "an unknown direction", "R 1\nN 2\n", 2, /expected one of "URDL"/);
testRefusal(puzzle, "a negative distance", "R -1\n", 1, /expected a number/);
testRefusal(puzzle, "a path too wide to hold", "R 9000\nU 9000\n", 2, /roams over more/);

const motions = fc
  .array(fc.tuple(fc.constantFrom(..."RDLU"), fc.nat(18)), {
    minLength: 1,
    maxLength: 60,
    size: "max",
  })
  .map((lines) => lines.map((line) => line.join(" ")).join("\n"));

function placesOfTail(text, length) {
  const knots = Array.from({ length }, () => [0, 0]);
  const places = new Set(["0,0"]);
  for (const [direction, steps] of text.split("\n").map((line) => line.split(" "))) {
    const [dx, dy] = STEPS["RDLU".indexOf(direction)];
    for (let step = 0; step < Number(steps); step++) {
      knots[0] = [knots[0][0] + dx, knots[0][1] + dy];
      for (let knot = 1; knot < length; knot++) {
        const gap = knots[knot].map((value, axis) => knots[knot - 1][axis] - value);
        if (gap.every((value) => Math.abs(value) < 2)) continue;
        knots[knot] = knots[knot].map((value, axis) => value + Math.sign(gap[axis]));
      }
      places.add(String(knots.at(-1)));
    }
  }
  return places.size;
}

testAgainstBruteForce(puzzle, motions, (text) => [placesOfTail(text, 2), placesOfTail(text, 10)]);
