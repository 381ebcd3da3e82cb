import fc from "fast-check";
import { testAgainstBruteForce, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/13";

testSample(puzzle, "143", "13750000000738");

function machine([ax, ay, bx, by, x, y]) {
  return `Button A: X+${ax}, Y+${ay}\nButton B: X+${bx}, Y+${by}\nPrize: X=${x}, Y=${y}\n`;
}

testRefusal(puzzle, "a missing prize", "Button A: X+1, Y+2\nButton B: X+2, Y+1\n", 2, /"Prize/);
testRefusal(puzzle, "a dead button", machine([1, 2, 0, 0, 3, 6]), 2, /does not move/);
testRefusal(puzzle, "a missing blank line", machine([1, 2, 2, 1, 3, 3]).repeat(2), 4, /blank/);

const move = fc.integer({ min: 1, max: 9 });
const anyButtons = fc.tuple(move, move, move, move);
const inLine = fc
  .tuple(move, move, fc.constantFrom(1, 1, 2))
  .map(([a, b, slope]) => [a, a * slope, b, b * slope]);
const machines = fc
  .array(
    fc.tuple(fc.oneof(anyButtons, inLine), fc.nat(110), fc.nat(110), fc.constantFrom(0, 0, 1)),
    { minLength: 10 },
  )
  .map((all) =>
    all
      .map(([[ax, ay, bx, by], a, b, off]) =>
        machine([ax, ay, bx, by, a * ax + b * bx + off, a * ay + b * by + off]),
      )
      .join("\n"),
  );

/**
 * Too far to count up to. The best presses of A are near where the two equations meet or, for
 * buttons in line, near none or near all.
 */
function farPresses([ax, ay, bx, by, x, y]) {
  const crossing = (x * by - y * bx) / (ax * by - ay * bx);
  const around = (middle) => Array.from({ length: 41 }, (_, at) => Math.round(middle) + at - 20);
  return [0, x / ax, crossing].flatMap(around);
}

function leastCost([ax, ay, bx, by, x, y], pressesOfA, most) {
  const costs = pressesOfA.flatMap((a) => {
    const b = (x - a * ax) / bx;
    const wins = Number.isInteger(b) && a * ay + b * by === y;
    return wins && Math.min(a, b) >= 0 && Math.max(a, b) <= most ? [3 * a + b] : [];
  });
  return costs.length > 0 ? Math.min(...costs) : 0;
}

testAgainstBruteForce(puzzle, machines, (text) => {
  const totals = [0, 0];
  for (const block of text.split("\n\n")) {
    const near = block.match(/\d+/g).map(Number);
    const far = near.map((value, index) => (index < 4 ? value : value + 1e13));
    totals[0] += leastCost(near, [...Array(101).keys()], 100);
    totals[1] += leastCost(far, farPresses(far), Infinity);
  }
  return totals;
});
