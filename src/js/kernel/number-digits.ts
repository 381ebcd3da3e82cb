// The digits of a finite number's magnitude, for the methods that format it.

import { TEXT_HEAD_BYTES } from "../layout/text";
import { Text } from "../layout/types";
import { compareSum, expand, nextDigit, pointOf, Row } from "./decimal-expansion";
import { DIGITS, shortestPoint, writeShortest } from "./number-to-text";
import { ZERO } from "./numerals";
import { newText, textOfCodes } from "./text";

const NINE = ZERO + 9;

let point = 0;

/** How many digits before the decimal point the last of these functions' results stands for. */
export function lastPoint(): i32 {
  return point;
}

/** The fewest that read back as the number, which is not zero. */
export function shortestDigits(double: f64): Text {
  const count = writeShortest(double);
  point = shortestPoint;
  return textOfCodes(DIGITS, 0, count);
}

/**
 * `count` digits in all or, if `isFixed`, after the point. A half rounds up, and may make one digit
 * more. The number is not zero, but there are no digits if it rounds to zero.
 */
export function roundedDigits(double: f64, count: i32, isFixed: bool): Text {
  const expansion = expand(double);
  point = pointOf(expansion);
  if (isFixed) count += point;
  if (count < 0) return textOfCodes(0, 0, 0);
  const digits = newText(count + 1, 0) + TEXT_HEAD_BYTES;
  store<u8>(digits, ZERO);
  for (let i = 1; i <= count; i++) store<u8>(digits + i, ZERO + nextDigit(expansion, false));
  if (compareSum(expansion, Row.Rest) >= 0) {
    let last = digits + count;
    while (load<u8>(last) === NINE) store<u8>(last--, ZERO);
    store<u8>(last, load<u8>(last) + 1);
  }
  if (load<u8>(digits) === ZERO) return textOfCodes(digits + 1, 0, count);
  point++;
  return textOfCodes(digits, 0, count + 1);
}
