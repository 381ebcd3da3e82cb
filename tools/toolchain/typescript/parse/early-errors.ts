// TypeScript's parser lets through much that JavaScript forbids before a program starts, such as two
// constructors in a class. Node's own parser is at hand to find those. It runs nothing.

import { compileFunction } from "node:vm";
import type T from "typescript-api";
import { ts } from "./compiler.js";

export interface EarlyError {
  message: string;
  /** Counted from 0. */
  line: number;
}

const FILE_NAME = "checked";

export function findEarlyError(file: T.SourceFile, isModule: boolean): EarlyError | undefined {
  const text = (isModule ? withoutModuleSyntax(file) : file.text).replace(/^#!/, "//");
  const body = isModule ? `"use strict"; async () => {${text}\n}` : text;
  try {
    compileFunction(body, [], { filename: FILE_NAME });
    return undefined;
  } catch (error) {
    const { name, message, stack = "" } = error as Error;
    if (name !== "SyntaxError") throw error;
    return { message, line: Number(new RegExp(`^${FILE_NAME}:(\\d+)`).exec(stack)?.[1] ?? 1) - 1 };
  }
}

/** Node parses a module only to run it, so this makes a function's body of one, line for line. */
function withoutModuleSyntax(file: T.SourceFile): string {
  let text = "";
  let copied = 0;
  const replace = (start: number, end: number, replacement: string): void => {
    const lineBreaks = file.text.slice(start, end).replace(/.+/g, "");
    text += file.text.slice(copied, start) + replacement + lineBreaks;
    copied = end;
  };
  const visit = (node: T.Node): void => {
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      replace(node.getStart(file), node.end, "this");
    }
    ts.forEachChild(node, visit);
  };
  for (const node of file.statements) {
    const start = node.getStart(file);
    const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
    const exporting = modifiers.filter(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword).at(-1);
    const isDefinition = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node);
    const isNameless = isDefinition && !node.name;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      replace(start, node.end, ";");
      continue;
    }
    if (ts.isExportAssignment(node)) replace(start, node.expression.getStart(file), ";0,");
    else if (exporting) replace(start, exporting.end, isNameless ? ";0," : ";");
    if (file.text.includes("import.meta", start)) visit(node);
    if (isNameless) replace(node.end, node.end, ";");
  }
  return text + file.text.slice(copied);
}
