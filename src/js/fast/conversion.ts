// Between the forms of a value.

import { isTruthy, toNumber, toPart } from "../kernel/conversion";
import { refuseLongCount, throwUninitialized } from "../kernel/exceptions";
import { box, widen } from "../kernel/numbers";
import { operandInt32, toNumeric, toSummand } from "../kernel/operators";
import { at } from "../layout/call";
import { isText } from "../layout/text";
import { Text, Value, Wide, WideNumber } from "../layout/types";
import {
  fitsSmall,
  HOLE,
  isBlock,
  isSmall,
  Kind,
  kindOf,
  NULL,
  TRUE,
  tag,
  UNDEFINED,
  untag,
} from "../layout/value";
import { isWideInt32, isWideInteger, isWideNumber, wideOfOther } from "../layout/wide";

export function boxFast(wide: Wide): Value {
  if (isWideInt32(wide) && fitsSmall(<i32>wide)) return tag(<i32>wide);
  return box(wide);
}

export function boxInt32(integer: i32): Value {
  if (fitsSmall(integer)) return tag(integer);
  return box(integer);
}

export function widenFast(value: Value): Wide {
  if (isSmall(value)) return <i64>untag(value);
  return widen(value);
}

export function int32Fast(value: Value, site: i32): i32 {
  if (isSmall(value)) return untag(value);
  at(site);
  return operandInt32(value);
}

export function int32OfWide(wide: Wide, site: i32): i32 {
  if (isWideInteger(wide)) return <i32>wide;
  at(site);
  return operandInt32(box(wide));
}

export function numberFast(value: Value, site: i32): WideNumber {
  if (isSmall(value)) return <i64>untag(value);
  at(site);
  return toNumber(value);
}

export function numberOfWide(wide: Wide, site: i32): WideNumber {
  if (isWideNumber(wide)) return wide;
  at(site);
  return toNumber(<usize>wide);
}

/** `+value` */
export function plusFast(value: Value, site: i32): Value {
  if (isSmall(value)) return value;
  at(site);
  return boxFast(toNumber(value));
}

export function numericFast(value: Value, site: i32): Value {
  if (isSmall(value)) return value;
  at(site);
  return toNumeric(value);
}

/** For a value that is no number, string or BigInt. */
export function isTruthyPlain(value: Value): bool {
  return value >= TRUE;
}

export function isTruthyFast(value: Value): bool {
  if (!isBlock(value)) return select<bool>(value !== tag(0), value === TRUE, isSmall(value));
  if (kindOf(value) >= Kind.Symbol) return true;
  return isTruthy(value);
}

export function isTruthyWide(wide: Wide): bool {
  if (isWideInteger(wide)) return wide !== 0;
  return isTruthy(box(wide));
}

export function isNullishWide(wide: Wide): bool {
  return wide === wideOfOther(UNDEFINED) || wide === wideOfOther(NULL);
}

/** What a template makes of a value. */
export function partOf(value: Value, site: i32): Value {
  if (isSmall(value) || isText(value)) return value;
  at(site);
  return toPart(value);
}

export function summandOf(value: Value, site: i32): Value {
  if (isSmall(value) || isText(value)) return value;
  at(site);
  return toSummand(value);
}

export function checkedCount(count: i32, site: i32): i32 {
  if (fitsSmall(count)) return count;
  at(site);
  refuseLongCount();
  return unreachable();
}

export function checkInitialized(stored: Value, name: Text, site: i32): void {
  if (stored !== HOLE) return;
  at(site);
  throwUninitialized(name);
  unreachable();
}
