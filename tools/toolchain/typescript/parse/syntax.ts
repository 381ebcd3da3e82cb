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
    const file = parseJavaScript(source.text);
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
  const file = parseJavaScript(outputText);
  const lines = decode(JSON.parse(sourceMapText ?? "{}").mappings ?? "");
  return withLines(file, ({ line, character }) => {
    const row = lines[line] ?? [];
    const segment = row.findLast(([column]) => column <= character) ?? row[0];
    return (segment?.[2] ?? 0) + 1;
  });
}

function parseJavaScript(text: string): T.SourceFile {
  const options = {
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
