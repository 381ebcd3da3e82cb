// Runs a file of src/js in the build itself. It must be one that does not use the kernel.

import { compileFunction } from "node:vm";
import { librarySource, resolveInLibrary } from "../library.js";
import { ts } from "../parse/compiler.js";
import type { Source } from "../sources.js";

const loaded = new Map<string, object>();

function load(source: Source): object {
  const known = loaded.get(source.id);
  if (known) return known;
  const exported = {};
  loaded.set(source.id, exported);
  const { outputText } = ts.transpileModule(source.text, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const run = compileFunction(outputText, ["exports", "require"], { filename: source.id });
  run(exported, (specifier: string) => {
    const imported = resolveInLibrary(specifier, source);
    if (!imported) throw new Error(`${source.name} cannot import ${specifier}.`);
    return load(imported);
  });
  return exported;
}

/** `name` is a path within src/js, with no extension. */
export function loadFromLibrary<Exports>(name: string): Exports {
  return load(librarySource(name)) as Exports;
}
