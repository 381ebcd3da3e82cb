import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testAgainstBruteForce, testNoPart2, testRefusal, testSample } from "../kit.js";

const puzzle = "2024/14";

testSample(puzzle, "114240", "2412");

testRefusal(puzzle, "a robot outside the room", "p=1,1 v=1,1\np=101,1 v=1,1\n", 2, /0 to 100/);
testRefusal(puzzle, "a missing velocity", "p=1,1\n", 1, /expected " v="/);
testNoPart2(puzzle, "robots that make no picture", "p=1,1 v=2,3\np=9,9 v=2,3\n", "0", /no picture/);

const WIDTH = 101;
const HEIGHT = 103;
const wrap = (value, size) => ((value % size) + size) % size;

/** Robots that stand in pairs at one second: in a block, or all over the room. */
function rooms(spacingX, spacingY) {
  const speed = fc.integer({ min: -99, max: 99 });
  const speeds = fc.noBias(fc.array(fc.tuple(speed, speed), { minLength: 24, maxLength: 24 }));
  return fc.tuple(fc.noBias(fc.nat(WIDTH * HEIGHT - 1)), speeds).map(([second, robots]) => {
    const lines = robots.map(([vx, vy], robot) => {
      const x = (robot % 2) + ((robot >> 1) % 4) * spacingX;
      const y = (robot >> 3) * spacingY;
      return `p=${wrap(x - vx * second, WIDTH)},${wrap(y - vy * second, HEIGHT)} v=${vx},${vy}`;
    });
    return lines.join("\n");
  });
}

// Trying every moment for this many robots would run into the timeout.
test(`${puzzle} finds a picture in a corner by its faint huddle`, async () => {
  const second = 7000;
  const speed = fc.noBias(fc.integer({ min: -99, max: 99 }));
  const speeds = fc.sample(fc.tuple(speed, speed), { seed: 1225, numRuns: 500 });
  const lines = speeds.map(([vx, vy], robot) => {
    const [x, y] = robot < 340 ? [robot % 20, Math.floor(robot / 20)] : [robot * 37, robot * 59];
    return `p=${wrap(x - vx * second, WIDTH)},${wrap(y - vy * second, HEIGHT)} v=${vx},${vy}`;
  });
  const { part2 } = await runSolver(puzzle, lines.join("\n"), { timeout: 4 });
  expect(part2).toBe(String(second));
});

function bruteForce(text) {
  const robots = text.split("\n").map((line) => line.match(/-?\d+/g).map(Number));
  const at = (second) =>
    robots.map(([x, y, vx, vy]) => [wrap(x + vx * second, WIDTH), wrap(y + vy * second, HEIGHT)]);
  const quadrant = (right, down) =>
    at(100).filter(([x, y]) => (x - 50) * right > 0 && (y - 51) * down > 0).length;
  const touching = Array.from({ length: WIDTH * HEIGHT }, (_, second) => {
    const cells = at(second).map(([x, y]) => y * 128 + x);
    const taken = new Set(cells);
    return cells.filter((cell) => [-128, -1, 1, 128].some((step) => taken.has(cell + step))).length;
  });
  return [
    quadrant(1, 1) * quadrant(1, -1) * quadrant(-1, 1) * quadrant(-1, -1),
    touching.indexOf(Math.max(...touching)),
  ];
}

testAgainstBruteForce(puzzle, fc.noBias(fc.oneof(rooms(2, 1), rooms(30, 45))), bruteForce, 6);
