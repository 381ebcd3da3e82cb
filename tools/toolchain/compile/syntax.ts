// Changes that we make to the syntax tree on its way from the parser to the compiler.

import * as as from "assemblyscript";
import { refuseRegExp } from "./regexp.js";
import type { Origin } from "./sources.js";

const GIVING_UP = new Map([
  ["todo", "Not written yet"],
  ["unimplemented", "Not implemented"],
  ["unreachable", "Reached code that should be unreachable"],
]);

export function parseSource(
  program: as.Program,
  text: string,
  path: string,
  origin: Origin,
  isEntry = false,
): as.Source {
  const restore = origin === "standard" ? undefined : expandGivingUp(text, origin);
  const allowRegExp = origin === "user" ? refuseRegExp(program, text) : undefined;
  try {
    as.parse(program, text, path, isEntry);
  } finally {
    allowRegExp?.();
    restore?.();
  }
  const source = program.sources[program.sources.length - 1];
  if (origin === "library") makeVariablesLazy(source);
  return source;
}

/** A library's table is then built only by modules that use it. */
function makeVariablesLazy(source: as.Source): void {
  for (const statement of source.statements) {
    if (!(statement instanceof as.VariableStatement)) continue;
    for (const declaration of statement.declarations) {
      const { range } = declaration;
      const name = as.Node.createIdentifierExpression("lazy", range);
      declaration.decorators ??= [as.Node.createDecorator(name, null, range)];
    }
  }
}

/**
 * `todo()` and its kin must fit where any type is wanted and end their path, which no function
 * can do. While the parser runs, a call of one is built as an abort, or as a throw if it is a
 * statement. The parser has no other hook below whole files. Returns the way to undo this.
 */
function expandGivingUp(text: string, origin: Origin): () => void {
  const { Node } = as;
  const { createCallExpression, createExpressionStatement } = Node;
  const messages = new Map<as.Expression, as.Expression>();
  const isOwn = (name: string): boolean =>
    new RegExp(`function\\s+${name}\\b|import\\s*{[^}]*\\b${name}\\b`).test(text);

  Node.createCallExpression = (callee, typeArguments, args, range) => {
    const name = callee instanceof as.IdentifierExpression ? callee.text : "";
    const reason = GIVING_UP.get(name);
    const isBuiltin = name === "unreachable" && args.length === 0 && origin === "library";
    if (reason === undefined || isBuiltin || isOwn(name)) {
      return createCallExpression(callee, typeArguments, args, range);
    }
    const call = (target: string, ...values: as.Expression[]): as.Expression =>
      createCallExpression(Node.createIdentifierExpression(target, range), null, values, range);
    const message = call("__gaveUp", Node.createStringLiteralExpression(reason, range), ...args);
    const steps = Node.createCommaExpression([call("abort", message), call("unreachable")], range);
    const expansion = Node.createParenthesizedExpression(steps, range);
    messages.set(expansion, message);
    return expansion as as.CallExpression;
  };
  Node.createExpressionStatement = (expression) => {
    const message = messages.get(expression);
    if (!message) return createExpressionStatement(expression);
    const { range } = expression;
    const errorType = Node.createSimpleTypeName("Error", range);
    const error = Node.createNewExpression(errorType, null, [message], range);
    return Node.createThrowStatement(error, range) as unknown as as.ExpressionStatement;
  };
  return () => Object.assign(Node, { createCallExpression, createExpressionStatement });
}
