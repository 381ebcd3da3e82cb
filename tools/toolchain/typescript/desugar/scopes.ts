// Finds what a function or a block declares, and brings it into scope.

import type T from "typescript-api";
import { UNDEFINED, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { closure } from "./functions.js";

export function boundNames(name: T.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((each) => (ts.isBindingElement(each) ? boundNames(each.name) : []));
}

export function isLexical({ flags }: T.VariableDeclarationList): boolean {
  return (flags & ts.NodeFlags.BlockScoped) !== 0;
}

export function declaredName(node: T.FunctionDeclaration | T.ClassDeclaration): string {
  return node.name?.text ?? "default";
}

/** The names of the `var`s at any depth, and in sloppy code those of functions within blocks. */
function varNames(statements: readonly T.Node[], isStrict: boolean): Set<string> {
  const names = new Set<string>();
  const visit = (node: T.Node): void => {
    if (ts.isVariableDeclarationList(node) && !isLexical(node)) {
      for (const name of node.declarations.flatMap((each) => boundNames(each.name)))
        names.add(name);
    } else if (ts.isFunctionDeclaration(node)) {
      if (!isStrict && !statements.includes(node)) names.add(declaredName(node));
    } else if (!ts.isExpression(node) && !ts.isClassDeclaration(node)) {
      ts.forEachChild(node, visit);
    }
  };
  statements.forEach(visit);
  return names;
}

/** A `var` that is named like a parameter is that parameter. */
export function declareVars(b: Builder, statements: readonly T.Statement[]): void {
  const lexical = new Set(lexicalNames(statements).map(([name]) => name));
  for (const name of varNames(statements, b.isStrict)) {
    if (b.scope.names.has(name) || lexical.has(name)) continue;
    const variable = b.declare(name, { isReassigned: true });
    b.assign(variable, UNDEFINED, true);
    b.scope.names.set(name, { variable });
  }
}

function lexicalNames(nodes: readonly T.Node[]): [name: string, isConstant: boolean, T.Node][] {
  return nodes.flatMap((node): [string, boolean, T.Node][] => {
    if (ts.isClassDeclaration(node)) return [[declaredName(node), false, node]];
    const list = ts.isVariableStatement(node) ? node.declarationList : node;
    if (!ts.isVariableDeclarationList(list) || !isLexical(list)) return [];
    const names = list.declarations.flatMap(({ name }) => boundNames(name));
    return names.map((name) => [name, (list.flags & ts.NodeFlags.Let) === 0, node]);
  });
}

export function declareLexicals(
  b: Builder,
  nodes: readonly T.Node[],
  maySkip?: boolean,
): Variable[] {
  return lexicalNames(nodes).map(([name, isConstant, node]) => {
    if (b.scope.names.has(name) && !isImplicit(b, name)) {
      b.syntaxError(`Identifier '${name}' has already been declared`, node);
    }
    const variable = b.declare(name, { isLexical: true, maySkip });
    b.scope.names.set(name, { variable, isConstant });
    return variable;
  });
}

function isImplicit(b: Builder, name: string): boolean {
  const binding = b.scope.names.get(name);
  return !!binding && "ignoresWrites" in binding;
}

/**
 * Declares a block's functions, and makes those that may be used before their place. Gives the
 * others: made later, they can copy the constants that they capture.
 */
export function hoistFunctions(
  b: Builder,
  statements: readonly T.Statement[],
  hoistsAll?: boolean,
): Set<T.Node> {
  const functions = statements.filter(ts.isFunctionDeclaration).filter(({ body }) => body);
  const inPlace = new Set<T.Node>();
  let hoistedText = "";
  for (const node of functions.toReversed()) {
    const name = declaredName(node);
    const known = b.scope.names.get(name);
    const isRedeclared = known && "variable" in known && !isImplicit(b, name);
    if (isRedeclared) known.variable.isReassigned = true;
    else b.scope.names.set(name, { variable: b.declare(name) });
    const { text } = b.syntax.file;
    const isUsedEarly = (): boolean =>
      hoistedText.includes(name) || text.slice(statements[0].pos, node.pos).includes(name);
    if (hoistsAll || isRedeclared || isUsedEarly()) hoistedText += node.getText();
    else inPlace.add(node);
  }
  for (const node of functions) if (!inPlace.has(node)) initializeFunction(b, node, true);
  return inPlace;
}

export function initializeFunction(
  b: Builder,
  node: T.FunctionDeclaration,
  isHoisted?: boolean,
): void {
  const { variable } = b.lookup(declaredName(node)) as { variable: Variable };
  b.move(variable, closure(b, node, { name: declaredName(node), isHoisted }), true);
}
