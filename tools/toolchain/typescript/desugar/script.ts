// A file of the user's or of a package, as an ES module or as CommonJS.

import type T from "typescript-api";
import type { Script } from "../ir/module.js";
import {
  constant,
  newFunction,
  type Operand,
  TRAIT,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import { Refusal } from "../ir/refusal.js";
import { ts } from "../parse/compiler.js";
import { findEarlyError } from "../parse/early-errors.js";
import type { Builder } from "./builder.js";
import { coroutine, mayPause } from "./coroutines.js";
import { expression } from "./expressions.js";
import { saysStrict } from "./functions.js";
import { bindImports, listExports } from "./imports.js";
import { moduleObject } from "./references.js";
import { declareLexicals, declareVars, hoistFunctions } from "./scopes.js";
import { statement } from "./statements.js";

export function enterTopLevel(b: Builder, self: () => Operand = () => UNDEFINED): void {
  b.state = {
    fn: newFunction("top level", b.place),
    receiver: { get: (what) => (what === "this" ? self() : UNDEFINED) },
    exits: [],
    runsOnce: true,
    loopDepth: 0,
    scope: b.scope,
    finish: (value) => b.emit({ kind: "return", value }),
  };
}

export function desugarScript(b: Builder): Script {
  const { file } = b.syntax;
  const awaits = file.statements.some(mayPause);
  const isModule = ts.isExternalModule(file) || awaits || /\.m[jt]s$/.test(b.source.id);
  if (b.source.role === "user") refuseEarlyError(b, isModule);
  b.isStrict = isModule || saysStrict(file.statements);
  const imports = bindImports(b);
  if (isModule) esModule(b, awaits);
  else commonJs(b);
  const { requires, hoisted, patches } = b;
  const body = Object.assign(b.state.fn, { body: b.statements });
  const kind = isModule ? "module" : "commonjs";
  return { kind, imports, requires, hoisted, patches, body, ...listExports(b) };
}

function refuseEarlyError({ syntax, place }: Builder, isModule: boolean): void {
  const error = findEarlyError(syntax.file, isModule);
  if (!error) return;
  const line = syntax.lineAt({ line: error.line, character: 0 });
  throw new Refusal(`SyntaxError: ${error.message}`, { ...place, line });
}

function declareAll(b: Builder): void {
  const { statements } = b.syntax.file;
  b.within({ statements: b.hoisted }, () => {
    declareVars(b, statements);
    declareLexicals(b, statements);
    if (statements.some(ts.isExportAssignment)) {
      b.scope.names.set("default", { variable: b.declare("default", { isLexical: true }) });
    }
    hoistFunctions(b, statements, true);
  });
}

function topLevel(b: Builder, node: T.Statement): void {
  if (ts.isExportAssignment(node)) {
    const { variable } = b.lookup("default") as { variable: Variable };
    b.move(variable, expression(b, node.expression, "default"), true);
  } else if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) {
    statement(b, node);
  }
}

function esModule(b: Builder, awaits: boolean): void {
  enterTopLevel(b);
  declareAll(b);
  const body = (): void => {
    for (const node of b.syntax.file.statements) topLevel(b, node);
    b.state.finish(UNDEFINED);
  };
  b.state.fn.traits = awaits ? TRAIT.async : 0;
  if (awaits) coroutine(b, body);
  else body();
}

function commonJs(b: Builder): void {
  const [module, first, visibleModule, visibleExports] = [
    "module",
    "exports",
    "module",
    "exports",
  ].map((name): Variable => ({ kind: "variable", name, isGlobal: true, isReassigned: true }));
  const exported = (): Operand => b.compute("get", [module, constant("exports")]);
  b.scope = { parent: b.scope, names: new Map() };
  b.scope.parent?.names
    .set("module", { variable: visibleModule })
    .set("exports", { variable: visibleExports });
  enterTopLevel(b, () => first);
  b.state.finish = () => b.emit({ kind: "return", value: exported() });
  declareAll(b);
  b.when(
    b.kernel("isUnset", module),
    () => {},
    () => b.state.finish(UNDEFINED),
  );
  b.assign(module, moduleObject(b));
  b.assign(visibleModule, module);
  b.assign(first, exported());
  b.assign(visibleExports, first);
  for (const node of b.syntax.file.statements) topLevel(b, node);
  b.state.finish(UNDEFINED);
}
