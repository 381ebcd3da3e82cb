// Equality and order. The kernel's comparisons give -1, 0, 1, or 2 for no order.

import {
  compare,
  compareWide,
  looseEquals,
  strictEquals,
  strictEqualsWide,
} from "../kernel/comparison";
import { equalTexts } from "../kernel/text";
import { at } from "../layout/call";
import { minusZeroBox } from "../layout/image";
import { isText, taggedTextLength } from "../layout/text";
import { Text, Value, Wide } from "../layout/types";
import { areSmall, isBlock, isSmall, tag } from "../layout/value";
import { isWideInteger } from "../layout/wide";

export function equalsFast(a: Value, b: Value): bool {
  if (areSmall(a, b)) return a === b;
  return strictEquals(a, b);
}

/** Every block has a second word, and a string's is its length. */
export function equalsText(a: Value, text: Text): bool {
  if (a === text) return true;
  if (!isBlock(a) || taggedTextLength(a) !== taggedTextLength(text)) return false;
  return isText(a) && equalTexts(a, text);
}

/** `small` is a small integer. */
export function equalsSmall(a: Value, small: Value): bool {
  if (isSmall(a)) return a === small;
  return a === minusZeroBox() && small === tag(0);
}

export function equalsWide(a: Wide, b: Wide): bool {
  if (isWideInteger(a) && isWideInteger(b)) return a === b;
  return strictEqualsWide(a, b);
}

export function looseEqualsFast(a: Value, b: Value, site: i32): bool {
  if (areSmall(a, b)) return a === b;
  at(site);
  return looseEquals(a, b);
}

export function lessFast(a: Value, b: Value, site: i32): bool {
  if (areSmall(a, b)) return <i32>a < <i32>b;
  at(site);
  return compare(a, b) < 0;
}

export function lessWide(a: Wide, b: Wide, site: i32): bool {
  if (isWideInteger(a) && isWideInteger(b)) return a - b < 0;
  at(site);
  return compareWide(a, b) < 0;
}

export function atMostFast(a: Value, b: Value, site: i32): bool {
  if (areSmall(a, b)) return <i32>a <= <i32>b;
  at(site);
  return compare(a, b) <= 0;
}

export function atMostWide(a: Wide, b: Wide, site: i32): bool {
  if (isWideInteger(a) && isWideInteger(b)) return a - b <= 0;
  at(site);
  return compareWide(a, b) <= 0;
}

export function moreFast(a: Value, b: Value, site: i32): bool {
  if (areSmall(a, b)) return <i32>a > <i32>b;
  at(site);
  return compare(a, b) === 1;
}

export function moreWide(a: Wide, b: Wide, site: i32): bool {
  if (isWideInteger(a) && isWideInteger(b)) return a - b > 0;
  at(site);
  return compareWide(a, b) === 1;
}

export function atLeastFast(a: Value, b: Value, site: i32): bool {
  if (areSmall(a, b)) return <i32>a >= <i32>b;
  at(site);
  return <u32>compare(a, b) <= 1;
}

export function atLeastWide(a: Wide, b: Wide, site: i32): bool {
  if (isWideInteger(a) && isWideInteger(b)) return a - b >= 0;
  at(site);
  return <u32>compareWide(a, b) <= 1;
}
