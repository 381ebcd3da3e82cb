import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import {
  testAgainstBruteForce,
  testExampleSize,
  testNoPart2,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2024/14";

testSample(puzzle, "114240", "2412");

testRefusal(puzzle, "a robot outside the room", "p=1,1 v=1,1\np=101,1 v=1,1\n", 2, /0 to 100/);
testRefusal(puzzle, "a missing velocity", "p=1,1\n", 1, /expected " v="/);
testNoPart2(puzzle, "two robots that meet", "p=1,1 v=2,3\np=19,9 v=5,7\n", "0", /never gather/);

// They stand still: 2, 1, 1 and 3 in the quadrants, and one on the middle column.
const STILL = ["0,0", "1,0", "10,0", "0,6", "9,5", "10,5", "10,6", "5,1"];
const still = STILL.map((place) => `p=${place} v=11,-7`).join("\n");
testExampleSize(puzzle, still, "6", null, "width=11, height=7");

test(`${puzzle} sees no picture in robots that were meant for a smaller room`, async () => {
  const speed = fc.integer({ min: -9, max: 9 });
  const robot = fc.noBias(fc.tuple(fc.nat(12), fc.nat(8), speed, speed));
  const lines = fc
    .sample(robot, { seed: 1225, numRuns: 40 })
    .map(([x, y, vx, vy]) => `p=${x},${y} v=${vx},${vy}`);
  const answers = await runSolver(puzzle, lines.join("\n"), { on: "node" });
  expect(answers.notes).toEqual([
    expect.stringMatching(/within 13x9/),
    expect.stringMatching(/never gather/),
  ]);
});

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

test(`${puzzle} finds a picture in a room whose sides share a factor`, async () => {
  const lines = Array.from({ length: 40 }, (_, robot) => {
    const [x, y, vx, vy] = [
      (robot % 2) + (robot >> 3) * 12,
      (robot % 8) * 5 - (robot % 2) * 5,
      robot * robot,
      robot * 7,
    ];
    return `p=${wrap(x - vx * 77, 60)},${wrap(y - vy * 77, 45)} v=${vx},${vy}`;
  });
  const set = { width: 60, height: 45 };
  expect((await runSolver(puzzle, lines.join("\n"), { on: "node", set })).part2).toBe("77");
});
