import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2017/20";

const write = (particles) =>
  particles.map(([p, v, a]) => `p=<${p}>, v=<${v}>, a=<${a}>`).join("\n");
const alongX = (...motions) => write(motions.map((motion) => motion.map((x) => [x, 0, 0])));

testSample(puzzle, "50", "40");

testAnswers(
  puzzle,
  "counts a velocity against the acceleration as nearer",
  alongX([5, 0, 1], [0, -9, 1], [7, -1, -1]),
  "1",
  "3",
);
testAnswers(
  puzzle,
  "finds a collision a billion ticks away",
  alongX([0, 1, 0], [1_000_000_000, 0, 0], [-5, -1, 0]),
  "1",
  "1",
);
testAnswers(
  puzzle,
  "spares a particle whose partner is destroyed first",
  alongX([0, 1, 0], [1000, 0, 0], [1100, -1, 0]),
  "1",
  "1",
);

testRefusal(puzzle, "a vector of two", "p=<1,2,3>, v=<1,2>, a=<0,0,0>\n", 1, /expected ","/);
testRefusal(puzzle, "a huge acceleration", alongX([0, 0, 0], [1, 0, 2e9]), 2, /found 2000000000/);

const positionAt = ([p, v, a], tick) =>
  p.map((start, axis) => start + v[axis] * tick + (a[axis] * tick * (tick + 1)) / 2);

const vector = (limit) => fc.tuple(...Array(3).fill(fc.integer({ min: -limit, max: limit })));

/** Particles that are aimed to pass through one point at one tick. */
const cluster = fc
  .tuple(fc.nat(90), vector(2), fc.array(fc.tuple(vector(2), vector(1)), { maxLength: 3 }))
  .map(([tick, point, motions]) =>
    motions.map(([v, a]) => {
      const travelled = positionAt([[0, 0, 0], v, a], tick);
      return [point.map((end, axis) => end - travelled[axis]), v, a];
    }),
  );
const swarms = fc
  .array(cluster, { maxLength: 12, size: "max" })
  .map((clusters) => write(clusters.flat()))
  .filter((text) => text !== "");

function bruteForce(text) {
  const particles = text
    .split("\n")
    .map((line) => line.match(/<.*?>/g).map((part) => part.match(/-?\d+/g).map(Number)));
  const distances = particles.map((particle) =>
    positionAt(particle, 1e6).reduce((sum, value) => sum + Math.abs(value), 0),
  );
  // Two of these swarms' particles with different accelerations have parted for good by tick 200.
  // With the same, they close at a steady speed, and are followed until they have passed.
  const ticks = new Set(Array(200).keys());
  for (const [p, v] of particles) {
    for (const [q, w] of particles) {
      for (const axis of [0, 1, 2]) ticks.add((q[axis] - p[axis]) / (v[axis] - w[axis]));
    }
  }
  let living = particles;
  for (const tick of [...ticks]
    .filter((t) => Number.isInteger(t) && t >= 0)
    .sort((a, b) => a - b)) {
    const places = living.map((particle) => String(positionAt(particle, tick)));
    living = living.filter(
      (_, at) => places.indexOf(places[at]) === places.lastIndexOf(places[at]),
    );
  }
  return [distances.indexOf(Math.min(...distances)), living.length];
}

testAgainstBruteForce(puzzle, swarms, bruteForce);
