import fc from "fast-check";
import {
  testAgainstBruteForce,
  testAnswers,
  testExampleSize,
  testRefusal,
  testSample,
} from "../kit.js";

const puzzle = "2025/08";

testSample(puzzle, "17160", "344862");
testAnswers(puzzle, "joins fewer than 1000 pairs", "2,0,0\n30,0,0\n3,0,0\n", "3", "90");
// Rows of 4, 3 and 2 boxes have ten pairs within them, and a last box lies far off.
const ROWS = [0, 1, 2, 3, 100, 101, 102, 300, 301, 900].map((x) => `${x},0,0`).join("\n");
testExampleSize(puzzle, ROWS, "24", "270900", "pairs=10");
testAnswers(puzzle, "joins boxes that all coincide", "7,7,7\n".repeat(200), "200", "49");

testRefusal(puzzle, "a point in a plane", "1,2,3\n4,5\n", 2, /expected ","/);
testRefusal(puzzle, "a lone box", "1,2,3\n", 1, /a second box/);
testRefusal(puzzle, "a box too far out", "1,2,3\n4,5,600000000\n", 2, /found 600000000/);

// Clusters leave several groups after 1000 pairs, and a small unit makes many lengths equal.
const point = (most) => fc.noBias(fc.tuple(fc.nat(most), fc.nat(most), fc.nat(most)));
const cluster = fc
  .tuple(point(60), fc.array(point(9), { minLength: 2, maxLength: 40, size: "max" }))
  .map(([centre, points]) => points.map((offset) => offset.map((at, axis) => at + centre[axis])));
const spaces = fc
  .tuple(fc.array(cluster, { minLength: 4, maxLength: 8 }), fc.constantFrom(1, 1000, -7_000_000))
  .map(([clusters, unit]) =>
    clusters
      .flat()
      .map((box) => box.map((at) => at * unit).join(","))
      .join("\n"),
  );

function bruteForce(text) {
  const boxes = text.split("\n").map((line) => line.split(",").map(BigInt));
  const length = (a, b) => a.reduce((sum, at, axis) => sum + (at - b[axis]) ** 2n, 0n);
  const pairs = boxes
    .flatMap((box, a) => boxes.slice(a + 1).map((other, b) => [length(box, other), a, a + 1 + b]))
    .sort((a, b) => Number(a[0] - b[0]));
  let groups = boxes.map((_, index) => index);
  let [product, last] = [0, 0n];
  pairs.forEach(([, a, b], index) => {
    if (groups[a] !== groups[b]) {
      groups = groups.map((group) => (group === groups[a] ? groups[b] : group));
      last = boxes[a][0] * boxes[b][0];
    }
    if (index !== Math.min(1000, pairs.length) - 1) return;
    const sizes = [...new Set(groups)].map((id) => groups.filter((group) => group === id).length);
    product = sizes
      .sort((x, y) => y - x)
      .slice(0, 3)
      .reduce((x, y) => x * y);
  });
  return [product, last];
}

testAgainstBruteForce(puzzle, spaces, bruteForce, 15, { pairs: 1000 });
