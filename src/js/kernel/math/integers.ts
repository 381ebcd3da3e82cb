// The functions that give whole numbers. An integer never becomes a double here.

import { Count, WideNumber } from "../../layout/types";
import { decodeDouble, isWideInteger } from "../../layout/wide";
import { wideOfDouble } from "../numbers";

export function ceilingOfNumber(a: WideNumber): WideNumber {
  return isWideInteger(a) ? a : wideOfDouble(ceil(decodeDouble(a)));
}

export function wholePartOfNumber(a: WideNumber): WideNumber {
  return isWideInteger(a) ? a : wideOfDouble(trunc(decodeDouble(a)));
}

/** A half goes up. */
export function roundNumber(a: WideNumber): WideNumber {
  if (isWideInteger(a)) return a;
  const double = decodeDouble(a);
  const above = ceil(double);
  return wideOfDouble(above - 0.5 > double ? above - 1 : above);
}

export function signOfNumber(a: WideNumber): WideNumber {
  if (isWideInteger(a)) return a < 0 ? -1 : <i64>(a !== 0);
  const double = decodeDouble(a);
  return double < 0 ? -1 : double > 0 ? 1 : a;
}

export function leadingZeros(bits: i32): Count {
  return clz(bits);
}

export function lowProduct(a: i32, b: i32): i32 {
  return a * b;
}
