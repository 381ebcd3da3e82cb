import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2025/12";
const CORNER = "0:\n##.\n#..\n...\n\n";

testSample(puzzle, "4");
testAnswers(puzzle, "searches a wide region", `${CORNER}40x40: 300\n`, "1");

testRefusal(puzzle, "shapes out of order", `${CORNER}2:\n###\n###\n###\n\n3x3: 1 0`, 6, /"1:/);
testRefusal(puzzle, "a wide shape", "0:\n###\n####\n###\n\n3x3: 1\n", 3, /end of the line/);
testRefusal(puzzle, "an empty shape", "0:\n...\n...\n...\n\n3x3: 1\n", 2, /no "#"/);
testRefusal(puzzle, "a count too many", `${CORNER}3x3: 1\n3x3: 1 1\n`, 7, /end of the line/);
testRefusal(puzzle, "a huge open case", `${CORNER}3x3: 1\n900x900: 200000\n`, 7, /too large/);

const shape = fc
  .subarray([...Array(9).keys()], { minLength: 3, maxLength: 7 })
  .map((cells) => [0, 3, 6].map((row) => [0, 1, 2].map((x) => ".#"[+cells.includes(row + x)])));
const side = fc.integer({ min: 2, max: 5 });
const region = fc
  .tuple(side, side, fc.nat(2), fc.nat(2))
  .map(([width, height, ...counts]) => `${width}x${height}: ${counts.join(" ")}`);
const farms = fc
  .noBias(fc.tuple(fc.array(region, { minLength: 6, maxLength: 6 }), shape, shape))
  .map(([regions, ...shapes]) =>
    [
      ...shapes.map((rows, id) => `${id}:\n${rows.map((row) => row.join("")).join("\n")}\n`),
      ...regions,
    ].join("\n"),
  );

/** Every way to lay `cells` in the region, as bit masks. */
function placements(cells, width, height) {
  const masks = new Set();
  let form = cells;
  for (let turn = 0; turn < 8; turn++) {
    form = form.map(([x, y]) => (turn === 4 ? [y, x] : [2 - y, x]));
    for (let top = -2; top < height; top++) {
      for (let left = -2; left < width; left++) {
        const laid = form.map(([x, y]) => [x + left, y + top]);
        if (laid.some(([x, y]) => x < 0 || y < 0 || x >= width || y >= height)) continue;
        masks.add(laid.reduce((mask, [x, y]) => mask | (1 << (y * width + x)), 0));
      }
    }
  }
  return [...masks];
}

function packs([first, ...rest]) {
  const without = (taken) => rest.map((masks) => masks.filter((mask) => (mask & taken) === 0));
  return !first || first.some((mask) => packs(without(mask)));
}

testAgainstBruteForce(puzzle, farms, (text) => {
  const sections = text.split("\n\n").map((section) => section.split("\n"));
  const regions = sections.pop().map((line) => line.match(/\d+/g).map(Number));
  const shapes = sections.map(([, ...rows]) =>
    rows.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === "#" ? [[x, y]] : []))),
  );
  const holds = ([width, height, ...counts]) =>
    packs(counts.flatMap((count, id) => Array(count).fill(placements(shapes[id], width, height))));
  return [regions.filter(holds).length];
});
