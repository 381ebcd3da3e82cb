// Reading a number as `Number` and `parseFloat` do.

import { TEXT_HEAD_BYTES, textLength } from "../layout/text";
import { Text, WideNumber } from "../layout/types";
import { Kind, kindOf } from "../layout/value";
import { encodeDouble, WIDE_NAN } from "../layout/wide";
import { negateNumber } from "./arithmetic";
import { digitsToNumber } from "./digits-to-number";
import {
  isSign,
  LOWER_CASE,
  MINUS,
  POINT,
  peek,
  prefixedRadix,
  skipDigits,
  skipSpace,
  ZERO,
} from "./numerals";

/** What `plainInteger` gives for any other text. No number has these bits. */
export const NOT_PLAIN: i64 = -1 << 52;
const LETTER_E = 0x65;
const INFINITY = "Infinity";
const MAX_EXPONENT = 100000000;
/** So many digits fit 32 bits, and so many a wide integer. */
const SHORT_DIGITS = 9;
const LONG_DIGITS = 15;

export function textToNumber(text: Text): WideNumber {
  const integer = plainInteger(text);
  return integer !== NOT_PLAIN ? integer : readNumber(text);
}

/** The usual case: up to 15 digits, perhaps after a minus sign, and nothing else. */
export function plainInteger(text: Text): i64 {
  if (kindOf(text) !== Kind.Text) return NOT_PLAIN;
  let at = text + TEXT_HEAD_BYTES;
  const end = at + <usize>textLength(text);
  const isNegative = load<u8>(at) === MINUS;
  if (isNegative) at++;
  if (end - at - 1 >= <usize>LONG_DIGITS) return NOT_PLAIN;
  let short: u32 = 0;
  const shortEnd = min(end, at + SHORT_DIGITS);
  do {
    const digit = <u32>load<u8>(at) - ZERO;
    if (digit > 9) return NOT_PLAIN;
    short = short * 10 + digit;
  } while (++at < shortEnd);
  let long = <i64>short;
  for (; at < end; at++) {
    const digit = <u32>load<u8>(at) - ZERO;
    if (digit > 9) return NOT_PLAIN;
    long = long * 10 + digit;
  }
  if (!isNegative) return long;
  return long === 0 ? NOT_PLAIN : -long;
}

function isLast(text: Text, index: i32): bool {
  return skipSpace(text, index) === textLength(text);
}

function readNumber(text: Text): WideNumber {
  const start = skipSpace(text, 0);
  if (start === textLength(text)) return 0;
  const radix = prefixedRadix(text, start);
  if (radix === 10) return readDecimal(text, start, true);
  const end = skipDigits(text, start + 2, radix);
  if (end === start + 2 || !isLast(text, end)) return WIDE_NAN;
  return digitsToNumber(text, start + 2, end, radix, 0);
}

/** If `isWhole`, only space may follow the number. */
export function readDecimal(text: Text, start: i32, isWhole: bool): WideNumber {
  const sign = peek(text, start);
  if (isSign(sign)) start++;
  const magnitude = readMagnitude(text, start, isWhole);
  return sign === MINUS ? negateNumber(magnitude) : magnitude;
}

function readMagnitude(text: Text, start: i32, isWhole: bool): WideNumber {
  const point = skipDigits(text, start, 10);
  const hasPoint = peek(text, point) === POINT;
  const end = hasPoint ? skipDigits(text, point + 1, 10) : point;
  if (end - start === <i32>hasPoint) return readInfinity(text, start, isWhole);
  let tens = hasPoint ? point + 1 - end : 0;
  let next = end;
  if ((peek(text, end) | LOWER_CASE) === LETTER_E) {
    const sign = peek(text, end + 1);
    let exponent = 0;
    for (let at = end + 1 + <i32>isSign(sign); <u32>(peek(text, at) - ZERO) < 10; next = ++at) {
      exponent = min(exponent * 10 + peek(text, at) - ZERO, MAX_EXPONENT);
    }
    tens += sign === MINUS ? -exponent : exponent;
  }
  return isWhole && !isLast(text, next) ? WIDE_NAN : digitsToNumber(text, start, end, 10, tens);
}

function readInfinity(text: Text, start: i32, isWhole: bool): WideNumber {
  for (let i = 0; i < INFINITY.length; i++) {
    if (peek(text, start + i) !== INFINITY.charCodeAt(i)) return WIDE_NAN;
  }
  return isWhole && !isLast(text, start + INFINITY.length) ? WIDE_NAN : encodeDouble(Infinity);
}
