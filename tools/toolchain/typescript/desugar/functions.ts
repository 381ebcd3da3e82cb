// Functions: their parameters, `this`, and the other things that a call brings.

import type T from "typescript-api";
import {
  constant,
  type Func,
  newFunction,
  type Operand,
  type Operation,
  type Statement,
  TRAIT,
  temporary,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import { sharingArguments } from "./arguments.js";
import type { Builder, FunctionState, Receiver } from "./builder.js";
import { coroutine } from "./coroutines.js";
import { bind, withFallback } from "./patterns.js";
import { boundNames, declareVars } from "./scopes.js";
import { returnStatement, statementList } from "./statements.js";

export interface Definition {
  name: string;
  title?: string;
  home?: () => Operand;
  isHoisted?: boolean;
}

export function hasModifier(node: T.Node, kind: T.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((each) => each.kind === kind);
}

/** A marker in a built-in's comment, such as `@hot`. Gives the word after it, or "". */
export function marker(b: Builder, node: T.Node, name: string): string | undefined {
  if (!b.isLibrary) return undefined;
  const comment = b.syntax.file.text.slice(node.pos, node.getStart());
  const match = new RegExp(`@${name}\\b *(\\w*)`).exec(comment);
  return match?.[1];
}

export function saysStrict(statements: readonly T.Statement[]): boolean {
  for (const node of statements) {
    if (!ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression)) break;
    if (node.expression.getText().slice(1, -1) === "use strict") return true;
  }
  return false;
}

/** The properties that a body assigns to `this` by name. */
export function assignedFields(body: T.Node | undefined): string[] {
  return [...(body?.getText().matchAll(/\bthis\.(#?[\w$]+) =[^=]/g) ?? [])].map(([, name]) => name);
}

/** Makes each of a call's implicit values at the start of the function, if it is ever wanted. */
function newReceiver(b: Builder, fn: Func, opening: Statement[]): Receiver {
  const known = new Map<string, Variable>();
  const { isStrict, place } = b;
  const make = (what: Parameters<Receiver["get"]>[0]): Operand => {
    if (what === "arguments") {
      const callee = isStrict ? UNDEFINED : b.compute("self", []);
      return b.language("makeArguments", restArguments(b, opening, 0), callee);
    }
    if (what === "argumentCount") return beforeAnyCall(b, opening, { op: what, args: [] });
    if (what === "newTarget") fn.traits |= TRAIT.target;
    fn.usesThis ||= what === "this";
    const value = b.compute(what, []);
    if (what !== "this" || isStrict) return value;
    const global = b.external({ how: "global", name: "globalThis" });
    return b.kernel("sloppyThis", value, global);
  };
  return {
    get(what) {
      let variable = known.get(what);
      if (variable) return variable;
      const fresh: Variable = { kind: "variable", name: what };
      b.within({ statements: opening, place }, () => {
        b.emit({ kind: "declare", variable: fresh });
        b.assign(fresh, make(what), true);
      });
      variable = fresh;
      known.set(what, variable);
      return variable;
    },
  };
}

/** A call would overwrite the arguments. */
function beforeAnyCall(b: Builder, opening: Statement[], value: Operation): Variable {
  const target = temporary();
  opening.unshift({ kind: "set", place: b.place, target, value });
  return target;
}

function restArguments(b: Builder, opening: Statement[], start: number): Variable {
  return beforeAnyCall(b, opening, { op: "rest", args: [constant(start)] });
}

/** Writes a function. `write` gives its body, and can ask for its arguments from an index on. */
export function writeFunction(
  b: Builder,
  definition: Definition & { isArrow?: boolean; traits?: number },
  write: (rest: (start: number) => Operand) => void,
): Func {
  const { name, isHoisted, isArrow, traits = 0 } = definition;
  const outer = b.state.fn.title.replace(/ \(callback\)$/, "");
  const fn = newFunction(definition.title ?? (name || `${outer} (callback)`), b.place);
  Object.assign(fn, { name, isHoisted, isHot: b.source.role === "user" });
  fn.traits = traits | (b.isLibrary ? TRAIT.builtIn : 0);
  const opening: Statement[] = [];
  const scope = { parent: b.scope, names: new Map() };
  const state: FunctionState = {
    fn,
    receiver: isArrow
      ? b.state.receiver
      : { ...newReceiver(b, fn, opening), home: definition.home },
    exits: [],
    loopDepth: 0,
    scope,
    finish: (value) => b.emit({ kind: "return", value }),
  };
  const body = b.collect(() =>
    b.within({ state, scope }, () => {
      write((start) => restArguments(b, opening, start));
      state.finish(UNDEFINED);
    }),
  );
  fn.body = [...opening, ...body];
  return fn;
}

export function bindParameters(
  b: Builder,
  nodes: readonly T.ParameterDeclaration[],
  rest: (start: number) => Operand,
): void {
  const { fn } = b.state;
  const optional = nodes.findIndex((node) => node.initializer || node.dotDotDotToken);
  fn.length = optional < 0 ? nodes.length : optional;
  const hasDefaults = nodes.some((node) => node.initializer || !ts.isIdentifier(node.name));
  for (const name of nodes.flatMap((node) => boundNames(node.name))) {
    const isRepeated = b.scope.names.has(name);
    const variable = b.declare(name, { isLexical: hasDefaults, isReassigned: isRepeated });
    b.scope.names.set(name, { variable });
  }
  for (const [index, node] of nodes.entries()) {
    const given = node.dotDotDotToken ? rest(index) : temporary();
    if (!node.dotDotDotToken) fn.parameters.push(given as Variable);
    bind(
      b,
      node.name,
      withFallback(b, given, { target: node.name, fallback: node.initializer }),
      true,
    );
  }
}

export function functionBody(b: Builder, body: T.ConciseBody): void {
  if (!ts.isBlock(body)) {
    returnStatement(b, body);
    return;
  }
  declareVars(b, body.statements);
  statementList(b, body.statements);
}

export function closure(
  b: Builder,
  node: T.FunctionLikeDeclaration,
  definition: Definition,
): Variable {
  const isArrow = ts.isArrowFunction(node);
  const isAsync = hasModifier(node, ts.SyntaxKind.AsyncKeyword);
  let traits = (isAsync ? TRAIT.async : 0) | (node.asteriskToken ? TRAIT.generator : 0);
  const isPlain = ts.isFunctionExpression(node) || ts.isFunctionDeclaration(node);
  const constructs = !b.isLibrary || node.getText().includes("new.target");
  if (isPlain && traits === 0 && constructs) traits = TRAIT.constructor;
  const body = node.body as T.ConciseBody;
  const isStrict = b.isStrict || (ts.isBlock(body) && saysStrict(body.statements));
  const ownName = ts.isFunctionExpression(node) ? node.name?.text : undefined;
  const scope = { parent: b.scope, names: new Map() };
  b.at(node);
  const fn = b.within({ isStrict, scope }, () =>
    writeFunction(b, { ...definition, isArrow, traits }, (rest) => {
      if (ownName && node.getText().split(ownName).length > 2) {
        const variable = b.state.receiver.get("self");
        scope.names.set(ownName, { variable, isConstant: true, ignoresWrites: true });
      }
      const parameters = (): void => bindParameters(b, node.parameters, rest);
      const main = (): void => sharingArguments(b, node, () => functionBody(b, body));
      // An async function's promise is rejected if its parameters throw. A generator's call throws.
      if (traits !== TRAIT.async) parameters();
      if ((traits & (TRAIT.async | TRAIT.generator)) === 0) {
        main();
        return;
      }
      const kind = `${isAsync ? "Async" : ""}${node.asteriskToken ? "Generator" : ""}Function`;
      b.demand({ how: "library", path: "language", name: `${kind}Builtin` });
      coroutine(b, () => {
        if (traits === TRAIT.async) parameters();
        main();
      });
    }),
  );
  if (traits & TRAIT.constructor) fn.fields = new Set(assignedFields(body)).size;
  fn.isHot ||= marker(b, node, "hot") !== undefined;
  return b.compute("closure", [], { fn });
}
