// The worst emulated time and heap of each solver that searches, on generated inputs of the real
// size, awkward ones included. Each must be answered within the limit.
//
//   node --import ./bin/typescript.js test/benchmarks/awkward.ts [SEEDS] [PREFIX...]

import { formatBytes, formatTable, formatTime } from "../../tools/cli/format.js";
import { clearProgress, showProgress } from "../../tools/cli/progress.js";
import { runSolver } from "../../tools/test/index.js";
import year2022 from "./awkward/2022.js";
import year2024 from "./awkward/2024.js";
import year2025 from "./awkward/2025.js";
import others from "./awkward/others.js";
import { seed } from "./awkward/random.js";

const LIMIT_MS = 3000;
const [seeds = 2, ...prefixes] = process.argv.slice(2);

const rows = [["Puzzle", "Inputs", "Worst time", "Worst heap", "No part 2", ""]];
for (const [puzzle, kinds] of Object.entries({
  ...year2022,
  ...year2024,
  ...year2025,
  ...others,
})) {
  if (prefixes.length > 0 && !prefixes.some((prefix) => puzzle.startsWith(prefix))) continue;
  for (const [kind, generate] of Object.entries(kinds)) {
    showProgress(`${puzzle}: ${kind}`);
    const inputs = new Set();
    for (let number = 0; number < Number(seeds); number++) {
      seed(number);
      inputs.add(generate());
    }
    let [ms, bytes, unanswered, problem] = [0, 0, 0, ""];
    for (const input of inputs) {
      try {
        const { deviceMs, peakHeapBytes, notes } = await runSolver(puzzle, input, { timeout: 10 });
        ms = Math.max(ms, deviceMs.total);
        bytes = Math.max(bytes, peakHeapBytes);
        if (notes.some((note) => note.startsWith("Part 2 has no answer"))) unanswered++;
      } catch (error) {
        problem = error.message;
      }
    }
    if (ms > LIMIT_MS) problem ||= "MISSED";
    const without = unanswered > 0 ? `${unanswered} of ${inputs.size}` : "";
    rows.push([puzzle, kind, formatTime(ms), formatBytes(bytes), without, problem]);
  }
}

clearProgress();
const failed = rows.slice(1).filter((row) => row.at(-1) !== "").length;
console.log(formatTable(rows, [0, 1, 5]));
console.log(`${rows.length - 1 - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
