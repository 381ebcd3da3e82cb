// A module's imports and exports.

import type T from "typescript-api";
import type { Request, Script } from "../ir/module.js";
import type { External } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { hasModifier } from "./functions.js";
import { boundNames, declaredName } from "./scopes.js";

function specifierOf(node: T.ImportDeclaration | T.ExportDeclaration): string | undefined {
  return (node.moduleSpecifier as T.StringLiteral | undefined)?.text;
}

function imported(b: Builder, specifier: string, name: string): External {
  return { how: "import", module: b.source.id, specifier, name };
}

/** Brings the imported names into scope, and gives the modules to evaluate first. */
export function bindImports(b: Builder): Request[] {
  const requests: Request[] = [];
  for (const node of b.syntax.file.statements) {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) continue;
    const specifier = specifierOf(node);
    if (specifier === undefined) continue;
    b.at(node);
    requests.push({ specifier, place: b.place });
    const bind = (local: T.Identifier, name: string): unknown =>
      b.scope.names.set(local.text, { external: imported(b, specifier, name) });
    const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
    if (clause?.name) bind(clause.name, "default");
    const named = clause?.namedBindings;
    if (named && ts.isNamespaceImport(named)) bind(named.name, "*");
    else
      for (const each of named?.elements ?? [])
        bind(each.name, (each.propertyName ?? each.name).text);
  }
  return requests;
}

/** The names that a statement declares at the top level. */
export function namesOf(node: T.Statement): string[] {
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return [declaredName(node)];
  if (ts.isExportAssignment(node)) return ["default"];
  if (!ts.isVariableStatement(node)) return [];
  return node.declarationList.declarations.flatMap(({ name }) => boundNames(name));
}

/** Every top-level name must be in scope by now. */
export function listExports(b: Builder): Pick<Script, "exports" | "stars"> {
  const exports: Script["exports"] = new Map();
  const stars: string[] = [];
  const local = (name: string, as: string): void => {
    const binding = b.lookup(name);
    if (binding && "variable" in binding) exports.set(as, binding.variable);
    if (binding && "external" in binding) exports.set(as, binding.external);
  };
  for (const node of b.syntax.file.statements) {
    if (ts.isExportDeclaration(node)) {
      const specifier = specifierOf(node) ?? "";
      const clause = node.exportClause;
      if (!clause) stars.push(specifier);
      else if (ts.isNamespaceExport(clause))
        exports.set(clause.name.text, imported(b, specifier, "*"));
      else {
        for (const { name, propertyName = name } of clause.elements) {
          if (specifier) exports.set(name.text, imported(b, specifier, propertyName.text));
          else local(propertyName.text, name.text);
        }
      }
    } else if (ts.isExportAssignment(node) || hasModifier(node, ts.SyntaxKind.ExportKeyword)) {
      const isDefault = hasModifier(node, ts.SyntaxKind.DefaultKeyword);
      for (const name of namesOf(node)) local(name, isDefault ? "default" : name);
    }
  }
  return { exports, stars };
}
