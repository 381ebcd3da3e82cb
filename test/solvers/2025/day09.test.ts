import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testNoPart2, testSample } from "../kit.js";

const puzzle = "2025/09";
const lines = (corners) => corners.replaceAll(" ", "\n");

testSample(puzzle, "525", "245");
testAnswers(
  puzzle,
  "spans a slit that holds no tile",
  lines("0,0 4,0 4,8 5,8 5,0 9,0 9,9 0,9"),
  "100",
  "100",
);
testAnswers(
  puzzle,
  "takes a repeated corner as one",
  lines("0,0 9,0 9,2 9,2 9,4 3,4 3,7 0,7 0,0"),
  "80",
  "50",
);

testNoPart2(
  puzzle,
  "a diagonal after a repeat",
  lines("0,0 4,0 4,0 5,5 0,5"),
  "36",
  /line 4, .*one before/,
);
testNoPart2(puzzle, "a diagonal", lines("0,0 4,0 5,5 0,5"), "36", /line 3, .*from the one before/);
testNoPart2(puzzle, "an open loop", lines("0,0 4,0 4,5 1,5"), "30", /line 4, .*from the first/);
testNoPart2(puzzle, "a spur", lines("0,0 6,0 4,0 4,5 0,5"), "42", /line 2, .*turns back/);
testNoPart2(puzzle, "a crossing", lines("0,2 6,2 6,0 3,0 3,5 0,5"), "42", /crosses itself/);
testNoPart2(puzzle, "a pinch", lines("0,0 2,0 2,4 4,4 4,2 0,2"), "25", /crosses itself/);

const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Pushes single steps of a square's outline sideways, wherever that keeps the loop simple. */
function wander(pushes) {
  const loop = STEPS.map((_, side) => [5 + (((side + 1) >> 1) & 1), 5 + (side >> 1)]);
  for (const [place, direction] of pushes) {
    const at = place % loop.length;
    const moved = [loop[at], loop[(at + 1) % loop.length]].map((point) =>
      point.map((value, axis) => value + STEPS[direction][axis]),
    );
    const isFree = ([x, y]) =>
      Math.min(x, y) >= 0 && Math.max(x, y) < 12 && !loop.some(([a, b]) => a === x && b === y);
    if (moved.every(isFree)) loop.splice(at + 1, 0, ...moved);
  }
  return loop;
}

const gaps = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 12, maxLength: 12 });
const pushes = fc.array(fc.tuple(fc.nat(999), fc.nat(3)), { maxLength: 250, size: "max" });
const loops = fc.noBias(fc.tuple(pushes, gaps, gaps)).map(([moves, ...spacing]) => {
  const stretch = (value, axis) => spacing[axis].slice(0, value + 1).reduce((a, b) => a + b);
  const loop = wander(moves);
  // Every seventh point stays even where the loop goes straight on.
  const isListed = (_, at) =>
    at % 7 === 0 ||
    loop.at(at - 1).every((value, axis) => value !== loop[(at + 1) % loop.length][axis]);
  return loop
    .filter(isListed)
    .map((point) => point.map(stretch).join(","))
    .join("\n");
});

function bruteForce(text) {
  const corners = text.split("\n").map((line) => line.split(",").map(Number));
  const box = ([ax, ay], [bx, by]) => [
    [Math.min(ax, bx), Math.max(ax, bx)],
    [Math.min(ay, by), Math.max(ay, by)],
  ];
  const edges = corners.map((corner, at) => box(corner, corners.at(at - 1)));
  const isInside = (x, y) =>
    edges.some(([xs, ys]) => xs[0] <= x && x <= xs[1] && ys[0] <= y && y <= ys[1]) ||
    edges.filter(([xs, ys]) => xs[0] < x && ys[0] <= y && y < ys[1]).length % 2 === 1;
  const axis = [...Array(40).keys()];
  const floor = axis.map((y) => axis.map((x) => isInside(x, y)));
  const isCovered = ([xs, ys]) =>
    floor.slice(ys[0], ys[1] + 1).every((row) => !row.slice(xs[0], xs[1] + 1).includes(false));
  const boxes = corners.flatMap((a) => corners.map((b) => box(a, b)));
  const area = ([xs, ys]) => (xs[1] - xs[0] + 1) * (ys[1] - ys[0] + 1);
  return [boxes, boxes.filter(isCovered)].map((list) => Math.max(...list.map(area)));
}

testAgainstBruteForce(puzzle, loops, bruteForce);
