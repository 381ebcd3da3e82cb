// Tells whether a script takes the name of its input from the command line, with no default.

import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { identifiersOf } from "./needs.js";
import { declarationOf, isReference } from "./scope.js";

const READER = /read|load|open|file|input|stream/i;
const PASSES_ON = /^(slice|at|pop|shift|join|resolve|String)$/;

export function takesPath(files: TS.SourceFile[]): boolean {
  const names = identifiersOf(files);
  const isArgv = ({ text, parent }: TS.Identifier): boolean =>
    text === "argv" || (text === "args" && parent.getText() === "Deno.args");
  const values = new Set<TS.Node>(names.filter(isArgv));
  const usesOf = (declaration: TS.Node): TS.Node[] =>
    names.filter((name) => isReference(name) && declarationOf(name) === declaration);
  for (const value of values) {
    const next = flowOf(value, usesOf);
    if (next === "read") return true;
    for (const node of next) values.add(node);
  }
  return false;
}

/** Where a value from the command line goes next. It is not followed past a default or a test. */
function flowOf(value: TS.Node, usesOf: (declaration: TS.Node) => TS.Node[]): TS.Node[] | "read" {
  const ts = typescript();
  const { parent } = value;
  const bound = (node: TS.Node & { name: TS.BindingName }): TS.Node[] =>
    ts.isIdentifier(node.name)
      ? usesOf(node)
      : [...node.name.elements].flatMap((part) =>
          ts.isBindingElement(part) && !part.initializer ? bound(part) : [],
        );
  if (ts.isVariableDeclaration(parent)) return parent.initializer === value ? bound(parent) : [];
  if (ts.isElementAccessExpression(parent)) {
    const isScript =
      /argv$/.test(value.getText()) && /^[01]$/.test(parent.argumentExpression.getText());
    return parent.expression === value && !isScript ? [parent] : [];
  }
  if (ts.isPropertyAccessExpression(parent)) {
    return parent.name === value || PASSES_ON.test(parent.name.text) ? [parent] : [];
  }
  if (ts.isCallExpression(parent)) {
    const name = parent.expression.getText().split(".").at(-1) ?? "";
    if (PASSES_ON.test(name)) return [parent];
    const index = parent.arguments.indexOf(value as TS.Expression);
    const own = ts.isIdentifier(parent.expression) ? declarationOf(parent.expression) : undefined;
    const callee = own && ts.isVariableDeclaration(own) ? own.initializer : own;
    if (!callee || !ts.isFunctionLike(callee))
      return index === 0 && READER.test(name) ? "read" : [];
    const parameter = callee.parameters[index];
    return parameter && !parameter.initializer ? bound(parameter) : [];
  }
  const isSum = ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "+";
  const isWrapper =
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAsExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isTemplateExpression(parent);
  return isSum || isWrapper ? [parent] : [];
}
