// Which of the larger parts of src/js/node a program needs, as far as its text shows.

import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { forEachNode } from "./outline.js";
import { declarationOf } from "./scope.js";
import type { Survey } from "./survey.js";

/** By their names in "tinsel:project", the files of src/js/node that export them. */
export const OPTIONAL_PARTS = {
  bufferOfText: "buffer",
  fillTemplate: "template",
  showObject: "inspect/placeholders",
  toJson: "inspect/placeholders",
  card: "card",
};

export type Needs = Record<keyof typeof OPTIONAL_PARTS, boolean>;

const WHOLE_READS = ["readFileSync", "readFile"];
const ARITHMETIC = /^([-+*/%]|\*\*)$/;
const STREAMS = ["createReadStream", "stdin"];

export function needsOf({ files, outlines, hasPackages }: Survey): Needs {
  const strings = [...outlines.values()].flatMap((outline) => outline.strings);
  const modules = [...outlines.values()].flatMap(({ imports }) => imports.map((i) => i.specifier));
  const names = identifiersOf(files);
  const has = (text: string): boolean => names.some((name) => name.text === text);
  const readsChunks =
    STREAMS.some(has) && !has("setEncoding") && !modules.some((name) => name.includes("readline"));
  const printsElsewhere = modules.some((name) => /^(node:)?(util|console)$|^aocrunner$/.test(name));
  const printed = names.filter(({ text }) => text === "console").map(printedBy);
  const isUnknown = hasPackages || printsElsewhere || printed.includes(undefined);
  const fillTemplate = isUnknown || printed.some((values) => values && mayFill(values));
  return {
    bufferOfText: hasPackages || has("Buffer") || readsChunks || names.some(mayReadBytes),
    fillTemplate,
    showObject: fillTemplate || printed.some((values) => !values?.every(isPrimitive)),
    toJson: strings.some((text) => text.includes("%j")),
    card: strings.some((text) => /^\/sd(\/|$)/.test(text)),
  };
}

export function identifiersOf(files: TS.SourceFile[]): TS.Identifier[] {
  const names: TS.Identifier[] = [];
  for (const file of files) {
    forEachNode(file, (node) => {
      if (typescript().isIdentifier(node)) names.push(node);
    });
  }
  return names;
}

/** The call that a node is the callee of, alone or as the last member in a path. */
function callOf(name: TS.Node): TS.CallExpression | undefined {
  const ts = typescript();
  const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  const callee = isMember ? name.parent : name;
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

function mayReadBytes(name: TS.Identifier): boolean {
  const ts = typescript();
  if (!WHOLE_READS.includes(name.text)) return false;
  const { parent } = name;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) return !!parent.propertyName;
  const call = callOf(name);
  if (!call) return true;
  if (/^(\{.*encoding: *)?["'`]utf-?8["'`]/is.test(call.arguments[1]?.getText() ?? ""))
    return false;
  let value: TS.Node = call;
  while (ts.isAwaitExpression(value.parent) || ts.isParenthesizedExpression(value.parent)) {
    value = value.parent;
  }
  const rest = value.getSourceFile().text.slice(value.end, value.end + 80);
  return !/^\s*\.toString\((["']utf-?8["'])?\)/.test(rest);
}

/** The arguments that a mention of `console` passes, or undefined if they cannot be told. */
function printedBy({ parent }: TS.Identifier): readonly TS.Expression[] | undefined {
  const ts = typescript();
  const values = ts.isPropertyAccessExpression(parent) ? callOf(parent.name)?.arguments : undefined;
  return values?.some(ts.isSpreadElement) ? undefined : values;
}

function mayFill([first, second]: readonly TS.Expression[]): boolean {
  if (second === undefined) return false;
  return !typescript().isStringLiteralLike(first) || first.text.includes("%");
}

function isPrimitive(value: TS.Expression): boolean {
  const ts = typescript();
  if (ts.isParenthesizedExpression(value)) return isPrimitive(value.expression);
  if (ts.isBinaryExpression(value)) return ARITHMETIC.test(value.operatorToken.getText());
  if (!ts.isIdentifier(value)) {
    return (
      ts.isStringLiteralLike(value) || ts.isNumericLiteral(value) || ts.isTemplateExpression(value)
    );
  }
  const declaration = declarationOf(value);
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  const { initializer } = declaration;
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return isConstant && !!initializer && initializer.end <= value.pos && isPrimitive(initializer);
}
