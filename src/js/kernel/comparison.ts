// Equality and order.

import { minusZeroBox, Name, nanBox } from "../layout/image";
import { isText, isTextKind } from "../layout/text";
import { Value, Wide } from "../layout/types";
import { hasKind, isBlock, isNullish, isObject, Kind, kindOf, tag, word } from "../layout/value";
import { isWideNumber, unbox } from "../layout/wide";
import { compareNumbers } from "./arithmetic";
import { compareWithBigint } from "./bigint";
import { isBigint, toNumber, toPrimitive } from "./conversion";
import { box } from "./numbers";
import { compareTexts, equalTexts } from "./text";

/** Object.is */
export function sameValue(a: Value, b: Value): bool {
  if (a === b) return true;
  if (!isBlock(a | b)) return false;
  const kind = kindOf(a);
  if (isTextKind(kind)) return isTextKind(kindOf(b)) && equalTexts(a, b);
  if (kind !== kindOf(b)) return false;
  if (kind === Kind.Number) return unbox(a) === unbox(b);
  return isBigint(a) && compareWithBigint(a, b) === 0;
}

export function withoutMinusZero(value: Value): Value {
  return value === minusZeroBox() ? tag(0) : value;
}

export function sameValueZero(a: Value, b: Value): bool {
  return sameValue(withoutMinusZero(a), withoutMinusZero(b));
}

export function strictEquals(a: Value, b: Value): bool {
  if (a === b) return a !== nanBox();
  if (!isBlock(a | b)) return withoutMinusZero(a) === withoutMinusZero(b);
  // Equal strings, boxes and BigInts have the same second word.
  return word(a, 1) === word(b, 1) && sameValue(a, b);
}

export function looseEquals(a: Value, b: Value): bool {
  if (isNullish(a) || isNullish(b)) return isNullish(a) && isNullish(b);
  if (isObject(a) && isObject(b)) return a === b;
  const left = toPrimitive(a, Name.Default);
  const right = toPrimitive(b, Name.Default);
  if (isNullish(left) || isNullish(right)) return false;
  if (hasKind(left, Kind.Symbol) || hasKind(right, Kind.Symbol)) return left === right;
  return isText(left) && isText(right) ? equalTexts(left, right) : compare(left, right) === 0;
}

/** -1, 0, 1 or `UNORDERED`. */
export function compare(a: Value, b: Value): i32 {
  const left = toPrimitive(a, Name.number);
  const right = toPrimitive(b, Name.number);
  if (isText(left) && isText(right)) return max(-1, min(compareTexts(left, right), 1));
  if (isBigint(left) || isBigint(right)) return compareWithBigint(left, right);
  const first = toNumber(left);
  return compareNumbers(first, toNumber(right));
}

export function compareWide(a: Wide, b: Wide): i32 {
  return isWideNumber(a) && isWideNumber(b) ? compareNumbers(a, b) : compare(box(a), box(b));
}

export function strictEqualsWide(a: Wide, b: Wide): bool {
  if (isWideNumber(a) !== isWideNumber(b)) return false;
  return isWideNumber(a) ? compareNumbers(a, b) === 0 : strictEquals(<usize>a, <usize>b);
}
