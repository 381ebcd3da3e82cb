// Which of the larger parts of src/js/node a program needs, as far as its text shows.

import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { forEachNode } from "./outline.js";
import { isReference } from "./scope.js";
import type { Survey } from "./survey.js";

/** By their names in "tinsel:project", the files of src/js/node that export them. */
export const OPTIONAL_PARTS = {
  bufferOfText: "buffer",
  showObject: "inspect/placeholders",
  toJson: "inspect/placeholders",
  card: "card",
};

export type Needs = Record<keyof typeof OPTIONAL_PARTS, boolean>;

const WHOLE_READS = ["readFileSync", "readFile"];
const STREAMS = ["createReadStream", "stdin"];

export function needsOf({ files, outlines, hasPackages }: Survey): Needs {
  const strings = [...outlines.values()].flatMap((outline) => outline.strings);
  const modules = [...outlines.values()].flatMap(({ imports }) => imports.map((i) => i.specifier));
  const names = identifiersOf(files);
  const has = (text: string): boolean => names.some((name) => name.text === text);
  const readsChunks =
    STREAMS.some(has) && !has("setEncoding") && !modules.some((name) => name.includes("readline"));
  const printsElsewhere = modules.some((name) => /^(node:)?(util|console)$|^aocrunner$/.test(name));
  return {
    bufferOfText: hasPackages || has("Buffer") || readsChunks || names.some(mayReadBytes),
    showObject: hasPackages || printsElsewhere || names.some(mayPrintObject),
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

function mayPrintObject(name: TS.Identifier): boolean {
  const ts = typescript();
  if (name.text !== "console" || !isReference(name)) return name.text === "console";
  const call = ts.isPropertyAccessExpression(name.parent) ? callOf(name.parent.name) : undefined;
  if (!call?.arguments.every(isPrimitive)) return true;
  const [first, second] = call.arguments;
  return second !== undefined && !(ts.isStringLiteralLike(first) && !first.text.includes("%"));
}

function isPrimitive(value: TS.Expression): boolean {
  const ts = typescript();
  if (ts.isParenthesizedExpression(value)) return isPrimitive(value.expression);
  if (ts.isBinaryExpression(value)) return /^([-+*/%]|\*\*)$/.test(value.operatorToken.getText());
  return (
    ts.isStringLiteralLike(value) || ts.isNumericLiteral(value) || ts.isTemplateExpression(value)
  );
}
