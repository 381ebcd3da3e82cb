// Finds what a user's file takes from AssemblyScript modules.

import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { forEachNode, importKindOf, parse } from "../project/outline.js";
import { declarationOf, isReference } from "../project/scope.js";
import type { Source } from "../sources.js";
import type { TypeArgument, Wanted } from "./description.js";

export interface Use {
  module: Wanted;
  name: string;
  source: Source;
  line: number;
}

type Finder = (specifier: string) => Wanted | undefined;

const NUMBER_TYPE = /^([iu](8|16|32|64|size)|f32|f64|bool)$/;
const MAX_ALIASES = 8;

/**
 * Adds to what is wanted of each module. Type arguments do not outlive the first pass, so the file's
 * text is changed to name each instance of a generic by an alias. Its lines stay where they are.
 */
export function findUses(source: Source, find: Finder): Use[] {
  const ts = typescript();
  const file = parse(source.id, source.text);
  const uses: Use[] = [];
  const edits: { node: TS.Node; alias: string }[] = [];
  const imports = new Set<string>();
  forEachNode(file, (node) => {
    if (ts.isStringLiteralLike(node) && importKindOf(node)) takeWhole(node, find);
    const origin = ts.isIdentifier(node) ? originOf(node) : undefined;
    const module = origin && find(origin.specifier);
    if (!origin || !module) return;
    const { typeArguments } = origin.use.parent as TS.CallExpression;
    const isCallee = (origin.use.parent as TS.CallExpression).expression === origin.use;
    let { name } = origin;
    if (isCallee && typeArguments) {
      const types = typeArguments.map((type) => typeArgumentOf(type));
      const alias = [name, ...types].join("$");
      const isNew = module.instances.every((instance) => instance.alias !== alias);
      if (isNew) module.instances.push({ name, alias, typeArguments: types });
      const local = `${(node as TS.Identifier).text}$${types.join("$")}`;
      edits.push({ node, alias: origin.use === node ? local : alias });
      if (origin.use === node) {
        imports.add(`\nimport { ${alias} as ${local} } from ${JSON.stringify(origin.specifier)};`);
      }
      name = alias;
    } else if (!module.names?.includes(name)) {
      module.names?.push(name);
    }
    uses.push({
      module,
      name,
      source,
      line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1,
    });
  });
  const edit = (text: string, { node, alias }: (typeof edits)[number]): string =>
    text.slice(0, node.getStart()) + alias + text.slice(node.end);
  source.text = edits.reduceRight(edit, source.text) + [...imports].join("");
  return uses;
}

/** Only an import of names leaves the other exports out. */
function takeWhole(specifier: TS.StringLiteralLike, find: Finder): void {
  const ts = typescript();
  const { parent } = specifier;
  const bindings = ts.isImportDeclaration(parent) ? parent.importClause?.namedBindings : parent;
  const module = bindings && !ts.isNamedImports(bindings) && find(specifier.text);
  if (module) module.names = undefined;
}

/** The export that an identifier names as a value, directly or as a member of a namespace. */
function originOf(
  name: TS.Identifier,
): { specifier: string; name: string; use: TS.Node } | undefined {
  const ts = typescript();
  const { parent } = name;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name === name;
  const variable = isMember ? parent.expression : name;
  if (!ts.isIdentifier(variable) || ts.findAncestor(name, isType)) return undefined;
  const isExported = ts.isExportSpecifier(parent) && !parent.parent.parent.moduleSpecifier;
  const declaration = (isExported || isReference(variable)) && declarationOf(variable);
  const statement = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!declaration || !statement || isMember !== ts.isNamespaceImport(declaration))
    return undefined;
  const specifier = (statement.moduleSpecifier as TS.StringLiteral).text;
  if (isMember) return { specifier, name: name.text, use: parent };
  const exported = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : "default";
  return { specifier, name: exported, use: name };
}

function isType(node: TS.Node): boolean {
  const ts = typescript();
  if (!ts.isExpressionWithTypeArguments(node)) return ts.isTypeNode(node);
  return ts.isPartOfTypeNode(node);
}

function typeArgumentOf(type: TS.TypeNode, aliasesLeft = MAX_ALIASES): TypeArgument {
  const ts = typescript();
  const { NumberKeyword, BigIntKeyword, StringKeyword, BooleanKeyword } = ts.SyntaxKind;
  if (type.kind === NumberKeyword || type.kind === BigIntKeyword) return "i64";
  if (type.kind === StringKeyword) return "string";
  if (type.kind === BooleanKeyword) return "bool";
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return "any";
  if (NUMBER_TYPE.test(type.typeName.text)) return type.typeName.text;
  const alias = aliasesLeft > 0 && declarationOf(type.typeName);
  return alias && ts.isTypeAliasDeclaration(alias)
    ? typeArgumentOf(alias.type, aliasesLeft - 1)
    : "any";
}
