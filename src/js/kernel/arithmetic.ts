// Arithmetic on two numbers. It stays in integers for as long as they give the double's result.

import { WideNumber } from "../layout/types";
import { isWideInt32, isWideInteger, WIDE_MINUS_ZERO, WIDE_NAN } from "../layout/wide";
import { doubleOf, NOT_SAFE, safeIntegerOf, wideOfDouble, wideOfInteger } from "./numbers";

/** What `compareNumbers` gives if either is NaN. */
export const UNORDERED = 2;

export function addNumbers(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b)) return wideOfInteger(a + b);
  return wideOfDouble(doubleOf(a) + doubleOf(b));
}

export function subtractNumbers(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b)) return wideOfInteger(a - b);
  return wideOfDouble(doubleOf(a) - doubleOf(b));
}

export function multiplyNumbers(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b) && clz(abs(a)) + clz(abs(b)) > 64) {
    const product = a * b;
    return product === 0 && (a | b) < 0 ? WIDE_MINUS_ZERO : wideOfInteger(product);
  }
  return wideOfDouble(doubleOf(a) * doubleOf(b));
}

function quotient(a: i64, b: i64): i64 {
  if (isWideInt32(a) && isWideInt32(b) && b > 0) return <i64>(<i32>a / <i32>b);
  return a / b;
}

export function divideNumbers(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b) && a !== 0 && b !== 0) {
    const whole = quotient(a, b);
    if (whole * b === a) return wideOfInteger(whole);
  }
  return wideOfDouble(doubleOf(a) / doubleOf(b));
}

/** Math.floor(a / b). Below 2^53 no quotient of integers rounds to a whole number that it is not. */
export function floorQuotient(a: WideNumber, b: WideNumber): WideNumber {
  const dividend = safeIntegerOf(a);
  if (dividend === NOT_SAFE || !isWideInteger(b) || b <= 0) {
    return wideOfDouble(floor(doubleOf(a) / doubleOf(b)));
  }
  const whole = quotient(dividend, b);
  return wideOfInteger(dividend < 0 && whole * b !== dividend ? whole - 1 : whole);
}

/** Math.trunc(a / b). */
export function truncatedQuotient(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b) && b > 0) {
    const whole = quotient(a, b);
    return whole === 0 && a < 0 ? WIDE_MINUS_ZERO : whole;
  }
  return wideOfDouble(trunc(doubleOf(a) / doubleOf(b)));
}

export function remainderOfNumbers(a: WideNumber, b: WideNumber): WideNumber {
  const dividend = safeIntegerOf(a);
  const divisor = safeIntegerOf(b);
  if (dividend === NOT_SAFE || divisor === NOT_SAFE) {
    return wideOfDouble(doubleOf(a) % doubleOf(b));
  }
  if (divisor === 0) return WIDE_NAN;
  const isNarrow = isWideInt32(dividend) && isWideInt32(divisor);
  const rest = isNarrow ? <i64>(<i32>dividend % <i32>divisor) : dividend % divisor;
  return rest === 0 && dividend < 0 ? WIDE_MINUS_ZERO : wideOfInteger(rest);
}

export function negateNumber(a: WideNumber): WideNumber {
  return isWideInteger(a) && a !== 0 ? wideOfInteger(-a) : wideOfDouble(-doubleOf(a));
}

export function floorOfNumber(a: WideNumber): WideNumber {
  return isWideInteger(a) ? a : wideOfDouble(floor(doubleOf(a)));
}

export function truncationOfNumber(a: WideNumber): WideNumber {
  return isWideInteger(a) ? a : wideOfDouble(trunc(doubleOf(a)));
}

export function magnitudeOfNumber(a: WideNumber): WideNumber {
  return isWideInteger(a) ? wideOfInteger(abs(a)) : wideOfDouble(abs(doubleOf(a)));
}

export function lesserNumber(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b)) return min(a, b);
  return wideOfDouble(min(doubleOf(a), doubleOf(b)));
}

export function greaterNumber(a: WideNumber, b: WideNumber): WideNumber {
  if (isWideInteger(a) && isWideInteger(b)) return max(a, b);
  return wideOfDouble(max(doubleOf(a), doubleOf(b)));
}

/** -1, 0, 1 or `UNORDERED`. */
export function compareNumbers(a: WideNumber, b: WideNumber): i32 {
  if (isWideInteger(a) && isWideInteger(b)) return a === b ? 0 : a - b < 0 ? -1 : 1;
  if (a === WIDE_NAN || b === WIDE_NAN) return UNORDERED;
  const x = doubleOf(a);
  const y = doubleOf(b);
  return x < y ? -1 : <i32>(x > y);
}
