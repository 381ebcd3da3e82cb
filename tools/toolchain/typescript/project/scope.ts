// Finds what a name refers to within one file, for the few questions that come before compiling.

import type * as TS from "typescript-api";
import { typescript } from "../api.js";

const scopes = new WeakMap<TS.Node, Map<string, TS.Node>>();

/** Whether an identifier stands for a variable or a type, and does not declare or label something. */
export function isReference(name: TS.Identifier): boolean {
  const ts = typescript();
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  const { name: declared, propertyName, label } = parent as unknown as Record<string, unknown>;
  return name !== declared && name !== propertyName && name !== label;
}

/** Undefined for a global. Types and values are not told apart. */
export function declarationOf(name: TS.Identifier): TS.Node | undefined {
  for (let scope: TS.Node = name.parent; scope; scope = scope.parent) {
    const found = namesIn(scope).get(name.text);
    if (found) return found;
  }
  return undefined;
}

function namesIn(scope: TS.Node): Map<string, TS.Node> {
  const known = scopes.get(scope);
  if (known) return known;
  const ts = typescript();
  const names = new Map<string, TS.Node>();
  const declare = (node: TS.Node | undefined): void => {
    if (!node) return;
    const { name } = node as TS.NamedDeclaration;
    if (name && ts.isIdentifier(name)) names.set(name.text, node);
    else if (name && "elements" in name) name.elements.forEach(declare);
    if (ts.isVariableStatement(node)) declare(node.declarationList);
    if (ts.isVariableDeclarationList(node)) node.declarations.forEach(declare);
    if (ts.isImportDeclaration(node)) declare(node.importClause);
    if (ts.isImportClause(node)) declare(node.namedBindings);
    if (ts.isNamedImports(node)) node.elements.forEach(declare);
    if (ts.isCaseClause(node) || ts.isDefaultClause(node)) node.statements.forEach(declare);
  };
  const hoist = (node: TS.Node): void => {
    const isVar = ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped);
    if (isVar || ts.isFunctionDeclaration(node) || ts.isInferTypeNode(node)) {
      declare(ts.isInferTypeNode(node) ? node.typeParameter : node);
    }
    if (!ts.isFunctionLike(node)) node.forEachChild(hoist);
  };
  if (ts.isFunctionLike(scope) || ts.isSourceFile(scope)) scope.forEachChild(hoist);
  if (ts.isFunctionExpression(scope) || ts.isClassExpression(scope)) declare(scope);
  const parts = scope as unknown as Record<string, TS.NodeArray<TS.Node> | undefined>;
  for (const list of ["typeParameters", "parameters", "statements", "clauses"]) {
    parts[list]?.forEach(declare);
  }
  if (ts.isEnumDeclaration(scope)) scope.members.forEach(declare);
  if (ts.isCatchClause(scope)) declare(scope.variableDeclaration);
  if (ts.isMappedTypeNode(scope)) declare(scope.typeParameter);
  if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope)) {
    const { initializer } = scope;
    if (initializer && ts.isVariableDeclarationList(initializer)) declare(initializer);
  }
  scopes.set(scope, names);
  return names;
}
