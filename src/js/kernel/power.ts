// `**` on numbers.

import { WideNumber } from "../layout/types";
import { isWideInteger } from "../layout/wide";
import { powerOfDoubles } from "./math/power";
import { doubleOf, wideOfDouble, wideOfInteger } from "./numbers";

const MAX_EXACT: u64 = 1 << 53;

export function powerOfNumbers(base: WideNumber, exponent: WideNumber): WideNumber {
  if (isWideInteger(base) && <u64>exponent < 64) {
    const magnitude = exactPower(<u64>abs(base), <i32>exponent);
    if (magnitude >= 0)
      return wideOfInteger(base < 0 && (exponent & 1) !== 0 ? -magnitude : magnitude);
  }
  return wideOfDouble(powerOfDoubles(doubleOf(base), doubleOf(exponent)));
}

/** -1 if it is beyond 2^53. */
function exactPower(base: u64, exponent: i32): i64 {
  let result: u64 = 1;
  for (let bit = 31 - clz(exponent); bit >= 0; bit--) {
    if (result >> 27 !== 0) return -1;
    result = <u64>(<u32>result) * <u32>result;
    if (((exponent >> bit) & 1) === 0) continue;
    if (clz(result) + clz(base) < 64) return -1;
    result *= base;
  }
  return result <= MAX_EXACT ? <i64>result : -1;
}
