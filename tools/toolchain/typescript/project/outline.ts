// What a file imports and exports, and the strings that it holds, read from its syntax alone.

import type * as TS from "typescript-api";
import { typescript } from "../api.js";

export interface Outline {
  imports: { specifier: string; how: "import" | "require" }[];
  /** Exported values. A function with a parameter has its type as written, or "any"; the rest "". */
  exports: Map<string, string>;
  /** The specifiers of `export * from`. */
  reexports: string[];
  isCommonJs: boolean;
  /** Every string, and every piece of a template, but for the specifiers of code. */
  strings: string[];
  /** Every identifier, and every name of a property. */
  names: Set<string>;
}

export function parse(path: string, text: string): TS.SourceFile {
  const ts = typescript();
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(path, text, options, true);
}

export function forEachNode(node: TS.Node, visit: (node: TS.Node) => void): void {
  visit(node);
  node.forEachChild((child) => forEachNode(child, visit));
}

/** How a string names a module, if it does. */
export function importKindOf(text: TS.StringLiteralLike): "import" | "require" | undefined {
  const ts = typescript();
  const { parent } = text;
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return "import";
  if (ts.isExternalModuleReference(parent)) return "require";
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== text) return undefined;
  if (parent.expression.kind === ts.SyntaxKind.ImportKeyword) return "import";
  const isRequire = ts.isIdentifier(parent.expression) && parent.expression.text === "require";
  return isRequire ? "require" : undefined;
}

export function outlineOf(file: TS.SourceFile): Outline {
  const ts = typescript();
  const outline: Outline = {
    imports: [],
    exports: new Map(),
    reexports: [],
    isCommonJs: false,
    strings: [],
    names: new Set(),
  };
  forEachNode(file, (node) => {
    if (ts.isIdentifier(node)) outline.names.add(node.text);
    const how = ts.isStringLiteralLike(node) ? importKindOf(node) : undefined;
    if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return;
    if (how) outline.imports.push({ specifier: node.text, how });
    else outline.strings.push(node.text);
  });
  const declared = new Map(file.statements.flatMap(declarationsOf));
  for (const statement of file.statements) addModuleExports(statement, declared, outline);
  if (outline.exports.size + outline.reexports.length === 0) {
    for (const statement of file.statements) addCommonJsExports(statement, declared, outline);
    outline.isCommonJs = outline.exports.size > 0;
  }
  return outline;
}

function parameterTypeOf(node: TS.Node | undefined): string {
  const first = node && typescript().isFunctionLike(node) ? node.parameters[0] : undefined;
  return first && !first.initializer ? (first.type?.getText() ?? "any") : "";
}

function declarationsOf(statement: TS.Statement): [string, string][] {
  const ts = typescript();
  const namesIn = (name: TS.BindingName): string[] =>
    ts.isIdentifier(name)
      ? [name.text]
      : name.elements.flatMap((part) => (ts.isBindingElement(part) ? namesIn(part.name) : []));
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
      namesIn(name).map((text): [string, string] => [text, parameterTypeOf(initializer)]),
    );
  }
  const isValue =
    ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement);
  return isValue ? [[statement.name?.text ?? "default", parameterTypeOf(statement)]] : [];
}

function addModuleExports(statement: TS.Statement, declared: Map<string, string>, to: Outline) {
  const ts = typescript();
  const has = (kind: TS.SyntaxKind): boolean =>
    ts.canHaveModifiers(statement) && !!statement.modifiers?.some((word) => word.kind === kind);
  if (has(ts.SyntaxKind.ExportKeyword) && !has(ts.SyntaxKind.DeclareKeyword)) {
    for (const [name, type] of declarationsOf(statement)) {
      to.exports.set(has(ts.SyntaxKind.DefaultKeyword) ? "default" : name, type);
    }
  }
  if (ts.isExportAssignment(statement) && !statement.isExportEquals) to.exports.set("default", "");
  if (!ts.isExportDeclaration(statement) || statement.isTypeOnly) return;
  const { exportClause: clause, moduleSpecifier: from } = statement;
  if (!clause) {
    if (from && ts.isStringLiteral(from)) to.reexports.push(from.text);
  } else if (ts.isNamespaceExport(clause)) {
    to.exports.set(clause.name.text, "");
  } else {
    for (const { name, propertyName = name, isTypeOnly } of clause.elements) {
      if (!isTypeOnly) to.exports.set(name.text, declared.get(propertyName.text) ?? "");
    }
  }
}

/** `exports.a = ...`, `module.exports.a = ...`, `module.exports = { a }` and `export = { a }`. */
function addCommonJsExports(statement: TS.Statement, declared: Map<string, string>, to: Outline) {
  const ts = typescript();
  const typeOf = (node: TS.Node): string =>
    ts.isIdentifier(node) ? (declared.get(node.text) ?? "") : parameterTypeOf(node);
  const addAll = (value: TS.Expression): void => {
    if (!ts.isObjectLiteralExpression(value)) to.exports.set("default", "");
    for (const member of ts.isObjectLiteralExpression(value) ? value.properties : []) {
      const { name } = member;
      if (!name || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) continue;
      const given = ts.isPropertyAssignment(member) ? member.initializer : member;
      to.exports.set(name.text, typeOf(ts.isShorthandPropertyAssignment(given) ? name : given));
    }
  };
  if (ts.isExportAssignment(statement)) addAll(statement.expression);
  if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) return;
  const { left, operatorToken, right } = statement.expression;
  if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) return;
  const name = /^(?:module\.)?exports\.([\w$]+)$/.exec(left.getText())?.[1];
  if (name) to.exports.set(name, typeOf(right));
  else if (left.getText() === "module.exports") addAll(right);
}
