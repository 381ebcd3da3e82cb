// The types of the operators' results.

import type { Op } from "../ir/nodes.js";
import {
  HINT,
  hinted,
  INT32,
  integers,
  is,
  KIND,
  may,
  NUMBER,
  NUMBERS,
  OBJECTS,
  ofKinds,
  SIGNED,
  SMALL,
  TEXT,
  type Type,
  UNSIGNED,
  union,
  WIDE,
  within,
} from "./type.js";

const MAX_STEP = 2;

function isStep({ min, max }: Type): boolean {
  return min >= -MAX_STEP && max <= MAX_STEP;
}

function sumRange(op: Op, a: Type, b: Type): Type {
  return op === "-"
    ? integers(a.min - b.max, a.max - b.min)
    : integers(a.min + b.min, a.max + b.max);
}

/**
 * A count needs half a billion steps to leave the small integers, which takes a DS over half a
 * minute. So it is kept in one register, and the run stops if it ever does.
 */
export function isCheckedCount(op: Op, a: Type, b: Type): boolean {
  if (!within(a, SMALL) || !within(b, SMALL) || !a.isCount || !b.isCount) return false;
  return (isStep(a) || isStep(b)) && !within(sumRange(op, a, b), SMALL);
}

function sum(op: Op, a: Type, b: Type): Type {
  const range = sumRange(op, a, b);
  const counts = a.isCount && b.isCount && (isStep(a) || isStep(b));
  if (!isCheckedCount(op, a, b))
    return counts && within(range, SMALL) ? { ...range, isCount: true } : range;
  return {
    ...integers(Math.max(range.min, -SMALL), Math.min(range.max, SMALL - 1)),
    isCount: true,
  };
}

function product(a: Type, b: Type): Type {
  const hasZero = ({ min, max }: Type): boolean => min <= 0 && max >= 0;
  if ((hasZero(a) && b.min < 0) || (hasZero(b) && a.min < 0)) return NUMBER;
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
  return integers(Math.min(...corners), Math.max(...corners));
}

/** The result for two integers, if it is always an integer. */
export function integerResult(op: Op, a: Type, b: Type): Type | undefined {
  if (a.kinds !== KIND.integer || b.kinds !== KIND.integer) return undefined;
  const result = integerRange(op, a, b);
  return result.kinds === KIND.integer ? result : undefined;
}

function integerRange(op: Op, a: Type, b: Type): Type {
  const isNatural = a.min >= 0 && b.min > 0;
  const keepsCount = (type: Type): Type => ({ ...type, isCount: a.isCount && b.isCount });
  switch (op) {
    case "+":
    case "step":
    case "-":
      return sum(op, a, b);
    case "*":
      return product(a, b);
    case "%":
      return isNatural ? integers(0, Math.min(a.max, b.max - 1)) : NUMBER;
    case "floorDivide":
    case "truncDivide":
      return isNatural ? keepsCount(integers(0, Math.floor(a.max / b.min))) : NUMBER;
    case "min":
      return keepsCount(integers(Math.min(a.min, b.min), Math.min(a.max, b.max)));
    case "max":
      return keepsCount(integers(Math.max(a.min, b.min), Math.max(a.max, b.max)));
    case "**":
      return a.min >= 0 && a.min === a.max && b.min === b.max && b.min >= 0
        ? integers(a.min ** b.min, a.min ** b.min)
        : NUMBER;
    default:
      return NUMBER;
  }
}

function asInt32(type: Type): Type {
  if (is(type, KIND.boolean)) return integers(0, 1);
  return within(type, INT32) ? type : SIGNED;
}

export function bitwiseResult(op: Op, left: Type, right: Type): Type {
  const [a, b] = [asInt32(left), asInt32(right)];
  const shift = b.min === b.max ? b.min & 31 : undefined;
  const naturals = [a, b].filter(({ min }) => min >= 0).map(({ max }) => max);
  if (op === "&") return naturals.length > 0 ? integers(0, Math.min(...naturals)) : SIGNED;
  if (op === "|" || op === "^") {
    if (op === "|" && b.min === 0 && b.max === 0) return a;
    return naturals.length < 2 ? SIGNED : integers(0, 2 ** (32 - Math.clz32(a.max | b.max)) - 1);
  }
  if (op === "<<") {
    const most = shift ?? (b.min >= 0 && b.max < 32 ? b.max : 31);
    const range = integers(
      a.min < 0 ? a.min * 2 ** most : a.min * 2 ** (shift ?? 0),
      Math.max(a.max, a.max * 2 ** most),
    );
    return within(range, INT32) ? range : SIGNED;
  }
  if (op === ">>>" && a.min < 0) return shift === undefined ? UNSIGNED : integers(0, -1 >>> shift);
  if (shift === undefined) return integers(Math.min(a.min, 0), Math.max(a.max, -1));
  return { ...integers(a.min >> shift, a.max >> shift), isCount: a.isCount || shift > 7 };
}

/** Whether a value may be a BigInt, or an object that turns into one. */
export function mayBeBigint(type: Type, usesBigint: boolean): boolean {
  return usesBigint && may(type, KIND.bigint | OBJECTS);
}

/** Products and quotients are often too large for a tag, or have a fraction. */
function wideHint(op: Op, a: Type, b: Type): number {
  const isLarge = (type: Type): boolean =>
    (type.hints & HINT.wide) !== 0 ||
    is(type, KIND.double) ||
    (type.kinds === KIND.integer && !within(type, SMALL));
  if (op === "%") return isLarge(b) ? HINT.wide : 0;
  if (op === "min" || op === "max") return (a.hints | b.hints) & HINT.wide;
  return op === "*" || op === "/" || op === "**" || isLarge(a) || isLarge(b) ? HINT.wide : 0;
}

export function arithmeticResult(op: Op, a: Type, b: Type, usesBigint: boolean): Type {
  const exact = integerResult(op, a, b);
  if (exact) return exact;
  if (op === "+" && (is(a, KIND.text) || is(b, KIND.text))) return TEXT;
  let result = hinted(NUMBER, wideHint(op, a, b));
  if (op === "+" && (may(a, KIND.text | OBJECTS) || may(b, KIND.text | OBJECTS))) {
    result = union(result, ofKinds(KIND.text));
  }
  const isBig = mayBeBigint(a, usesBigint) && (op === "step" || mayBeBigint(b, usesBigint));
  return isBig ? union(result, ofKinds(KIND.bigint)) : result;
}

export function unaryResult(op: Op, a: Type, usesBigint: boolean): Type {
  const isInteger = a.kinds === KIND.integer;
  if (op === "abs" && isInteger && a.min > -WIDE) {
    return { ...integers(Math.max(a.min, 0), Math.max(a.max, -a.min)), isCount: a.isCount };
  }
  if (op === "negate" && isInteger && (a.min > 0 || a.max < 0)) return integers(-a.max, -a.min);
  if ((op === "floor" || op === "trunc") && isInteger) return a;
  if ((op === "number" || op === "numeric") && is(a, NUMBERS)) return a;
  if (op === "number" && is(a, KIND.boolean)) return integers(0, 1);
  const result =
    op === "~" ? integers(~asInt32(a).max, ~asInt32(a).min) : hinted(NUMBER, a.hints & HINT.wide);
  const keepsBigint = op === "~" || op === "negate" || op === "numeric";
  return keepsBigint && mayBeBigint(a, usesBigint) ? union(result, ofKinds(KIND.bigint)) : result;
}

/** A value that is at most `limit - gap`. If it never can be, the code that sees it never runs. */
export function below(value: Type, limit: Type, gap: number): Type {
  if (limit.kinds === 0) return limit;
  if (value.kinds !== KIND.integer || limit.kinds !== KIND.integer) return value;
  return { ...value, max: Math.max(value.min, Math.min(value.max, limit.max - gap)) };
}
