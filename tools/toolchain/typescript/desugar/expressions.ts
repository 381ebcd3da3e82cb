// Expressions. Each writes the statements that compute it, and gives the operand that holds it.

import type T from "typescript-api";
import { constant, type Operand, PAUSE, UNDEFINED } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import { type Builder, unsetGlobal } from "./builder.js";
import { chain, newExpression } from "./calls.js";
import { classValue } from "./classes.js";
import { pause } from "./coroutines.js";
import { closure } from "./functions.js";
import { arrayLiteral, objectLiteral, regExpLiteral, templateLiteral } from "./literals.js";
import { binary, unary } from "./operators.js";
import { deleteExpression, isAccess, readName } from "./references.js";

const { SyntaxKind } = ts;
const KEYWORDS = new Map<T.SyntaxKind, Operand>([
  [SyntaxKind.TrueKeyword, constant(true)],
  [SyntaxKind.FalseKeyword, constant(false)],
  [SyntaxKind.NullKeyword, constant(null)],
]);

export function unwrap(node: T.Expression): T.Expression {
  return ts.isParenthesizedExpression(node) ? unwrap(node.expression) : node;
}

/** Whether it takes its name from what it is assigned to. */
export function isAnonymous(node: T.Expression): boolean {
  const inner = unwrap(node);
  const isDefinition = ts.isFunctionExpression(inner) || ts.isClassExpression(inner);
  return ts.isArrowFunction(inner) || (isDefinition && !inner.name);
}

/** `name` is for an anonymous function or class. */
export function expression(b: Builder, node: T.Expression, name = ""): Operand {
  if (ts.isParenthesizedExpression(node)) return expression(b, node.expression, name);
  if (ts.isNumericLiteral(node)) return constant(Number(node.text));
  if (ts.isStringLiteralLike(node)) return constant(node.text);
  const keyword = KEYWORDS.get(node.kind);
  if (keyword) return keyword;
  b.at(node);
  if (ts.isIdentifier(node)) return readName(b, node.text);
  if (isAccess(node) || ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node)) {
    return chain(b, node);
  }
  if (ts.isBinaryExpression(node)) return binary(b, node);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return unary(b, node);
  if (node.kind === SyntaxKind.ThisKeyword) return thisValue(b);
  if (ts.isArrowFunction(node)) return closure(b, node, { name });
  if (ts.isFunctionExpression(node)) return closure(b, node, { name: node.name?.text ?? name });
  if (ts.isClassExpression(node)) return classValue(b, node, node.name?.text ?? name);
  if (ts.isArrayLiteralExpression(node)) return arrayLiteral(b, node.elements);
  if (ts.isObjectLiteralExpression(node)) return objectLiteral(b, node);
  if (ts.isTemplateExpression(node)) return templateLiteral(b, node);
  if (ts.isRegularExpressionLiteral(node)) return regExpLiteral(b, node);
  if (ts.isNewExpression(node)) return newExpression(b, node);
  if (ts.isConditionalExpression(node)) return conditional(b, node);
  if (ts.isDeleteExpression(node)) return deleteExpression(b, node.expression);
  if (ts.isAwaitExpression(node)) return pause(b, PAUSE.await, expression(b, node.expression));
  if (ts.isYieldExpression(node)) {
    const value = node.expression ? expression(b, node.expression) : UNDEFINED;
    return pause(b, node.asteriskToken ? PAUSE.delegate : PAUSE.yield, value);
  }
  if (ts.isTypeOfExpression(node)) {
    const inner = unwrap(node.expression);
    const value = ts.isIdentifier(inner) ? readName(b, inner.text, true) : expression(b, inner);
    return b.compute("typeof", [value]);
  }
  if (ts.isVoidExpression(node)) {
    discard(b, node.expression);
    return UNDEFINED;
  }
  if (ts.isBigIntLiteral(node)) {
    const digits = constant(node.text.slice(0, -1));
    b.demand({ how: "global", name: "BigInt" });
    return once(b, () => b.library("builtins/bigint", "bigintLiteral", [digits]));
  }
  if (ts.isMetaProperty(node)) return metaProperty(b, node);
  return b.syntaxError(`Unexpected ${SyntaxKind[node.kind]}`, node);
}

/** Evaluates an expression whose value nothing wants. */
export function discard(b: Builder, whole: T.Expression): void {
  const node = unwrap(whole);
  b.at(node);
  if (ts.isBinaryExpression(node)) binary(b, node, true);
  else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    unary(b, node, true);
  else if (ts.isIdentifier(node)) b.perform("copy", [expression(b, node)]);
  else expression(b, node);
}

/** Whether evaluating it can change no variable. Getters and `valueOf` can, so this is strict. */
export function isInert(whole: T.Expression): boolean {
  const node = unwrap(whole);
  return ts.isToken(node) || ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** Evaluates in order, keeping each value from what the later ones may do. */
export function expressions(b: Builder, nodes: readonly T.Expression[]): Operand[] {
  const lastActive = nodes.findLastIndex((node) => !isInert(node));
  return nodes.map((node, index) => {
    const value = expression(b, node);
    return index < lastActive ? b.snapshot(value) : value;
  });
}

/** A value that is made the first time that it is wanted, and is the same from then on. */
export function once(b: Builder, make: () => Operand, variable = unsetGlobal()): Operand {
  b.when(b.kernel("isUnset", variable), () => b.assign(variable, make()));
  return b.compute("copy", [variable]);
}

export function thisValue(b: Builder): Operand {
  const { receiver } = b.state;
  const value = receiver.get("this");
  return receiver.afterSuper ? b.kernel("initializedThis", value) : value;
}

function conditional(b: Builder, node: T.ConditionalExpression): Operand {
  const result = b.result();
  b.when(
    expression(b, node.condition),
    () => b.move(result, expression(b, node.whenTrue)),
    () => b.move(result, expression(b, node.whenFalse)),
  );
  return result;
}

function metaProperty(b: Builder, node: T.MetaProperty): Operand {
  if (node.keywordToken === SyntaxKind.NewKeyword) return b.state.receiver.get("newTarget");
  const { path, isMain = false } = b.source;
  return once(
    b,
    () => b.library("node/module", "importMeta", [constant(path), constant(isMain)]),
    b.importMeta,
  );
}
