// Copies into dist/ the parts of other packages that an installed Tinsel runs. Those packages are
// development dependencies, because the rest of them is far larger than what we use.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../base/paths.js";
import { archiveInPackage, archiveShipped } from "../../emulator/core-files.js";
import { EMULATOR_NAMES } from "../../emulator/cores.js";

/** Binaryen's package carries the same 13 MB again in each of its command-line tools. */
const COMPILER_FILES = {
  assemblyscript: [
    "LICENSE",
    "NOTICE",
    "dist/asc.js",
    "dist/assemblyscript.js",
    "lib/binaryen.js",
    "std/assembly/index.d.ts",
  ],
  binaryen: ["LICENSE", "index.js"],
  long: ["LICENSE", "index.js"],
  "typescript-api": ["LICENSE.txt", "ThirdPartyNoticeText.txt", "lib/typescript.js"],
};

/** TypeScript's declarations of JavaScript's built-ins, by which a file's language may be told. */
function builtInTypesOf(name: string): string[] {
  if (name !== "typescript-api") return [];
  return readdirSync(packagePath("node_modules", name, "lib"))
    .filter((file) => /^lib\.(es|decorators)/.test(file) && !file.includes(".full."))
    .map((file) => `lib/${file}`);
}

/** Node finds them, unchanged, in dist/node_modules. */
export function shipCompiler(): void {
  for (const [name, files] of Object.entries(COMPILER_FILES)) {
    for (const file of ["package.json", ...files, ...builtInTypesOf(name)]) {
      cpSync(packagePath("node_modules", name, file), packagePath("dist/node_modules", name, file));
    }
  }
}

/**
 * Each core's package depends on every other EmulatorJS core, and our `overrides` entry stops that
 * in a checkout only.
 */
export function shipCores(): void {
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
