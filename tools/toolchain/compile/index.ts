// The first stage: TypeScript to Wasm, through AssemblyScript and a few Binaryen passes.
// Inlining and most optimization are left to clang, so that functions keep their names and lines.

import { readFileSync } from "node:fs";
import * as as from "assemblyscript";
import binaryen from "assemblyscript/binaryen";
import { TinselError } from "../../base/failure.js";
import { dataAddress, MEMORY } from "../../base/memory-map.js";
import { packagePath } from "../../base/paths.js";
import type { Translation } from "../typescript/translation.js";
import { findAliasClasses } from "./alias-classes.js";
import { findAnchors, findArraySetters } from "./anchors.js";
import { throwErrors } from "./diagnostics.js";
import { entrySource, exportsOf } from "./entry.js";
import { Loader } from "./loader.js";
import { type Compiled, type CompileRequest, placementOf } from "./request.js";
import {
  compilerPath,
  describeSource,
  ENTRY_PATH,
  GLOBALS_PATH,
  LIBRARY_PREFIX,
  RUNTIME_ENTRY_PATH,
  shownPath,
} from "./sources.js";
import {
  compileTranslated,
  PROGRAM_NAME,
  PROGRAM_PATH,
  TRANSLATED_ENTRY,
  traceLines,
} from "./translated.js";

interface Settings {
  optimizeLevel: number;
  shrinkLevel: number;
  noAssert: boolean;
  runPasses: string[];
}

/** With this runtime the standard library trusts `__new` to zero memory. */
const INCREMENTAL_RUNTIME = 2;

/** With `translation`, that is compiled in place of the entry file. */
export function compile(request: CompileRequest, translation?: Translation): Compiled {
  const settings: Settings = JSON.parse(readFileSync(packagePath("asconfig.json"), "utf8")).options;
  const program = as.newProgram(compilerOptions(request, settings, translation?.constants));
  const entry = shownPath(request.entry);
  const loader = new Loader(program, request.entry);
  // An error in the code that calls the solver is the solver's: its exports have the wrong form.
  const shownName = (path: string): string | undefined =>
    path === RUNTIME_ENTRY_PATH ? undefined : loader.shownNames.get(path);
  const check = (): void => throwErrors(program, shownName, entry);

  loader.load(GLOBALS_PATH);
  const source = translation
    ? loadTranslation(loader, translation)
    : loader.load(compilerPath(request.entry));
  if (!source) throw new TinselError("input", `There is no file ${entry}.`);
  check();
  const glue = translation ? TRANSLATED_ENTRY : entrySource(request.role, source, entry);
  loader.parse(glue, ENTRY_PATH, describeSource(ENTRY_PATH, false), true);
  loader.loadImports();
  check();

  const module = compileProgram(
    () => (translation ? compileTranslated(program, translation) : as.compile(program)),
    check,
    entry,
  );
  try {
    check();
    // Keeps the functions' names, which decide alias classes and name crashes.
    binaryen.setDebugInfo(true);
    module.runPasses(settings.runPasses);
    const { output, sourceMap } = module.toBinary("module.map");
    const { sources, mappings } = JSON.parse(sourceMap ?? "{}");
    const functions = [...program.instancesByName.values()].filter(
      (element): element is as.Function =>
        element instanceof as.Function && element.is(as.CommonFlags.Compiled),
    );
    const files = (sources as string[]).map(
      (path) => loader.files.get(path) ?? describeSource(path, true),
    );
    return {
      wasm: output,
      mappings: translation
        ? traceLines(mappings, sources.indexOf(PROGRAM_PATH), translation, files)
        : mappings,
      files,
      types: {
        arePunned: loader.userPunsTypes,
        aliasClasses: findAliasClasses(functions),
        anchors: findAnchors(functions),
        javascript: translation && {
          sites: translation.sites,
          movable: translation.movable,
          compact: translation.compact.map((name) => `${PROGRAM_NAME}/${name}`),
        },
        arraySetters: findArraySetters(functions),
      },
      exports: [...exportsOf(source).keys()],
      dependencies: loader.dependencies,
    };
  } finally {
    module.dispose();
  }
}

function loadTranslation(loader: Loader, { lines, generated }: Translation): as.Source {
  const parse = (text: string, path: string): as.Source => {
    loader.shownNames.set(path, path);
    return loader.parse(text, path, { name: path, origin: "library" });
  };
  for (const [specifier, text] of generated) {
    const isBesideEntry = specifier.startsWith("./");
    parse(text, `${isBesideEntry ? specifier.slice(2) : LIBRARY_PREFIX + specifier}.ts`);
  }
  return parse(lines.map(({ text }) => text).join("\n"), PROGRAM_PATH);
}

/** The compiler's own assertions can fail on code that it does not support. */
function compileProgram(run: () => as.Module, check: () => void, entry: string): as.Module {
  try {
    return run();
  } catch (error) {
    check();
    const message = `${entry}: AssemblyScript cannot compile this (${(error as Error).message}).`;
    throw new TinselError("compile", message, { file: entry });
  }
}

function compilerOptions(
  request: CompileRequest,
  settings: Settings,
  more: Record<string, number> = {},
): as.Options {
  const options = as.newOptions();
  as.setRuntime(options, INCREMENTAL_RUNTIME);
  as.setStackSize(options, 0);
  as.setMemoryBase(options, dataAddress(placementOf(request.role)));
  as.setExportMemory(options, true);
  as.setExportStart(options, "__start");
  as.setSourceMap(options, true);
  as.setDebugInfo(options, true);
  as.setNoAssert(options, settings.noAssert);
  as.setOptimizeLevelHints(options, settings.optimizeLevel, settings.shrinkLevel);
  if (request.unchecked) as.setUncheckedBehavior(options, as.UncheckedBehavior.Always);
  const constants = {
    ...MEMORY,
    ...more,
    GC_STRESS: request.gcStress === "always" ? 2 : Number(request.gcStress ?? false),
    IS_VAST: request.hasVastHeap ? 1 : 0,
    IS_RESIDENT: request.role === "resident" ? 1 : 0,
  };
  for (const [name, value] of Object.entries(constants)) {
    as.addGlobalAlias(options, name, String(value));
  }
  return options;
}
