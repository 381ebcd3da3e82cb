// Opens the project around an entry file: its modules, the root that runs it, and its data files.

import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { TinselError } from "../../../base/failure.js";
import type { Describe } from "../border/description.js";
import { Border } from "../border/index.js";
import type { Source, Sources } from "../sources.js";
import { findDataFiles, NO_FILES } from "./data-files.js";
import { factsText } from "./facts.js";
import { findMissingMember } from "./members.js";
import { LIBRARY_SCHEME, Modules } from "./modules.js";
import type { Outline } from "./outline.js";
import { Reader } from "./reader.js";
import { type Form, MAIN_SPECIFIER, rootText } from "./root.js";
import { surveyFrom } from "./survey.js";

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

  const survey = surveyFrom(main, modules);
  const { main: outline, outlines } = survey;
  if (describe) {
    const users = [...outlines.keys()].map((id) => modules.file(id) as Source);
    const resolve = (specifier: string, { id }: Source) => modules.resolve(specifier, id, "import");
    Object.assign(reader.dependencies, border.close(users, resolve, describe));
  }
  const form = role === "program" ? role : outline.exports.has("part1") ? "solver" : "script";
  // Tinsel is what imports a solver, so its `if (import.meta.main)` must not solve it a second time.
  main.isMain = form !== "solver";
  const readsFiles = modules.textFiles.size > 0 || [...outlines.values()].some(canRead);
  const files = readsFiles ? findDataFiles(path, outlines, modules.textFiles, reader) : NO_FILES;

  const exports = [...outline.exports.keys()];
  const first = outline.exports.get("parse") ?? outline.exports.get("part1");
  const takesArgument = form === "solver" && first !== "";
  const intake: Intake = { form, readsFiles, takesArgument, inputFile: files.inputs[0] };
  const generated = (name: string, role: Source["role"], text: string): Source => {
    const id = join(dirname(path), name);
    return { id, name, path: `/${name}`, role, text, isTypeScript: true };
  };
  let facts: Source | undefined;
  const resolve: Sources["resolve"] = (specifier, importer, how) => {
    if (specifier === FACTS_SPECIFIER) {
      facts ??= generated(
        "__project.ts",
        "library",
        factsText({ form, readsFiles, main: path, survey, files }),
      );
      return facts;
    }
    if (specifier !== MAIN_SPECIFIER)
      return modules.resolve(specifier, importer.id.split("?")[0], how);
    const refusal = findMissingMember(survey.files);
    if (refusal) throw refusal;
    return main;
  };
  return {
    root: generated("__entry.ts", "package", rootText(form, outline)),
    resolve,
    dependencies: reader.dependencies,
    exports,
    intake,
  };
}

function canRead({ imports, names }: Outline): boolean {
  return (
    imports.some(({ specifier }) => READING_MODULE.test(specifier)) ||
    READING_NAMES.some((name) => names.has(name))
  );
}
