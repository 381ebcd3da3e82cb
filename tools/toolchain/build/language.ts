// Which language an entry file is in. docs/typescript.md gives the rules.

import { dirname, sep } from "node:path";
import { contentKey } from "../../base/cache.js";
import { TinselError } from "../../base/failure.js";
import { packagePath } from "../../base/paths.js";
import type { CompileRequest } from "../compile/request.js";
import { declaredLanguage, type Language } from "../typescript/dialect/declaration.js";
import { gatherEvidence } from "../typescript/dialect/evidence.js";
import { hasTypeErrors } from "../typescript/dialect/type-errors.js";
import {
  isPlainlyAssemblyScript,
  usesAssemblyScriptNames,
} from "../typescript/project/assembly-names.js";
import { areUnchanged, Reader } from "../typescript/project/reader.js";
import { projectFingerprint } from "./fingerprint.js";
import { keep, recall } from "./shelf.js";

export interface Verdict {
  language: Language;
  /** The files that decided it, as in `Compiled`. */
  dependencies: Record<string, string>;
}

const SHELF = "language";

export async function languageOf(request: CompileRequest): Promise<Language> {
  return (await judgeLanguage(request)).language;
}

export async function judgeLanguage(request: CompileRequest): Promise<Verdict> {
  const reader = new Reader();
  const { dependencies } = reader;
  const plain = plainLanguage(request, reader);
  if (plain) return { language: plain, dependencies };
  const key = contentKey(projectFingerprint(), request.entry, request.role);
  const known = recall<Verdict>(SHELF, key);
  if (known && areUnchanged(known.dependencies)) return known;
  return keep(SHELF, key, { language: await weighLanguage(request, reader), dependencies });
}

/** The cases that need no parser. */
export function plainLanguage(
  { entry, role, language }: CompileRequest,
  reader = new Reader(),
): Language | undefined {
  if (role !== "solver" && role !== "program") return "assemblyscript";
  if (!entry.endsWith(".ts")) {
    if (language !== "assemblyscript") return "typescript";
    throw new TinselError(
      "input",
      `${entry} cannot be AssemblyScript, which is only in .ts files.`,
    );
  }
  if (language) return language;
  if (isPlainlyAssemblyScript(reader.text(entry) ?? "")) return "assemblyscript";
  const declared = declaredLanguage(dirname(entry), reader);
  if (declared === "assemblyscript") return declared;
  return !declared && entry.startsWith(packagePath("src") + sep) ? "assemblyscript" : undefined;
}

async function weighLanguage(request: CompileRequest, reader: Reader): Promise<Language> {
  const { entry, role } = request;
  if (usesAssemblyScriptNames(entry, reader.text(entry) ?? "")) return "assemblyscript";
  if (declaredLanguage(dirname(entry), reader)) return "typescript";
  const evidence = gatherEvidence(entry, role === "solver" ? "part1" : "main", reader);
  if (evidence.importsAssemblyScript) return "assemblyscript";
  if (evidence.isBeyondAssemblyScript) return "typescript";
  if (!evidence.reachesAssemblyScript && !hasTypeErrors(evidence.files)) return "typescript";
  return (await compilesAsAssemblyScript(request)) ? "assemblyscript" : "typescript";
}

async function compilesAsAssemblyScript(request: CompileRequest): Promise<boolean> {
  const { compile } = await import("../compile/index.js");
  try {
    compile({ ...request, language: "assemblyscript" });
    return true;
  } catch (error) {
    if (error instanceof TinselError) return false;
    throw error;
  }
}
