// Type-checks a few files as strict TypeScript, with JavaScript's built-ins and no others.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { parse } from "../project/outline.js";

const HOST_NAMES = `
  declare const console: Record<string, (...values: any[]) => void>;
  declare const performance: { now(): number };
  declare const process: any, Buffer: any, TextDecoder: any, TextEncoder: any;
  declare function structuredClone<T>(value: T): T;`;

/** `files` import nothing but one another. */
export function hasTypeErrors(files: TS.SourceFile[]): boolean {
  const ts = typescript();
  const libraries = dirname(createRequire(import.meta.url).resolve("typescript-api"));
  const all = [...files, parse(join(libraries, "host.d.ts"), HOST_NAMES)];
  const given = new Map(all.map((file) => [resolve(file.fileName), file]));
  const options: TS.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    lib: ["lib.esnext.d.ts"],
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    noEmit: true,
  };
  const host: TS.CompilerHost = {
    ...ts.createCompilerHost(options),
    getDefaultLibLocation: () => libraries,
    getSourceFile: (path) => given.get(resolve(path)) ?? parse(path, readFileSync(path, "utf8")),
  };
  const program = ts.createProgram([...given.keys()], options, host);
  return files.some(
    (file) =>
      program.getSyntacticDiagnostics(file).length > 0 ||
      program.getSemanticDiagnostics(file).length > 0,
  );
}
