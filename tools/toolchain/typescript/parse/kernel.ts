// Reads what a file of the kernel exports: functions with their types, enums and integer constants.

import type T from "typescript-api";
import type { Kernel } from "../ir/module.js";
import type { Source } from "../sources.js";
import { ts } from "./compiler.js";

export function readKernel({ id, text, specifier = "" }: Source): Kernel {
  const file = ts.createSourceFile("kernel.ts", text, ts.ScriptTarget.ESNext, true);
  const kernel: Kernel = { kind: "kernel", exports: new Map(), stars: [] };
  for (const node of file.statements) {
    if (ts.isExportDeclaration(node) && node.moduleSpecifier) {
      const from = (node.moduleSpecifier as T.StringLiteral).text;
      if (!node.exportClause) kernel.stars.push(from);
      for (const { name, propertyName } of (node.exportClause as T.NamedExports)?.elements ?? []) {
        const original = (propertyName ?? name).text;
        kernel.exports.set(name.text, {
          how: "import",
          module: id,
          specifier: from,
          name: original,
        });
      }
    }
    const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined;
    if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) continue;
    if (ts.isFunctionDeclaration(node) && node.name) {
      kernel.exports.set(node.name.text, {
        specifier,
        name: node.name.text,
        parameters: node.parameters.map((p) => ({
          name: p.name.getText(),
          type: typeName(p.type),
        })),
        result: typeName(node.type),
      });
    } else if (ts.isEnumDeclaration(node)) {
      kernel.exports.set(node.name.text, enumValues(node));
    } else if (ts.isVariableStatement(node)) {
      for (const { name, initializer } of node.declarationList.declarations) {
        const value = integerOf(initializer);
        if (value !== undefined) kernel.exports.set(name.getText(), value);
      }
    }
  }
  return kernel;
}

function typeName(type: T.TypeNode | undefined): string {
  return type?.getText() ?? "void";
}

function enumValues({ members }: T.EnumDeclaration): Map<string, number> {
  let next = 0;
  return new Map(
    members.map(({ name, initializer }) => {
      next = (initializer ? (integerOf(initializer) ?? Number.NaN) : next) + 1;
      return [name.getText(), next - 1];
    }),
  );
}

function integerOf(node: T.Expression | undefined): number | undefined {
  const match = /^(-?)(\w+)(?: << (\d+))?$/.exec(node?.getText() ?? "");
  if (!match) return undefined;
  const value = Number(match[2].replaceAll("_", "")) * 2 ** Number(match[3] ?? 0);
  if (!Number.isInteger(value)) return undefined;
  return match[1] ? -value : value;
}
