// A new project's package.json.

import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { packagePath, packageRoot } from "../paths.js";

const PACKAGE = "tinsel-ds";
const FILE = "file:";
/** A git URL, a shorthand for one, or the address of a tarball. A version has no ":" or "/". */
const LOCATION = /[:/]/;

interface Manifest {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const SCRIPTS = { test: "vitest run", types: "tsc -p . && tsc -p src" };

/** The tools that a project needs besides Tinsel, at the versions that Tinsel is tested with. */
export function toolVersions(): Record<string, string> {
  const { typescript, vitest } = readManifest(packagePath("package.json")).devDependencies ?? {};
  return { typescript, vitest };
}

export function projectManifest(folder: string, scripts: Record<string, string> = {}): string {
  const name = basename(folder)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
  const manifest = {
    name: name === "" || name === PACKAGE ? "ds-project" : name,
    private: true,
    type: "module",
    scripts: { ...scripts, ...SCRIPTS },
    devDependencies: { [PACKAGE]: whereFrom(folder), ...toolVersions() },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/**
 * Tinsel is in no registry, so a project in `folder` must name the place that the copy at `root`
 * came from: the tarball or URL if the project around that copy says, and else the copy itself.
 */
export function whereFrom(folder: string, root = packageRoot): string {
  const fromFolder = (path: string) => FILE + (relative(folder, path).replaceAll(sep, "/") || ".");
  if (basename(dirname(root)) !== "node_modules") return fromFolder(root);
  const owner = dirname(dirname(root));
  const { dependencies, devDependencies } = readManifest(join(owner, "package.json"));
  const source = devDependencies?.[PACKAGE] ?? dependencies?.[PACKAGE] ?? "";
  if (source.startsWith(FILE)) return fromFolder(resolve(owner, source.slice(FILE.length)));
  return LOCATION.test(source) ? source : fromFolder(root);
}

/** A global install has no manifest around it. */
function readManifest(path: string): Manifest {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return {};
  }
}
