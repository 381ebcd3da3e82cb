// Opens the project around an entry file: its modules, the root that runs it, and its data files.

import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { TinselError } from "../../../base/failure.js";
import type { Describe } from "../border/description.js";
import { Border } from "../border/index.js";
import type { Source, Sources } from "../sources.js";
import { type DataFiles, findDataFiles } from "./data-files.js";
import { factsText } from "./facts.js";
import { LIBRARY_SCHEME, Modules } from "./modules.js";
import { type Outline, outlineOf, parse } from "./outline.js";
import { Reader } from "./reader.js";
import { type Form, MAIN_SPECIFIER, rootText } from "./root.js";

/** How a program takes its input. */
export interface Intake {
  form: Form;
  /** Whether it can read files or standard input, and so gets the input as it was saved. */
  readsFiles: boolean;
  /** Whether its first step is known to take the input as an argument. */
  takesArgument: boolean;
  /** The file that it names, and that an input takes the place of. */
  inputFile?: string;
}

export interface Project extends Sources {
  /** Every path that was looked for, with the hash of what it held or "" if there was no file. */
  dependencies: Record<string, string>;
  /** What the entry file exports. */
  exports: string[];
  intake: Intake;
}

const FACTS_SPECIFIER = `${LIBRARY_SCHEME}project`;
const READING_MODULE = /^(node:)?(fs|readline)(\/promises)?$|^aocrunner$/;
const READING_NAMES = ["stdin", "Deno", "Bun"];

/** Without `describe`, the modules that stand for AssemblyScript's are empty. */
export function openProject(
  entry: string,
  role: "solver" | "program",
  describe?: Describe,
): Project {
  const reader = new Reader();
  if (!reader.has(entry)) throw new TinselError("input", `There is no file ${entry}.`);
  const path = realpathSync(entry);
  const border = new Border(entry);
  const modules = new Modules(reader, dirname(path), border);
  const main = modules.file(path);
  if (typeof main === "string") throw new TinselError("compile", `${main}.`, { file: entry });

  const outlines = new Map<string, Outline>();
  const outline = survey(main, modules, outlines);
  if (describe) {
    const users = [...outlines.keys()].map((id) => modules.file(id) as Source);
    const resolve = (specifier: string, { id }: Source) => modules.resolve(specifier, id, "import");
    Object.assign(reader.dependencies, border.close(users, resolve, describe));
  }
  const form = role === "program" ? role : outline.exports.has("part1") ? "solver" : "script";
  // Tinsel is what imports a solver, so its `if (import.meta.main)` must not solve it a second time.
  main.isMain = form !== "solver";
  const readsFiles = modules.textFiles.size > 0 || [...outlines.values()].some(canRead);
  const files: DataFiles = readsFiles
    ? findDataFiles(path, outlines, modules.textFiles, reader)
    : { packed: new Map(), bases: [] };

  const exports = [...outline.exports.keys()];
  const first = outline.exports.get("parse") ?? outline.exports.get("part1");
  const takesArgument = form === "solver" && first !== "";
  const intake: Intake = { form, readsFiles, takesArgument, inputFile: files.inputFile };
  const generated = (name: string, role: Source["role"], text: string): Source => {
    const id = join(dirname(path), name);
    return { id, name, path: `/${name}`, role, text, isTypeScript: true };
  };
  const facts = factsText({ form, readsFiles, main: path, exports, files });
  const supplied = new Map([
    [MAIN_SPECIFIER, main],
    [FACTS_SPECIFIER, generated("__project.ts", "library", facts)],
  ]);
  return {
    root: generated("__entry.ts", "package", rootText(form, outline)),
    resolve: (specifier, importer, how) =>
      supplied.get(specifier) ?? modules.resolve(specifier, importer.id.split("?")[0], how),
    dependencies: reader.dependencies,
    exports,
    intake,
  };
}

/** Outlines a user's file and all the others that it leads to. */
function survey(source: Source, modules: Modules, outlines: Map<string, Outline>): Outline {
  const known = outlines.get(source.id);
  if (known) return known;
  const outline = outlineOf(parse(source.id, source.text));
  outlines.set(source.id, outline);
  for (const { specifier, how } of outline.imports) {
    const imported = modules.resolve(specifier, source.id, how);
    if (typeof imported === "string" || imported.role !== "user") continue;
    const { exports } = survey(imported, modules, outlines);
    for (const [name, type] of outline.reexports.includes(specifier) ? exports : []) {
      if (name !== "default" && !outline.exports.has(name)) outline.exports.set(name, type);
    }
  }
  return outline;
}

function canRead({ imports, names }: Outline): boolean {
  return (
    imports.some(({ specifier }) => READING_MODULE.test(specifier)) ||
    READING_NAMES.some((name) => names.has(name))
  );
}
