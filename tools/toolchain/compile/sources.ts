// Maps the compiler's paths to files. Its paths say nothing of where the package or the project
// lies, so the same sources give the same bytes anywhere.

import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { packagePath } from "../../base/paths.js";

export const LIBRARY_PREFIX = "~lib/";
const PACKAGE_PREFIX = "~lib/tinsel-ds/";
/** A file directly under ~lib/ has its exports made global. */
export const GLOBALS_PATH = "~lib/tinsel.ts";
export const ENTRY_PATH = "__entry.ts";
export const RUNTIME_ENTRY_PATH = `${PACKAGE_PREFIX}runtime/entry.ts`;

export function readIfFile(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** The compiler's path for the file that a build starts from. */
export function compilerPath(entry: string): string {
  const inSrc = relative(packagePath("src"), entry);
  const outside = inSrc.startsWith("..") || isAbsolute(inSrc);
  return outside ? basename(entry) : PACKAGE_PREFIX + inSrc.split(sep).join("/");
}

/** The files that a compiler's path may stand for, in the order to try them. */
export function filesFor(path: string, entry: string): string[] {
  if (path === GLOBALS_PATH) return [packagePath("src", "runtime", "globals.ts")];
  if (path.startsWith(PACKAGE_PREFIX)) {
    return [packagePath("src", path.slice(PACKAGE_PREFIX.length))];
  }
  if (!path.startsWith(LIBRARY_PREFIX)) return [resolve(dirname(entry), path)];
  const files: string[] = [];
  for (let folder = dirname(entry); folder !== dirname(folder); folder = dirname(folder)) {
    files.push(join(folder, "node_modules", path.slice(LIBRARY_PREFIX.length)));
  }
  return files;
}

/** Who wrote a file: AssemblyScript, this package, or whoever wrote the solver or program. */
export type Origin = "standard" | "library" | "user";

export interface SourceFile {
  /** As crash screens and line tables show it. A user's file is relative to the entry's folder. */
  name: string;
  origin: Origin;
}

export function describeSource(path: string, isStandard: boolean): SourceFile {
  if (isStandard) return { name: `std/${path.slice(LIBRARY_PREFIX.length)}`, origin: "standard" };
  if (path === GLOBALS_PATH) return { name: "src/runtime/globals.ts", origin: "library" };
  if (path === ENTRY_PATH) return { name: path, origin: "library" };
  if (!path.startsWith(PACKAGE_PREFIX)) return { name: path, origin: "user" };
  const name = `src/${path.slice(PACKAGE_PREFIX.length)}`;
  return { name, origin: name.startsWith("src/solvers/") ? "user" : "library" };
}

/** A file's path as the user can open it from the current folder. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith("..") ? path : near;
}

/** From a name in a site table or a line table to a path that the user can open. */
export function locateSource(name: string, entry: string): string {
  const users = resolve(dirname(entry), name);
  if (existsSync(users) || !/^(src|std)\//.test(name)) return shownPath(users);
  return name.startsWith("src/") ? shownPath(packagePath(name)) : name;
}
