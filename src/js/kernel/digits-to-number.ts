// The number nearest to a row of digits, however many.

import { Text, WideNumber } from "../layout/types";
import { Kind, newBlock } from "../layout/value";
import { nearestDouble } from "./double-bits";
import { bitLength, compareLimbs, scaleByPower, scaleLimbs, setLimb, subtractLimbs } from "./limbs";
import { wideOfDouble, wideOfInteger } from "./numbers";
import { digitValue, peek } from "./numerals";

/** Another digit of any radix cannot take an integer below this past 2^63. */
const ROOMY: i64 = 1 << 57;
const MAX_EXACT: i64 = 1 << 53;
const MAX_INTEGER_TENS = 18;
/** Ten to this power, or to its negative, is well outside the doubles. */
const MAX_TENS = 330;

/**
 * The digits from `start` to `end`, times ten to the power of `tens`. A point among them is passed
 * over.
 */
export function digitsToNumber(
  text: Text,
  start: i32,
  end: i32,
  radix: i32,
  tens: i32,
): WideNumber {
  let integer: i64 = 0;
  let index = start;
  for (; index < end && integer < ROOMY; index++) {
    const digit = digitValue(peek(text, index));
    if (digit < radix) integer = integer * radix + digit;
  }
  if (index === end) {
    let left = tens;
    for (; left > 0 && integer !== 0 && integer < ROOMY; left--) integer *= 10;
    if (left === 0 || integer === 0) return wideOfInteger(integer);
    if (tens < 0 && tens >= -MAX_INTEGER_TENS && integer <= MAX_EXACT) {
      let divisor: i64 = 1;
      for (; tens < 0; tens++) divisor *= 10;
      return wideOfDouble(<f64>integer / <f64>divisor);
    }
  }
  tens = max(-MAX_TENS - (end - start), min(tens, MAX_TENS));
  return wideOfDouble(divideExactly(text, start, end, radix, tens));
}

function divideExactly(text: Text, start: i32, end: i32, radix: i32, tens: i32): f64 {
  const width = ((5 * (end - start) + 4 * abs(tens)) >> 5) + 2;
  const dividend = newBlock(Kind.Bytes, <usize>(8 * width));
  const divisor = dividend + <usize>(4 * width);
  for (let index = start; index < end; index++) {
    const digit = digitValue(peek(text, index));
    if (digit < radix) scaleLimbs(dividend, width, radix, digit);
  }
  setLimb(divisor, 0, 1);
  scaleByPower(tens > 0 ? dividend : divisor, width, 10, abs(tens));
  const twos = bitLength(dividend, width) - bitLength(divisor, width);
  scaleByPower(twos > 0 ? divisor : dividend, width, 2, abs(twos));
  let quotient: u64 = 0;
  for (let bit = 0; bit < 57; bit++) {
    const fits = compareLimbs(dividend, divisor, width) >= 0;
    if (fits) subtractLimbs(dividend, dividend, divisor, width);
    quotient = (quotient << 1) | <u64>fits;
    scaleLimbs(dividend, width, 2, 0);
  }
  return nearestDouble(quotient | <u64>(bitLength(dividend, width) !== 0), twos - 56);
}
