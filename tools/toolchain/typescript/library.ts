// The files of src/js: AssemblyScript at the bottom, and built-ins in standard TypeScript above it.

import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { isFile } from "../../base/files.js";
import { packagePath } from "../../base/paths.js";
import type { Source } from "./sources.js";

const KERNEL = /^(js\/(layout|kernel|fast)|runtime)\//;

/** `name` is a path within src/js, with no extension. */
export function librarySource(name: string): Source {
  const source = sourceAt(packagePath("src", "js", name));
  if (!source) throw new Error(`There is no src/js/${name}.ts.`);
  return source;
}

/** What a relative import in a file of src/js stands for. */
export function resolveInLibrary(specifier: string, importer: Source): Source | undefined {
  return sourceAt(resolve(dirname(importer.id), specifier));
}

function sourceAt(stem: string): Source | undefined {
  const id = [`${stem}.ts`, resolve(stem, "index.ts")].find(isFile);
  if (!id) return undefined;
  const inSrc = relative(packagePath("src"), id).replaceAll(sep, "/");
  return {
    id,
    name: `src/${inSrc}`,
    path: `/src/${inSrc}`,
    role: KERNEL.test(inSrc) ? "kernel" : "library",
    text: readFileSync(id, "utf8"),
    isTypeScript: true,
    specifier: `tinsel-ds/${inSrc.slice(0, -".ts".length)}`,
  };
}
