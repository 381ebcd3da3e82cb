// npm's `prepare` step: fills dist/, from which an installed package runs. A checkout runs tools/.

import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { archiveInPackage, archiveShipped } from "../emulator/core-files.js";
import { EMULATOR_NAMES } from "../emulator/cores.js";
import { packagePath } from "../paths.js";

const require = createRequire(import.meta.url);

/** Only emits: a type error is the type check's to report, and must not fail `npm ci`. */
function emit(config: string): void {
  const tsc = join(dirname(require.resolve("typescript/package.json")), "bin", "tsc");
  const { status } = spawnSync(process.execPath, [tsc, "--project", config, "--noCheck"], {
    // `npm pack` prints the tarball's name on standard output, and scripts read it.
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) throw new Error(`TypeScript could not build ${config}.`);
}

/**
 * Each core's package depends on every other EmulatorJS core, 330 MB in all, and our `overrides`
 * entry stops that in a checkout only. So the cores are development dependencies, and an installed
 * package gets just the two archives that it runs.
 */
function shipCores(): void {
  const notice = ["These archives are unchanged copies, each with its licence (the GPL) inside."];
  for (const core of EMULATOR_NAMES) {
    const archive = archiveInPackage(core);
    cpSync(archive, archiveShipped(core));
    const manifest = JSON.parse(readFileSync(join(dirname(archive), "package.json"), "utf8"));
    notice.push(`${manifest.name} ${manifest.version}, source: ${manifest.repository.url}`);
  }
  notice.push("Both include RetroArch, and are built by https://github.com/EmulatorJS/build");
  writeFileSync(join(dirname(archiveShipped("melonds")), "NOTICE.txt"), `${notice.join("\n")}\n`);
}

rmSync(packagePath("dist"), { recursive: true, force: true });
emit(packagePath("tsconfig.json"));
shipCores();
