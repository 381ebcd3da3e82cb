// Emulated times on generated inputs, each against its limit: how solvers scale, the classics on
// large maps, and everyday style. Emulation is exact, so the figures do not depend on the machine.
//
//   node --import ./bin/typescript.js test/benchmarks/generated.ts

import { packagePath } from "../../tools/base/paths.js";
import { formatTable } from "../../tools/cli/format.js";
import { runSolver } from "../../tools/test/index.js";

let state = 1225;
function below(limit) {
  state = (state * 48271) % 0x7fffffff;
  return Math.floor((state / 0x7fffffff) * limit);
}

const lines = (length, line, between = "\n") => Array.from({ length }, line).join(between);

/** By puzzle: an input of `times` the usual size. */
const SCALED = {
  "2024/01": (times) =>
    lines(1000 * times, () => `${10000 + below(90000)}   ${10000 + below(90000)}`),
  "2022/01": (times) =>
    lines(250 * times, () => lines(1 + below(15), () => 1000 + below(9000)), "\n\n"),
  "2025/05": (times) => {
    const id = () => below(5e14);
    const range = (start) => `${start}-${start + below(5e12 / times)}`;
    return `${lines(190 * times, () => range(id()))}\n\n${lines(1000 * times, id)}`;
  },
};

const LAST = 99;
/** 100x100, from the top left to `goal` at the bottom right, which `walledIn` cuts off. */
function map(goal, cell, walledIn = false) {
  const at = (x, y) => {
    if (x + y === 0) return "S";
    if (x + y === 2 * LAST) return goal;
    return walledIn && x + y === 2 * LAST - 1 ? "#" : cell(x, y);
  };
  return lines(LAST + 1, (_, y) => lines(LAST + 1, (_, x) => at(x, y), ""));
}
const snake = (x, y) => y % 2 === 1 && y < LAST && x !== (y % 4 === 1 ? LAST : 0);
const chequer = (x, y) => ((x + y) % 2 === 1 ? "*" : ".");
const paths = (vortex, ...rest) => `vortex ${vortex}\n${map("E", ...rest)}`;

const LIMITED = [
  ["classic/karel", "an open hall, the beeper walled in", map("B", () => ".", true), 1000],
  ["classic/karel", "one winding corridor", map("B", (x, y) => (snake(x, y) ? "#" : ".")), 1000],
  [
    "classic/paths",
    "random vortices, the end walled in",
    paths(9, () => ".*"[below(2)], true),
    1000,
  ],
  [
    "classic/paths",
    "negative vortices, no cycle",
    paths(-1, (x, y) => (below(3) ? chequer(x, y) : ".")),
    1000,
  ],
  ["classic/paths", "negative cycles everywhere", paths(-3, () => "...*"[below(4)]), 5000],
  [
    "classic/paths",
    "one negative cycle, far off",
    paths(-1, (x, y) => (x === 98 && y === 98 ? "*" : chequer(x, y))),
    5000,
  ],
];

const rows = [["Case", "Measured", "Limit", ""]];
function record(name, value, limit, unit) {
  rows.push([name, value.toFixed(1) + unit, limit + unit, value <= limit ? "" : "MISSED"]);
}

for (const [puzzle, input] of Object.entries(SCALED)) {
  const usual = await runSolver(puzzle, input(1));
  const large = await runSolver(puzzle, input(10));
  record(
    `${puzzle}, ten times the input: time`,
    large.deviceMs.total / usual.deviceMs.total,
    15,
    "x",
  );
  record(
    `${puzzle}, ten times the input: memory`,
    large.peakHeapBytes / usual.peakHeapBytes,
    15,
    "x",
  );
}
for (const [puzzle, name, input, limit] of LIMITED) {
  const { deviceMs, part1 } = await runSolver(puzzle, input);
  record(`${puzzle}, 100x100: ${name} (${part1})`, deviceMs.total, limit, " ms");
}
const everyday = await runSolver(packagePath("bench/everyday.ts"), SCALED["2024/01"](1));
record("2024/01 in everyday style", everyday.deviceMs.total, 80, " ms");

const failed = rows.filter((row) => row[3] === "MISSED").length;
console.log(formatTable(rows));
console.log(`${rows.length - 1 - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
