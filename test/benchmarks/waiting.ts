// How long a user waits for the command line, by the wall clock. Run it on an idle machine.
//
//   node --import ./bin/typescript.js test/benchmarks/waiting.ts FOLDER-OF-INPUTS

import { execFileSync } from "node:child_process";
import { appendFileSync, copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { packagePath } from "../../tools/base/paths.js";
import { findPuzzle } from "../../tools/workbench/puzzles/catalog.js";
import { findInput } from "../../tools/workbench/puzzles/inputs.js";

const REPEATS = 5;

const inputs = resolve(process.argv[2]);
const folder = mkdtempSync(join(tmpdir(), "tinsel-"));
const env = { ...process.env, TINSEL_CACHE: join(folder, "cache") };

function seconds(...args) {
  const start = performance.now();
  execFileSync(process.execPath, [packagePath("bin/tinsel.js"), ...args], {
    cwd: folder,
    env,
    stdio: "ignore",
  });
  return (performance.now() - start) / 1000;
}

function slowestAfter(edit) {
  const run = (_, index) => {
    edit(index);
    return seconds("run", "solver.ts", "input.txt");
  };
  return Math.max(...Array.from({ length: REPEATS }, run));
}

try {
  const show = (name, value) => console.log(`${name}: ${value.toFixed(1)} s`);
  const puzzle = findPuzzle("2024/01");
  copyFileSync(puzzle.file, join(folder, "solver.ts"));
  copyFileSync((await findInput(puzzle, inputs)).path, join(folder, "input.txt"));
  show("The first run, with an empty cache", seconds("run", "solver.ts", "input.txt"));
  const newLine = (index) => appendFileSync(join(folder, "input.txt"), `1   ${index}\r\n`);
  show("A changed input", slowestAfter(newLine));
  const newCode = (index) =>
    appendFileSync(join(folder, "solver.ts"), `console.log("${index}");\n`);
  show("An edited solver", slowestAfter(newCode));
  copyFileSync(packagePath("bench/typescript/lists.ts"), join(folder, "solver.ts"));
  show("The first run of standard TypeScript", seconds("run", "solver.ts", "input.txt"));
  show("Edited standard TypeScript", slowestAfter(newCode));
  rmSync(env.TINSEL_CACHE, { recursive: true });
  show("The whole cartridge, with an empty cache", seconds("build", "--inputs", inputs));
  show("The whole cartridge again", seconds("build", "--inputs", inputs));
} finally {
  rmSync(folder, { recursive: true });
}
