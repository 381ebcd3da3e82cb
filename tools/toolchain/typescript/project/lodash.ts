// Links only the functions of lodash that a file uses. Its import of "lodash" becomes one of
// "lodash?sum,zip", a module that gathers lodash's own files of one function each.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as TS from "typescript-api";
import { typescript } from "../api.js";
import { forEachNode, importKindOf, parse } from "./outline.js";

const PACKAGE = /^(npm:)?lodash(-es)?(@[^/]*)?$/;

/** The text, with its lines kept. A use that cannot be followed leaves the whole of lodash in. */
export function narrowLodash(path: string, text: string): string {
  if (!/["'](npm:)?lodash(-es)?["'@]/.test(text)) return text;
  const ts = typescript();
  const file = parse(path, text);
  const edits: [number, string][] = [];
  forEachNode(file, (node) => {
    if (!ts.isStringLiteral(node) || !PACKAGE.test(node.text) || !importKindOf(node)) return;
    const names = usedNames(node, file);
    if (names) edits.push([node.end - 1, `?${[...new Set(names)].sort()}`]);
  });
  return edits.reduceRight((all, [at, query]) => all.slice(0, at) + query + all.slice(at), text);
}

/** `main` is the package's main file. */
export function lodashModule(main: string, specifier: string, query: string): string | undefined {
  if (!PACKAGE.test(specifier)) return undefined;
  const names = query.split(",").filter((name) => existsSync(join(dirname(main), `${name}.js`)));
  if (specifier === "lodash") {
    return names.map((name) => `exports.${name} = require("./${name}.js");`).join(" ");
  }
  const imports = names.map((name) => `import ${name} from "./${name}.js";`).join(" ");
  return `${imports} export { ${names} }; export default { ${names} };`;
}

function usedNames(specifier: TS.StringLiteral, file: TS.SourceFile): string[] | undefined {
  const ts = typescript();
  const { parent } = specifier;
  if (ts.isExportDeclaration(parent)) {
    const clause = parent.exportClause;
    return clause && ts.isNamedExports(clause) ? importedNames(clause) : undefined;
  }
  if (ts.isExternalModuleReference(parent)) return membersOfVariable(parent.parent.name, file);
  if (!ts.isImportDeclaration(parent)) return membersTaken(parent, file);
  const { name, namedBindings: named } = parent.importClause ?? {};
  return joined([
    name ? membersOfVariable(name, file) : [],
    named && ts.isNamespaceImport(named) ? membersOfVariable(named.name, file) : [],
    named && ts.isNamedImports(named) ? importedNames(named) : [],
  ]);
}

function importedNames({ elements }: TS.NamedImportsOrExports): string[] | undefined {
  const names = elements.map((element) => (element.propertyName ?? element.name).text);
  return names.includes("default") ? undefined : names;
}

/** The members that are taken from the value of an expression. */
function membersTaken(value: TS.Node, file: TS.SourceFile): string[] | undefined {
  const ts = typescript();
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === value ? [] : [parent.name.text];
  if (ts.isQualifiedName(parent)) return [];
  if (!ts.isVariableDeclaration(parent) || parent.initializer !== value) return undefined;
  if (ts.isIdentifier(parent.name)) return membersOfVariable(parent.name, file);
  if (!ts.isObjectBindingPattern(parent.name)) return undefined;
  return joined(
    parent.name.elements.map(({ name, propertyName = name, dotDotDotToken }) =>
      ts.isIdentifier(propertyName) && !dotDotDotToken ? [propertyName.text] : undefined,
    ),
  );
}

/** Another variable of the same name, as in `(_, index) =>`, can only add to them. */
function membersOfVariable(variable: TS.Identifier, file: TS.SourceFile): string[] | undefined {
  const ts = typescript();
  const uses: (string[] | undefined)[] = [];
  forEachNode(file, (node) => {
    if (!ts.isIdentifier(node) || node.text !== variable.text) return;
    const isDeclared = (node.parent as TS.NamedDeclaration).name === node;
    if (!isDeclared || ts.isShorthandPropertyAssignment(node.parent)) {
      uses.push(membersTaken(node, file));
    }
  });
  return joined(uses);
}

function joined(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.includes(undefined) ? undefined : (lists as string[][]).flat();
}
