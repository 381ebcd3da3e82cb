// Unary and binary operators, and assignment. With `isUnused`, nothing wants the result.

import type T from "typescript-api";
import { constant, type Op, type Operand, UNDEFINED } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { discard, expression, expressions, isInert } from "./expressions.js";
import { assignTo, destructure, isPattern, nameFrom } from "./patterns.js";
import { privateName, reference } from "./references.js";

const LOGICAL = new Set(["&&", "||", "??"]);
const NEGATED: Record<string, Op> = { "!==": "===", "!=": "==" };
const UNARY: Record<string, Op> = { "!": "!", "~": "~", "-": "negate", "+": "number" };

export function unary(
  b: Builder,
  node: T.PrefixUnaryExpression | T.PostfixUnaryExpression,
  isUnused?: boolean,
): Operand {
  const token = ts.tokenToString(node.operator) ?? "";
  if (token in UNARY) {
    const value = expression(b, node.operand);
    const isNumber = value.kind === "constant" && typeof value.value === "number";
    return isNumber && token === "-"
      ? constant(-Number(value.value))
      : b.compute(UNARY[token], [value]);
  }
  const target = reference(b, node.operand, true);
  const givesOld = ts.isPostfixUnaryExpression(node) && !isUnused;
  const old = givesOld ? b.compute("numeric", [target.read()]) : target.read();
  const changed = b.compute("step", [old, constant(token === "++" ? 1 : -1)]);
  target.write(changed, isUnused || givesOld);
  return givesOld ? old : changed;
}

export function binary(b: Builder, node: T.BinaryExpression, isUnused?: boolean): Operand {
  const { left, right, operatorToken } = node;
  const token = ts.tokenToString(operatorToken.kind) ?? "";
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  if (operatorToken.kind >= FirstAssignment && operatorToken.kind <= LastAssignment) {
    return assignment(b, node, token.slice(0, -1), isUnused);
  }
  if (token === ",") {
    discard(b, left);
    if (!isUnused) return expression(b, right);
    discard(b, right);
    return UNDEFINED;
  }
  if (LOGICAL.has(token)) return logical(b, token, expression(b, left), () => expression(b, right));
  const args = ts.isPrivateIdentifier(left)
    ? [privateName(b, left), expression(b, right)]
    : expressions(b, [left, right]);
  b.at(operatorToken);
  if (token === "in") return b.kernel("hasProperty", ...args);
  if (token === "instanceof") return b.language("instanceOf", ...args);
  if (token in NEGATED) return b.compute("!", [b.compute(NEGATED[token], args)]);
  return b.compute(token as Op, args);
}

function logical(b: Builder, token: string, first: Operand, second: () => Operand): Operand {
  const result = b.result();
  const keep = (): void => b.assign(result, first);
  const goOn = (): void => b.assign(result, second());
  if (token === "??") b.when(b.compute("==", [first, UNDEFINED]), goOn, keep);
  else if (token === "&&") b.when(first, goOn, keep);
  else b.when(first, keep, goOn);
  return result;
}

function assignment(
  b: Builder,
  { left, right }: T.BinaryExpression,
  token: string,
  isUnused?: boolean,
): Operand {
  if (isPattern(left)) {
    if (isUnused) {
      destructure(b, left, right, false);
      return UNDEFINED;
    }
    const whole = b.snapshot(expression(b, right));
    assignTo(b, left, whole);
    return whole;
  }
  const target = reference(b, left, isInert(right));
  const store = (value: Operand, isLast?: boolean): Operand => {
    const kept = isLast ? value : b.snapshot(value);
    target.write(kept, isLast);
    return kept;
  };
  if (token === "") return store(expression(b, right, nameFrom(left)), isUnused);
  const old = isInert(right) ? target.read() : b.snapshot(target.read());
  if (LOGICAL.has(token))
    return logical(b, token, old, () => store(expression(b, right, nameFrom(left))));
  return store(b.compute(token as Op, [old, expression(b, right)]), isUnused);
}
