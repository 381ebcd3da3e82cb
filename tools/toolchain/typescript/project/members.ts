// Refuses, at its line, a member of Node's modules or of the host's globals that src/js/node lacks.

import { createRequire, isBuiltin } from "node:module";
import { relative } from "node:path";
import type * as TS from "typescript-api";
import { TinselError } from "../../../base/failure.js";
import { typescript } from "../api.js";
import { librarySource, resolveInLibrary } from "../library.js";
import type { Source } from "../sources.js";
import { identifiersOf } from "./needs.js";
import { resolveNodeModule } from "./node-modules.js";
import { importKindOf, outlineOf, parse } from "./outline.js";
import { declarationOf, isReference } from "./scope.js";

/** Something of the host's, as Node has it and as we do. */
interface Holder {
  title: string;
  /** Undefined for Deno's and Bun's, of which any member may be real. */
  real: object | undefined;
  source: Source;
}

/** By their names, the files of src/js/node. */
const GLOBALS: Record<string, string> = {
  Buffer: "buffer",
  Bun: "bun",
  Deno: "deno",
  console: "console",
  performance: "performance",
  process: "process",
};

export function findMissingMember(files: TS.SourceFile[]): TinselError | undefined {
  const ts = typescript();
  for (const name of identifiersOf(files).filter(isReference)) {
    const { parent } = name;
    const holder = holderOf(name);
    const accessed = holder && ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
    const [owner, member] = accessed ? [holder, accessed] : takenMember(declarationOf(name));
    if (!owner || !member || !lacks(owner, member)) continue;
    const source = name.getSourceFile();
    const near = relative(process.cwd(), source.fileName);
    const file = near.startsWith("..") ? source.fileName : near;
    const line = source.getLineAndCharacterOfPosition(name.getStart()).line + 1;
    const message = `${file}:${line}: ${owner.title}.${member} is not supported.`;
    return new TinselError("compile", message, { file, line });
  }
  return undefined;
}

/** What a name, or a call of `require`, stands for as a whole. */
function holderOf(value: TS.Expression): Holder | undefined {
  const ts = typescript();
  if (ts.isCallExpression(value)) return moduleOf(value.arguments[0]);
  if (!ts.isIdentifier(value)) return undefined;
  const { text } = value;
  const declaration = declarationOf(value);
  if (!declaration) {
    if (!Object.hasOwn(GLOBALS, text)) return undefined;
    const real = /^(Bun|Deno)$/.test(text) ? undefined : Reflect.get(globalThis, text);
    return { title: text, real, source: librarySource(`node/${GLOBALS[text]}`) };
  }
  if (ts.isImportClause(declaration)) return moduleOf(declaration.parent.moduleSpecifier);
  if (ts.isNamespaceImport(declaration)) return moduleOf(declaration.parent.parent.moduleSpecifier);
  const given = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return given && ts.isCallExpression(given) ? holderOf(given) : undefined;
}

function moduleOf(specifier: TS.Expression | undefined): Holder | undefined {
  if (!specifier || !typescript().isStringLiteralLike(specifier)) return undefined;
  const { text } = specifier;
  const source = importKindOf(specifier) && isBuiltin(text) && resolveNodeModule(text);
  if (!source || typeof source === "string") return undefined;
  return { title: text.replace(/^node:/, ""), real: createRequire(import.meta.url)(text), source };
}

/** For a name that `import { a }` or `const { a } =` declares. */
function takenMember(declaration: TS.Node | undefined): [Holder?, string?] {
  const ts = typescript();
  if (declaration && ts.isImportSpecifier(declaration)) {
    const { name, propertyName = name, parent } = declaration;
    return [moduleOf(parent.parent.parent.moduleSpecifier), propertyName.text];
  }
  if (!declaration || !ts.isBindingElement(declaration)) return [];
  const { name, propertyName = name, parent } = declaration;
  const given = ts.isObjectBindingPattern(parent) ? parent.parent.initializer : undefined;
  return given && ts.isIdentifier(propertyName) ? [holderOf(given), propertyName.text] : [];
}

function lacks({ real, source }: Holder, member: string): boolean {
  if (member in Function.prototype || (real && Reflect.get(real, member) === undefined))
    return false;
  return !membersOf(source).has(member);
}

const members = new Map<string, Set<string>>();

/** What a file exports, and the members of its objects and classes, and of its default's file. */
function membersOf(source: Source): Set<string> {
  const known = members.get(source.id);
  if (known) return known;
  const ts = typescript();
  const file = parse(source.id, source.text);
  const names = new Set(outlineOf(file).exports.keys());
  const add = (list: readonly TS.NamedDeclaration[]): void => {
    for (const { name } of list) if (name) names.add(name.getText());
  };
  for (const statement of file.statements) {
    if (ts.isClassDeclaration(statement)) add(statement.members);
    if (ts.isVariableStatement(statement)) {
      const [{ initializer }] = statement.declarationList.declarations;
      if (initializer && ts.isObjectLiteralExpression(initializer)) add(initializer.properties);
    }
    const from = /\bas default\b[^}]*\} from "(\.\.\/.+)"/.exec(statement.getText())?.[1];
    const home = from && resolveInLibrary(from, source);
    for (const name of home ? membersOf(home) : []) names.add(name);
  }
  members.set(source.id, names);
  return names;
}
