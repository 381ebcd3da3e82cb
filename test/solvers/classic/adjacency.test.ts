import fc from "fast-check";
import { expect, test } from "vitest";
import { runSolver } from "../../../tools/test/index.js";
import { testAnswers, testRefusal, testSample } from "../kit.js";

const puzzle = "classic/adjacency";

testSample(puzzle, "011100\n101110\n110101\n111000\n010001\n001010", "9");

testAnswers(puzzle, "takes a height line", "3\nz-#\n  |\nc a\n", "001\n000\n100", "1");
testAnswers(puzzle, "counts a pair joined twice once", "a-b\n| |\n#-#\n", "01\n10", "1");
testAnswers(puzzle, "takes an edge back to its own node", "a-#\n| |\n#-#\n", "1", "1");
testRefusal(puzzle, "an edge that stops short", "a\n|\n|\n\nb\n", 3, /leads nowhere/);
testRefusal(puzzle, "an edge that ends at a bend", "2\na-b\nc-#\n", 3, /nowhere after the "#"/);
testRefusal(puzzle, "a hidden mark next to a node", "a-|b\n", 1, /leads nowhere/);
testRefusal(puzzle, "a fork", "a-#-b\n  |\n  c\n", 1, /forks at the "#" in column 3/);
testRefusal(puzzle, "a stray mark", "a-b\n  --\n", 2, /"-" in column 3 is not part of an edge/);
testRefusal(puzzle, "a node drawn twice", "a-b\n|\nb\n", 3, /a second "b"/);
testRefusal(puzzle, "a capital", "a-B\n", 1, /found "B"/);
testRefusal(puzzle, "more rows than it states", "1\na\n|\nb\n", 3, /more than the 1 rows/);

const SIDE = 4;
/** With points this far apart, the marks next to them are never crossed. */
const PITCH = 4;
const STEPS = { "-": [1, 0], "|": [0, 1], "\\": [1, 1], "/": [-1, 1] };

/** Draws edges between neighbouring points of a lattice, each of which holds a node. */
function draw(letters, strokes) {
  const rows = Array.from({ length: SIDE * PITCH }, () => Array(SIDE * PITCH).fill(" "));
  const pairs = new Set();
  for (const [x, y, mark] of strokes) {
    const [dx, dy] = STEPS[mark];
    if (x + dx < 0 || x + dx >= SIDE || y + dy >= SIDE) continue;
    for (let at = 1; at < PITCH; at++) rows[y * PITCH + at * dy][x * PITCH + at * dx] = mark;
    pairs.add(letters[y * SIDE + x] + letters[(y + dy) * SIDE + x + dx]);
  }
  for (const [point, letter] of letters.entries()) {
    rows[Math.floor(point / SIDE) * PITCH][(point % SIDE) * PITCH] = letter;
  }
  return { drawing: rows.map((row) => row.join("")).join("\n"), pairs };
}

test(`${puzzle} reads back a graph that was drawn`, async () => {
  const count = { minLength: SIDE * SIDE, maxLength: SIDE * SIDE };
  const stroke = fc.tuple(fc.nat(SIDE - 1), fc.nat(SIDE - 1), fc.constantFrom(..."-|/\\"));
  const reads = fc.asyncProperty(
    fc.shuffledSubarray([..."abcdefghijklmnopqrstuvwxyz"], count),
    fc.array(stroke, { maxLength: 80, size: "max" }),
    async (letters, strokes) => {
      const { drawing, pairs } = draw(letters, strokes);
      const nodes = letters.toSorted();
      const row = (a) => nodes.map((b) => Number(pairs.has(a + b) || pairs.has(b + a))).join("");
      expect(await runSolver(puzzle, drawing, { on: "node" })).toMatchObject({
        part1: nodes.map(row).join("\n"),
        part2: String(pairs.size),
      });
    },
  );
  await fc.assert(reads, { seed: 1225, numRuns: 20, endOnFailure: true });
});
