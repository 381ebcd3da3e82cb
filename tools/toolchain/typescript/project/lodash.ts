// Links only the functions of lodash that a file uses. Its import of "lodash" becomes one of
// "lodash?sum,zip", a module that gathers lodash's own files of one function each.

import { basename, dirname, join } from "node:path";
import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { withoutProbes } from "./lodash-probes.js";
import { forEachNode, importKindOf, parse } from "./outline.js";
import type { Reader } from "./reader.js";
import { declarationOf, isReference } from "./scope.js";

const PACKAGE = /^(npm:)?lodash(-es)?(@[^/]*)?$/;
const CHAIN = "chain";
/** Files of the package that are no function, or that only its own kind of chain can use. */
const NOT_GATHERED =
  /^(_|wrapper)|^(array|collection|date|function|lang|math|number|object|seq|string|util|core|fp|index|lodash|chain|commit|next|plant|value|valueOf|toJSON|toIterator)$/;

/** The text, with its lines kept. A use that cannot be followed leaves the whole of lodash in. */
export function narrowLodash(path: string, text: string): string {
  if (/^lodash(-es)?$/.test(basename(dirname(path)))) return withoutProbes(basename(path), text);
  if (!/["'](npm:)?lodash(-es)?["'@]/.test(text)) return text;
  const ts = typescript();
  const file = parse(path, text);
  const edits: [number, string][] = [];
  const members: string[] = [];
  forEachNode(file, (node) => {
    if (ts.isPropertyAccessExpression(node)) members.push(node.name.text);
  });
  forEachNode(file, (node) => {
    if (!ts.isStringLiteral(node) || !PACKAGE.test(node.text) || !importKindOf(node)) return;
    const names = usedNames(node);
    // Any method that the file calls may be one of a chain.
    if (names?.includes(CHAIN)) names.push("toArray", ...members);
    if (names) edits.push([node.end - 1, `?${[...new Set(names)].sort()}`]);
  });
  return edits.reduceRight((all, [at, query]) => all.slice(0, at) + query + all.slice(at), text);
}

/** `main` is the package's main file. */
export function lodashModule(
  main: string,
  specifier: string,
  query: string,
  reader: Reader,
): string | undefined {
  if (!PACKAGE.test(specifier)) return undefined;
  const fileOf = (name: string): string => join(dirname(main), `${name}.js`);
  const wanted = query.split(",");
  const names = wanted.filter((name) => !NOT_GATHERED.test(name) && reader.has(fileOf(name)));
  const isModule = specifier !== "lodash";
  const lines = names.map((name) =>
    isModule ? `import $${name} from "./${name}.js";` : `const $${name} = require("./${name}.js");`,
  );
  let all = `{ ${names.map((name) => `${name}: $${name}`)} }`;
  if (wanted.includes(CHAIN)) {
    // The package's own list of them follows this comment.
    const list = reader.text(fileOf(isModule ? "lodash.default" : "lodash")) ?? "";
    const unwrapped = list.split("return unwrapped values in chain sequences")[1] ?? "";
    const ending = names.filter((name) => unwrapped.includes(`lodash.${name} = `));
    const from = '"tinsel:node/lodash-chain"';
    lines.push(
      isModule ? `import { makeLodash } from ${from};` : `const { makeLodash } = require(${from});`,
    );
    all = `makeLodash(${all}, ${JSON.stringify(ending)})`;
  }
  if (!isModule) return [...lines, `module.exports = ${all};`].join("\n");
  const exported = names.map((name) => `$${name} as ${name}`);
  lines.push(`const all = ${all};`, `export { all as default, ${exported} };`);
  return [...lines, "export const chain = all.chain;"].join("\n");
}

function usedNames(specifier: TS.StringLiteral): string[] | undefined {
  const ts = typescript();
  const { parent } = specifier;
  if (ts.isExportDeclaration(parent)) {
    const clause = parent.exportClause;
    const names = clause && ts.isNamedExports(clause) ? importedNames(clause) : undefined;
    return names?.includes(CHAIN) ? undefined : names;
  }
  if (ts.isExternalModuleReference(parent)) return membersOfVariable(parent.parent);
  if (!ts.isImportDeclaration(parent)) return membersTaken(parent);
  const { importClause: clause } = parent;
  const named = clause?.namedBindings;
  return joined([
    clause?.name ? membersOfVariable(clause) : [],
    named && ts.isNamespaceImport(named) ? membersOfVariable(named) : [],
    named && ts.isNamedImports(named) ? importedNames(named) : [],
  ]);
}

function importedNames({ elements }: TS.NamedImportsOrExports): string[] | undefined {
  const names = elements.map((element) => (element.propertyName ?? element.name).text);
  return names.includes("default") ? undefined : names;
}

/** The members that are taken from the value of an expression. */
function membersTaken(value: TS.Node): string[] | undefined {
  const ts = typescript();
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent)) {
    return parent.name.text === "default" ? undefined : [parent.name.text];
  }
  if (ts.isQualifiedName(parent)) return [];
  if (ts.isCallExpression(parent) && parent.expression === value) return [CHAIN];
  if (!ts.isVariableDeclaration(parent) || parent.initializer !== value) return undefined;
  if (ts.isIdentifier(parent.name)) return membersOfVariable(parent);
  if (!ts.isObjectBindingPattern(parent.name)) return undefined;
  return joined(
    parent.name.elements.map(({ name, propertyName = name, dotDotDotToken }) =>
      ts.isIdentifier(propertyName) && !dotDotDotToken ? [propertyName.text] : undefined,
    ),
  );
}

function membersOfVariable(declaration: TS.Node): string[] | undefined {
  const ts = typescript();
  const uses: (string[] | undefined)[] = [];
  forEachNode(declaration.getSourceFile(), (node) => {
    if (!ts.isIdentifier(node) || declarationOf(node) !== declaration) return;
    if (isReference(node) || ts.isExportSpecifier(node.parent)) uses.push(membersTaken(node));
  });
  return joined(uses);
}

function joined(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.includes(undefined) ? undefined : (lists as string[][]).flat();
}
