// From text to a tree of plain JavaScript. TypeScript's own emitter takes out its syntax, so enums,
// namespaces, decorators and `using` mean here what they mean after tsc.

import { decode } from "@jridgewell/sourcemap-codec";
import type T from "typescript-api";
import { Refusal } from "../ir/refusal.js";
import type { Source } from "../sources.js";
import { ts } from "./compiler.js";

export interface Syntax {
  file: T.SourceFile;
  /** The line of the source that a node came from. */
  lineOf(node: T.Node): number;
  /** The same for a position in the tree's own text. */
  lineAt(position: T.LineAndCharacter): number;
}

export function parse(source: Source): Syntax {
  if (!source.isTypeScript) {
    const file = parseJavaScript(source.text, source);
    refuseErrors(source, (file as T.SourceFile & Record<"parseDiagnostics", []>).parseDiagnostics);
    return withLines(file, ({ line }) => line + 1);
  }
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source.text, {
    fileName: "module.ts",
    reportDiagnostics: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      sourceMap: true,
      ...source.options,
    },
  });
  refuseErrors(source, diagnostics ?? []);
  const file = parseJavaScript(outputText, source);
  const lines = decode(JSON.parse(sourceMapText ?? "{}").mappings ?? "");
  return withLines(file, ({ line, character }) => {
    const row = lines[line] ?? [];
    const segment = row.findLast(([column]) => column <= character) ?? row[0];
    return (segment?.[2] ?? 0) + 1;
  });
}

/** Only in a module is `await (x)` not a call, and `await [x]` not an element. */
function parseJavaScript(text: string, { id }: Source): T.SourceFile {
  if (/\.m[jt]s$/.test(id)) return parseAs(text, true);
  const file = parseAs(text, false);
  const isMisread = !ts.isExternalModule(file) && /\bawait\s*[([]/.test(text) && callsAwait(file);
  return isMisread && !/\.c[jt]s$/.test(id) ? parseAs(text, true) : file;
}

function callsAwait(node: T.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  const isUse = ts.isCallExpression(node) || ts.isElementAccessExpression(node);
  if (isUse && ts.isIdentifier(node.expression) && node.expression.text === "await") return true;
  return ts.forEachChild(node, callsAwait) ?? false;
}

function parseAs(text: string, isModule: boolean): T.SourceFile {
  const markAsModule = (file: T.SourceFile): void => {
    Object.assign(file, { externalModuleIndicator: true });
  };
  const options = {
    setExternalModuleIndicator: isModule ? markAsModule : undefined,
    languageVersion: ts.ScriptTarget.ESNext,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile("module.js", text, options, true, ts.ScriptKind.JS);
}

function withLines(file: T.SourceFile, lineAt: Syntax["lineAt"]): Syntax {
  const lineOf = (node: T.Node) => lineAt(file.getLineAndCharacterOfPosition(node.getStart(file)));
  return { file, lineOf, lineAt };
}

function refuseErrors({ name, role }: Source, diagnostics: readonly T.Diagnostic[]): void {
  const first = diagnostics.find(({ file }) => file);
  if (!first?.file) return;
  const { line } = first.file.getLineAndCharacterOfPosition(first.start ?? 0);
  const message = ts.flattenDiagnosticMessageText(first.messageText, "\n");
  throw new Refusal(`SyntaxError: ${message}`, { file: name, role, line: line + 1 });
}
