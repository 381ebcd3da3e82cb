// Questions about the file system.

import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { TinselError } from "./failure.js";

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function checkFolder(path: string): void {
  if (!isFolder(path)) throw new TinselError("input", `There is no folder ${path}.`);
}

/** Every file at any depth, in order: its name there, with "/" between folders, and its path. */
export function filesUnder(folder: string): Map<string, string> {
  checkFolder(folder);
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  // Not `isFile`: a broken link is to be an error, and not a file that is silently left out.
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return new Map(files.map((name) => [name.replaceAll(sep, "/"), join(folder, name)]));
}
