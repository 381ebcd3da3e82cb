// Joins the modules, and the parts of the library that they reach, into one program.

import type { Declaration, Script } from "../ir/module.js";
import {
  ATTRIBUTES,
  constant,
  type Func,
  newFunction,
  PAUSE,
  RESUMPTION,
  type Statement,
  TRAIT,
  temporary,
  UNDEFINED,
} from "../ir/nodes.js";
import { eachSet, rewrite } from "../ir/walk.js";
import type { Loaded, Modules } from "./modules.js";
import { evaluationOrder } from "./order.js";
import { Reach } from "./reach.js";
import { refuse } from "./resolver.js";
import { takeShortcuts } from "./shortcuts.js";
import { NOWHERE, Writer } from "./statements.js";

export interface Program {
  main: Func;
  functions: Func[];
  usesBigint: boolean;
  usesTypedArrays: boolean;
}

const ALWAYS_LINKED = ["Object", "Function", "Array", "String", "Number", "Boolean"];
const FIXED_NAMES = ["length", "name", "prototype", "constructor"];

export function link(modules: Modules): Program {
  const { scripts, evaluated } = walkImports(modules);
  const reach = new Reach(modules, new Set(scripts.flatMap(({ patches }) => patches)));
  const library = newFunction("built-ins", NOWHERE);
  const hoisted = newFunction(
    "top level",
    NOWHERE,
    scripts.flatMap((script) => script.hoisted),
  );
  new Writer(NOWHERE, hoisted.body).return(UNDEFINED);

  const main = new Writer();
  main.kernel("startRuntime");
  main.call(library);
  main.library("language", "installHooks");
  main.call(hoisted);
  runModules(main, evaluated);
  main.library("node/run", "finishRun");
  main.return(UNDEFINED);
  const start = newFunction("start", NOWHERE, main.statements);

  for (const name of FIXED_NAMES) reach.name(name);
  for (const name of ALWAYS_LINKED) {
    const meaning = modules.meaning({ how: "global", name });
    if (meaning.kind === "declaration") reach.evaluate(meaning.declaration);
  }
  reach.function(start);
  reach.finish();

  const order = evaluationOrder(reach);
  const writer = new Writer(NOWHERE, library.body);
  for (const declaration of order) library.body.push(...declaration.statements);
  for (const declaration of order) noteUnlinked(declaration, writer, modules);
  writer.return(UNDEFINED);
  takeShortcuts(reach);
  for (const { definition } of reach.assumed) {
    definition?.args.splice(-1, 1, constant(ATTRIBUTES.hidden | ATTRIBUTES.assumed));
  }
  const functions = [...reach.functions];
  for (const fn of functions) dropUnlinked(fn, reach);
  const links = (path: string): boolean =>
    functions.some(({ place }) => place.file.startsWith(`src/js/builtins/${path}`));
  return {
    main: start,
    functions,
    usesBigint: links("bigint"),
    usesTypedArrays: links("typed-array"),
  };
}

/** Every script, and those of them that an `import` evaluates, in order. */
function walkImports(modules: Modules): { scripts: Script[]; evaluated: Script[] } {
  const seen = new Set<Loaded>();
  const scripts: Script[] = [];
  const evaluated = new Set<Script>();
  const visit = (loaded: Loaded, isImported: boolean): void => {
    const { source, module } = loaded;
    if (module.kind === "library" || module.kind === "kernel") return;
    if (seen.has(loaded)) {
      if (isImported && module.kind === "commonjs") evaluated.add(module);
      return;
    }
    seen.add(loaded);
    scripts.push(module);
    for (const { specifier, place } of module.imports) {
      const target = modules.imported(source, specifier, "import");
      if (typeof target !== "string") visit(target, true);
      else if (place.role !== "package") refuse(target, new Writer(place));
    }
    for (const { specifier } of module.requires) {
      const target = modules.imported(source, specifier, "require");
      if (typeof target !== "string") visit(target, false);
    }
    if (isImported || module.kind === "module") evaluated.add(module);
  };
  visit(modules.load(modules.sources.root), true);
  return { scripts, evaluated: [...evaluated] };
}

function runModules(main: Writer, scripts: Script[]): void {
  const awaits = ({ body }: Script): boolean => (body.traits & TRAIT.async) !== 0;
  if (!scripts.some(awaits)) {
    for (const { body } of scripts) main.call(body);
    return;
  }
  const inner = new Writer();
  for (const script of scripts) {
    const value = inner.call(script.body);
    if (!awaits(script)) continue;
    const [how, result] = [temporary(), temporary()];
    inner.statements.push({
      kind: "pause",
      place: NOWHERE,
      reason: PAUSE.await,
      value,
      how,
      result,
    });
    const failure = new Writer();
    failure.kernel("throwValue", result);
    const test = inner.compute({ op: "===", args: [how, constant(RESUMPTION.throw)] });
    inner.statements.push({
      kind: "if",
      place: NOWHERE,
      test,
      body: failure.statements,
      otherwise: [],
    });
  }
  inner.return(UNDEFINED);
  const target = temporary();
  main.statements.push({ kind: "coroutine", place: NOWHERE, target, body: inner.statements });
  main.library("language", "runAsync", target);
}

/** A program that makes up the name of a member that was left out must stop, and not find nothing. */
function noteUnlinked({ holder, place }: Declaration, writer: Writer, modules: Modules): void {
  if (!holder || place.file.startsWith("src/js/language/")) return;
  for (const [object, isOwn] of [
    [holder.self, true],
    [holder.prototype, false],
  ] as const) {
    const keys = holder.members
      .filter(({ isStatic, lazy }) => isStatic === isOwn && !lazy.isLinked && /^\w/.test(lazy.name))
      .map(({ lazy }) => lazy.name);
    if (!object || keys.length === 0) continue;
    const hashes = writer.compute({ op: "hashes", args: [], keys });
    writer.compute({
      op: "kernel",
      kernel: modules.kernel("noteUnlinked"),
      args: [object, hashes],
    });
  }
}

function dropUnlinked(fn: Func, reach: Reach): void {
  rewrite(fn.body, (statement): Statement[] => {
    if (statement.kind === "lazy") return statement.isLinked ? statement.body : [];
    const isUnused =
      statement.kind === "set" && statement.target && reach.unmentioned.has(statement.target);
    return isUnused ? [] : [statement];
  });
  eachSet(fn.body, ({ value }) => {
    if (value.op === "external") throw new Error(`${fn.title} was not linked.`);
  });
}
