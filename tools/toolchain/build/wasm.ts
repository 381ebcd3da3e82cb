// The compile stage behind the cache. The compiler takes a second to load, so a hit avoids it.

import { contentKey } from "../../base/cache.js";
import type { Compiled, CompileRequest } from "../compile/request.js";
import { areUnchanged, isListing } from "../typescript/project/reader.js";
import { compilerFingerprint, frontEndFingerprint } from "./fingerprint.js";
import { checkImports } from "./import-check.js";
import { judgeLanguage, plainLanguage } from "./language.js";
import { keep, recall } from "./shelf.js";

const SHELF = "wasm";

/** With the fingerprint of the front end if that had a say, and the folder that a program runs in. */
type Stored = Compiled & { frontEnd?: string; folder?: string };

function keyOf({
  entry,
  role,
  unchecked,
  gcStress,
  hasVastHeap,
  language,
}: CompileRequest): string {
  const options = `${!!unchecked} ${gcStress ?? false} ${!!hasVastHeap} ${language}`;
  return contentKey(compilerFingerprint(), entry, role, options);
}

/** The last result for this request, if every file that it read is as it was. */
export function cachedWasm(request: CompileRequest): Compiled | undefined {
  const compiled = recall<Stored>(SHELF, keyOf(request));
  if (compiled?.frontEnd && compiled.frontEnd !== frontEndFingerprint()) return undefined;
  if (compiled?.folder && compiled.folder !== process.cwd()) return undefined;
  return compiled && areUnchanged(compiled.dependencies) ? compiled : undefined;
}

export async function buildWasm(request: CompileRequest): Promise<Compiled> {
  const cached = cachedWasm(request);
  if (cached) return cached;
  const { language, dependencies } = await judgeLanguage(request);
  const compiled: Stored =
    language === "typescript"
      ? (await import("./translation.js")).compileTypeScript(request)
      : (await import("../compile/index.js")).compile(request);
  Object.assign(compiled.dependencies, dependencies);
  if (plainLanguage(request) !== "assemblyscript") compiled.frontEnd = frontEndFingerprint();
  if (language === "typescript") compiled.folder = process.cwd();
  if (request.role !== "library") checkImports(compiled, request.entry);
  return keep(SHELF, keyOf(request), compiled);
}

/** The files that a module was compiled from. */
export function filesRead({ dependencies }: Compiled): string[] {
  return Object.keys(dependencies).filter((path) => dependencies[path] !== "" && !isListing(path));
}
