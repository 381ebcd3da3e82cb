// A new project's package.json.

import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { packagePath, packageRoot } from "../../base/paths.js";
import { shellWord } from "./shell-word.js";

const PACKAGE = "tinsel-ds";
const FILE = "file:";
/** A git URL, a shorthand for one, or the address of a tarball. A version has no ":" or "/". */
const LOCATION = /[:/]/;

const MAX_NAME_LENGTH = 40;
/** From the test script that `npm init` writes. */
const NPM_PLACEHOLDER = "no test specified";

interface Manifest {
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const SCRIPTS = { test: "vitest run", types: "tsc -p . && tsc -p src" };

/** The tools that a project needs besides Tinsel, at the versions that Tinsel is tested with. */
function toolVersions(): Record<string, string> {
  const ours = readManifest(packagePath("package.json")).devDependencies ?? {};
  return Object.fromEntries(
    ["@types/node", "typescript", "vitest"].map((name) => [name, ours[name]]),
  );
}

/** The folder's name as npm and a file system both accept it. */
export function projectName(folder: string): string {
  const name = basename(folder)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, MAX_NAME_LENGTH)
    .replace(/^-|-$/g, "");
  return name === "" || name === PACKAGE ? "ds-project" : name;
}

export function projectManifest(folder: string): string {
  const manifest = {
    name: projectName(folder),
    private: true,
    type: "module",
    scripts: SCRIPTS,
    devDependencies: { [PACKAGE]: whereFrom(folder), ...toolVersions() },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** The npm commands that give a package.json of the user's own what a project needs. */
export function completingCommands(folder: string): string[] {
  const { dependencies, devDependencies, scripts } = readManifest(join(folder, "package.json"));
  const installed = { ...dependencies, ...devDependencies };
  const missing = Object.entries({ [PACKAGE]: whereFrom(folder), ...toolVersions() })
    .filter(([name]) => !installed[name])
    .map(([name, version]) => shellWord(`${name}@${version}`));
  const unset = Object.entries(SCRIPTS)
    .filter(([name]) => !scripts?.[name] || scripts[name].includes(NPM_PLACEHOLDER))
    .map(([name, script]) => shellWord(`scripts.${name}=${script}`));
  return [
    ...(unset.length > 0 ? [`npm pkg set ${unset.join(" ")}`] : []),
    missing.length > 0 ? `npm install --save-dev ${missing.join(" ")}` : "npm install",
  ];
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
    return JSON.parse(readFileSync(path, "utf8")) ?? {};
  } catch {
    return {};
  }
}
