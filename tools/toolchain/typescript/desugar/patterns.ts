// Declarations and destructuring. Binding patterns and assignment patterns become one form first.

import type T from "typescript-api";
import { constant, type Operand, UNDEFINED, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { expression, unwrap } from "./expressions.js";
import { propertyKey } from "./literals.js";
import { quoteOf } from "./quotes.js";
import { reference } from "./references.js";
import { isLexical } from "./scopes.js";

type Target = T.BindingName | T.Expression;

interface Element {
  /** None for a gap. */
  target?: Target;
  key?: T.PropertyName;
  fallback?: T.Expression;
  isRest?: boolean;
}

function isArrayPattern(node: T.Node): node is T.ArrayBindingPattern | T.ArrayLiteralExpression {
  return ts.isArrayBindingPattern(node) || ts.isArrayLiteralExpression(node);
}

export function isPattern(node: T.Node): boolean {
  return (
    isArrayPattern(node) || ts.isObjectBindingPattern(node) || ts.isObjectLiteralExpression(node)
  );
}

function elementOf(node: T.Node): Element {
  if (ts.isOmittedExpression(node)) return {};
  if (ts.isBindingElement(node)) {
    const key = node.propertyName ?? (node.name as T.Identifier);
    return { target: node.name, key, fallback: node.initializer, isRest: !!node.dotDotDotToken };
  }
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) {
    return { target: node.expression, isRest: true };
  }
  if (ts.isShorthandPropertyAssignment(node)) {
    return { target: node.name, key: node.name, fallback: node.objectAssignmentInitializer };
  }
  if (ts.isPropertyAssignment(node)) return { ...elementOf(node.initializer), key: node.name };
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    return { target: node.left, fallback: node.right };
  }
  return { target: node as T.Expression };
}

function elementsOf(pattern: T.Node): Element[] {
  const list = ts.isObjectLiteralExpression(pattern)
    ? pattern.properties
    : (pattern as T.ArrayLiteralExpression).elements;
  return [...list].map(elementOf);
}

/** The name that an anonymous function takes from its target. */
export function nameFrom(target: Target): string | undefined {
  return ts.isIdentifier(target) ? target.text : undefined;
}

export function withFallback(b: Builder, value: Operand, { target, fallback }: Element): Operand {
  if (!fallback || !target) return value;
  const result = b.result();
  b.when(
    b.compute("===", [value, UNDEFINED]),
    () => b.move(result, expression(b, fallback, nameFrom(target))),
    () => b.assign(result, value),
  );
  return result;
}

/** Evaluates the target, then the value, and stores it. */
function store(b: Builder, element: Element, isInitial: boolean, read: () => Operand): void {
  const { target } = element;
  if (!target) return;
  if (isInitial || isPattern(target)) {
    bind(b, target, withFallback(b, read(), element), isInitial);
    return;
  }
  const place = reference(b, target as T.Expression);
  place.write(withFallback(b, read(), element));
}

/** With `isInitial`, this is what the names' declarations give them. */
export function bind(
  b: Builder,
  target: Target,
  value: Operand,
  isInitial: boolean,
  quote?: string,
): void {
  if (isArrayPattern(target)) bindArray(b, elementsOf(target), b.snapshot(value), isInitial, quote);
  else if (isPattern(target))
    bindObject(b, elementsOf(target), b.snapshot(value), isInitial, quote);
  else if (isInitial) b.assign(variableOf(b, target as T.Identifier), value, true);
  else reference(b, target as T.Expression).write(value);
}

export function assignTo(b: Builder, target: T.Expression, value: Operand): void {
  bind(b, target, value, false);
}

function variableOf(b: Builder, name: T.Identifier): Variable {
  return (b.lookup(name.text) as { variable: Variable }).variable;
}

function bindArray(
  b: Builder,
  elements: Element[],
  value: Operand,
  isInitial: boolean,
  quote?: string,
): void {
  const list = b.result(value);
  const count = constant(elements.at(-1)?.isRest ? -1 : elements.length);
  b.when(
    b.kernel("iteratesPlainly", value),
    () => {},
    () => b.rarely(() => b.assign(list, b.library("language", "takeItems", [value, count], quote))),
  );
  for (const [index, element] of elements.entries()) {
    const reader = element.isRest ? "itemsFrom" : "itemAt";
    store(b, element, isInitial, () => b.kernel(reader, list, constant(index)));
  }
}

function bindObject(
  b: Builder,
  elements: Element[],
  value: Operand,
  isInitial: boolean,
  quote?: string,
): void {
  const first = elements[0]?.isRest ? undefined : elements[0]?.key;
  const name = constant(first && ts.isIdentifier(first) ? first.text : undefined);
  b.when(b.compute("==", [value, UNDEFINED]), () =>
    b.perform("kernel", [value, name], { kernel: "throwDestructuring", quote }),
  );
  const keys: Operand[] = [];
  for (const element of elements) {
    if (element.isRest || !element.key) {
      store(b, element, isInitial, () => {
        const rest = b.kernel("newEmptyObject");
        b.language("copyProperties", rest, value, b.compute("array", keys));
        return rest;
      });
    } else {
      const key = propertyKey(b, element.key);
      keys.push(key);
      store(b, element, isInitial, () => b.compute("get", [value, key]));
    }
  }
}

/** `[a, b] = [b, a]` needs no array. Returns whether that was the case. */
function bindPairwise(
  b: Builder,
  target: Target,
  source: T.Expression,
  isInitial: boolean,
): boolean {
  const literal = unwrap(source);
  if (!isArrayPattern(target) || !ts.isArrayLiteralExpression(literal)) return false;
  const elements = elementsOf(target);
  const isPlain = (node: T.Node): boolean =>
    !ts.isSpreadElement(node) && !ts.isOmittedExpression(node);
  if (elements.some(({ isRest }) => isRest) || !literal.elements.every(isPlain)) return false;
  const values = literal.elements.map((node) => b.snapshot(expression(b, node)));
  for (const [index, element] of elements.entries()) {
    store(b, element, isInitial, () => values[index] ?? UNDEFINED);
  }
  return true;
}

/** Destructures, where nothing wants the value of the whole. */
export function destructure(
  b: Builder,
  target: Target,
  source: T.Expression,
  isInitial: boolean,
): void {
  if (bindPairwise(b, target, source, isInitial)) return;
  bind(b, target, expression(b, source), isInitial, quoteOf(source));
}

export function declareVariable(b: Builder, node: T.VariableDeclaration): void {
  const { name, initializer } = node;
  const isInitial = isLexical(node.parent as T.VariableDeclarationList);
  b.at(node);
  if (!ts.isIdentifier(name)) {
    if (!initializer) b.syntaxError("Missing initializer in destructuring declaration", node);
    destructure(b, name, initializer, isInitial);
  } else if (isInitial) {
    const value = initializer ? expression(b, initializer, name.text) : UNDEFINED;
    b.move(variableOf(b, name), value, true);
  } else if (initializer) {
    reference(b, name).write(expression(b, initializer, name.text), true);
  }
}
