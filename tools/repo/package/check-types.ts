// Type-checks the TypeScript that runs on the DS, by compiling it with AssemblyScript. That
// compiler looks only at what is used, so a file that nothing uses is an error too.

import { readdirSync } from "node:fs";
import { relative, sep } from "node:path";
import { TinselError } from "../../base/failure.js";
import { packagePath, packageRoot } from "../../base/paths.js";
import { buildWasm, filesRead } from "../../toolchain/build/wasm.js";
import type { Compiled, Role } from "../../toolchain/compile/request.js";
import { checkBuiltIns, compileKernel } from "./check-runtime.js";

const FOLDERS = ["src", "examples", "bench"];
/** The JavaScript runtime, and the benchmarks in standard TypeScript, which tsc checks. */
const CHECKED_APART = /^(js|typescript|kernels\/typescript)\//;
const ENTRIES: [RegExp, Role][] = [
  [/^src\/menu\/(main|launcher)\.ts$/, "resident"],
  [/^src\/arm7\/main\.ts$/, "arm7"],
  [/^src\/\w+\/index\.ts$/, "library"],
  [/^src\/solvers\/[^/]+\/[^/]+$/, "solver"],
  [/^examples\/[^/]+\/main\.ts$/, "program"],
  [/^bench\/(?!kernels\/random)/, "solver"],
];

const files = FOLDERS.flatMap((folder) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !CHECKED_APART.test(name.replaceAll(sep, "/")))
    .map((name) => packagePath(folder, name)),
);
const nameOf = (file: string): string => relative(packageRoot, file).replaceAll(sep, "/");
const unused = new Set(files);
const problems = checkBuiltIns();

async function check(build: () => Compiled | Promise<Compiled>): Promise<void> {
  try {
    for (const file of filesRead(await build())) unused.delete(file);
  } catch (error) {
    if (!(error instanceof TinselError)) throw error;
    problems.push(error.message);
  }
}

await check(compileKernel);
for (const entry of files) {
  const role = ENTRIES.find(([pattern]) => pattern.test(nameOf(entry)))?.[1];
  if (role) await check(() => buildWasm({ entry, role }));
}
if (problems.length === 0)
  problems.push(...[...unused].map((file) => `Nothing uses ${nameOf(file)}.`));

for (const problem of problems) console.error(problem);
console.log(`Checked ${files.length} files and src/js: ${problems.length} problems.`);
process.exitCode = problems.length === 0 ? 0 : 1;
