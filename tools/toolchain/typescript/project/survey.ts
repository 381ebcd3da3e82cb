// Reads the user's own files ahead of the compiler, from the entry on.

import type * as TS from "typescript-api";
import type { Source } from "../sources.js";
import type { Modules } from "./modules.js";
import { type Outline, outlineOf, parse } from "./outline.js";

export interface Survey {
  /** The entry's, with what it has from `export *`. */
  main: Outline;
  /** By path. */
  outlines: Map<string, Outline>;
  files: TS.SourceFile[];
  /** Whether they import code that has not been read, and might do anything. */
  hasPackages: boolean;
}

export function surveyFrom(entry: Source, modules: Modules): Survey {
  const outlines = new Map<string, Outline>();
  const files: TS.SourceFile[] = [];
  let hasPackages = false;
  const visit = (source: Source): Outline => {
    const known = outlines.get(source.id);
    if (known) return known;
    const file = parse(source.id, source.text);
    const outline = outlineOf(file);
    files.push(file);
    outlines.set(source.id, outline);
    for (const { specifier, how } of outline.imports) {
      const imported = modules.resolve(specifier, source.id, how);
      if (typeof imported === "string") continue;
      hasPackages ||= imported.role === "package" && !/^(\.|lodash)/.test(specifier);
      if (imported.role !== "user") continue;
      const { exports } = visit(imported);
      for (const [name, type] of outline.reexports.includes(specifier) ? exports : []) {
        if (name !== "default" && !outline.exports.has(name)) outline.exports.set(name, type);
      }
    }
    return outline;
  };
  const main = visit(entry);
  return { main, outlines, files, hasPackages };
}
