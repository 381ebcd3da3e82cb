// npm's `prepare` step: fills dist/, from which an installed package runs. A checkout runs tools/.

import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { packagePath } from "../../base/paths.js";
import { shipCompiler, shipCores } from "./ship.js";

const require = createRequire(import.meta.url);
const EMITTED_DESPITE_ERRORS = 2;

/** Only emits: an error is the type check's to report, and must not fail `npm ci`. */
function emit(config: string): void {
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  const { status } = spawnSync(process.execPath, [tsc, "--project", config, "--noCheck"], {
    // `npm pack` prints the tarball's name on standard output, and scripts read it.
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status === 0 || status === EMITTED_DESPITE_ERRORS) return;
  throw new Error(`TypeScript could not build ${config}.`);
}

rmSync(packagePath("dist"), { recursive: true, force: true });
shipCores();
shipCompiler();
emit(packagePath("tsconfig.json"));
// Editors read declarations, since tsc would find fault with the library's AssemblyScript.
emit(packagePath("tools", "repo", "package", "tsconfig.types.json"));
