// Reads templates, and creates files without ever replacing one.

import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeWhole } from "../../base/cache.js";
import { fileError } from "../../base/failure.js";
import { filesUnder } from "../../base/files.js";
import { packagePath } from "../../base/paths.js";
import { type Language, PROJECT_FILE } from "../../toolchain/typescript/dialect/declaration.js";

/** By path from the project's folder, with "/" between folders. */
export type Files = Map<string, string | Uint8Array>;

export interface Outcome {
  created: string[];
  /** These were there already, and are untouched. */
  kept: string[];
}

/** templates/assemblyscript has the files that differ in that language. */
export function readTemplate(name: string, language: Language): Files {
  const files = readFolder(name);
  if (language === "typescript") return files;
  files.delete(PROJECT_FILE);
  return new Map([...files, ...readFolder(join(language, name))]);
}

function readFolder(name: string): Files {
  const files: Files = new Map();
  for (const [target, path] of filesUnder(packagePath("templates", name))) {
    // npm leaves files named .gitignore out of a package.
    files.set(target.replace(/gitignore$/, ".gitignore"), readFileSync(path));
  }
  return files;
}

/** A link counts, even a broken one. */
export function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw fileError(`create ${path}`, error);
  }
}

/** Every path is checked before the first is written. */
export function createFiles(folder: string, files: Files): Outcome {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  const kept = sorted.map(([path]) => path).filter((path) => isTaken(join(folder, path)));
  const fresh = sorted.filter(([path]) => !kept.includes(path));
  for (const [path, contents] of fresh) writeWhole(join(folder, path), contents);
  return { created: fresh.map(([path]) => path), kept };
}

export function describeOutcome({ created, kept }: Outcome): string {
  const lines = [
    ...created.map((path) => `created  ${path}`),
    ...kept.map((path) => `kept     ${path}`),
  ];
  return lines.join("\n");
}
