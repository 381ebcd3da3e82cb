// Expressions as V8 words them in "x is not a function" and its kin.

import type T from "typescript-api";
import { ts } from "../parse/compiler.js";

const MAX_LENGTH = 80;

function words(node: T.Expression): string {
  if (ts.isParenthesizedExpression(node)) return words(node.expression);
  if (ts.isPropertyAccessExpression(node)) {
    return `${words(node.expression)}${node.questionDotToken ? "?." : "."}${node.name.text}`;
  }
  if (ts.isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    return words(node.expression) + (ts.isStringLiteral(key) ? `.${key.text}` : `[${words(key)}]`);
  }
  if (ts.isCallExpression(node)) return `${words(node.expression)}(...)`;
  if (ts.isStringLiteral(node)) return `"${node.text}"`;
  if (ts.isArrayLiteralExpression(node)) return `[${node.elements.map(words).join(",")}]`;
  if (ts.isBinaryExpression(node)) {
    return `(${words(node.left)} ${node.operatorToken.getText()} ${words(node.right)})`;
  }
  return ts.isToken(node) ? (node as T.Node).getText() : "(intermediate value)";
}

export function quoteOf(node: T.Expression): string {
  return words(node).slice(-MAX_LENGTH);
}
