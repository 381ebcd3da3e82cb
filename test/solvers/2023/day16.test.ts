import fc from "fast-check";
import { testAgainstBruteForce, testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "2023/16";

testSample(puzzle, "341", "365");

testAnswers(puzzle, "follows a beam round a ring of mirrors", "..\\.\n./-\\\n.\\./\n", "9", "9");
testRefusal(puzzle, "a wall", "..|\n.#.\n", 2, /found "#"/);
testRefusal(puzzle, "a short row", "..|\n.-\n...\n", 2, /a row of 3 cells, found 2/);

const fields = fc
  .tuple(fc.integer({ min: 1, max: 14 }), fc.integer({ min: 1, max: 14 }), fc.nat(12))
  .chain(([width, height, dots]) => {
    const tile = fc.constantFrom(..."/\\|-", ...".".repeat(dots));
    const row = fc.string({ unit: tile, minLength: width, maxLength: width });
    return fc.array(row, { minLength: height, maxLength: height });
  })
  .map((rows) => rows.join("\n"));

function energised(rows, first) {
  const seen = new Set();
  const lit = new Set();
  const beams = [first];
  for (const [x, y, dx, dy] of beams) {
    const tile = rows[y]?.[x];
    if (!tile || seen.has(`${x} ${y} ${dx} ${dy}`)) continue;
    seen.add(`${x} ${y} ${dx} ${dy}`);
    lit.add(`${x} ${y}`);
    const go = (across, down) => beams.push([x + across, y + down, across, down]);
    const splits = tile === (dx ? "|" : "-");
    if (tile === "/" || splits) go(-dy, -dx);
    if (tile === "\\" || splits) go(dy, dx);
    if (!splits && !"/\\".includes(tile)) go(dx, dy);
  }
  return lit.size;
}

function bruteForce(text) {
  const rows = text.split("\n");
  const entries = [
    ...rows.map((_, y) => [0, y, 1, 0]),
    ...rows.map((row, y) => [row.length - 1, y, -1, 0]),
    ...[...rows[0]].map((_, x) => [x, 0, 0, 1]),
    ...[...rows[0]].map((_, x) => [x, rows.length - 1, 0, -1]),
  ];
  const counts = entries.map((entry) => energised(rows, entry));
  return [counts[0], Math.max(...counts)];
}

testAgainstBruteForce(puzzle, fields, bruteForce, 40);
