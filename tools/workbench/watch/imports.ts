// Finds the files to watch for a solver or a program. It reads the text and does not ask the
// compiler, because the list is needed most while the code does not compile.

import { dirname, join, resolve } from "node:path";
import { TinselError } from "../../base/failure.js";
import { isInstalled, packagePath } from "../../base/paths.js";
import { plainLanguage } from "../../toolchain/build/language.js";
import { readIfFile } from "../../toolchain/compile/sources.js";
import { openProject } from "../../toolchain/typescript/project/index.js";
import { isInPackage } from "../../toolchain/typescript/project/paths.js";
import { isListing } from "../../toolchain/typescript/project/reader.js";

const IMPORT = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;
const PACKAGE_PREFIX = "tinsel-ds/";
const IMAGE = /\.(png|bmp)$/i;
const SETTINGS_FILE = /(^|[\\/])(package|[jt]sconfig)\.json$/;

/** The entries and all that they import, whether or not those files exist yet. */
export function importedFiles(...entries: string[]): string[] {
  const paths = entries.map((entry) => resolve(entry));
  return [...new Set([...filesNamedInText(paths), ...paths.flatMap(projectFiles)])];
}

/** What standard TypeScript would read, data included. A file with errors still has an outline. */
function projectFiles(entry: string): string[] {
  try {
    if (plainLanguage({ entry, role: "solver" }) === "assemblyscript") return [];
    const { dependencies, intake } = openProject(entry, "solver");
    const isWanted = (path: string): boolean =>
      !isListing(path) && !isInPackage(path) && (!!dependencies[path] || !SETTINGS_FILE.test(path));
    const input = intake.inputFile ?? join(dirname(entry), "input.txt");
    return [...Object.keys(dependencies).filter(isWanted), ...(intake.readsFiles ? [input] : [])];
  } catch (error) {
    if (error instanceof TinselError) return [];
    throw error;
  }
}

function filesNamedInText(entries: string[]): string[] {
  const files = new Set(entries);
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
