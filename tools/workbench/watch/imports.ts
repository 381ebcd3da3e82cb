// Finds the files to watch for a solver or a program. It reads the text and does not ask the
// compiler, because the list is needed most while the code does not compile.

import { dirname, join, resolve } from "node:path";
import { isInstalled, packagePath } from "../../base/paths.js";
import { readIfFile } from "../../toolchain/compile/sources.js";

const IMPORT = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;
const PACKAGE_PREFIX = "tinsel-ds/";
const IMAGE = /\.(png|bmp)$/i;

/** The entries and all that they import, whether or not those files exist yet. */
export function importedFiles(...entries: string[]): string[] {
  const files = new Set(entries.map((entry) => resolve(entry)));
  for (const file of files) {
    const text = file.endsWith(".ts") ? (readIfFile(file)?.toString() ?? "") : "";
    for (const [, name] of text.matchAll(IMPORT)) {
      const stem = locate(name, file);
      if (stem === undefined) continue;
      const index = join(stem, "index.ts");
      if (IMAGE.test(stem)) files.add(stem);
      else files.add(readIfFile(index) ? index : `${stem}.ts`);
    }
  }
  return [...files];
}

/** An installed package does not change, but a checkout's library may. */
function locate(name: string, importer: string): string | undefined {
  if (name.startsWith(".")) return resolve(dirname(importer), name);
  if (isInstalled || !name.startsWith(PACKAGE_PREFIX)) return undefined;
  return packagePath("src", name.slice(PACKAGE_PREFIX.length));
}
