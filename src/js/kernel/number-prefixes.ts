// The number that a text opens with: parseInt and parseFloat.

import { codeAt } from "../layout/text";
import { Text, WideNumber } from "../layout/types";
import { WIDE_NAN } from "../layout/wide";
import { addNumbers, multiplyNumbers, negateNumber } from "./arithmetic";
import { digitsToNumber } from "./digits-to-number";
import {
  digitValue,
  isSign,
  MINUS,
  peek,
  prefixedRadix,
  skipDigits,
  skipSpace,
  ZERO,
} from "./numerals";
import { NOT_PLAIN, plainInteger, readDecimal } from "./text-to-number";

const MAX_RADIX = 36;

export function leadingDecimal(text: Text): WideNumber {
  const integer = plainInteger(text);
  return integer !== NOT_PLAIN ? integer : readDecimal(text, skipSpace(text, 0), false);
}

/** The radix 0 is 10, or 16 after 0x. */
export function leadingInteger(text: Text, radix: i32): WideNumber {
  const integer = radix === 0 || radix === 10 ? plainInteger(text) : NOT_PLAIN;
  return integer !== NOT_PLAIN ? integer : readInteger(text, radix);
}

function readInteger(text: Text, radix: i32): WideNumber {
  let start = skipSpace(text, 0);
  const sign = peek(text, start);
  if (isSign(sign)) start++;
  if ((radix === 0 || radix === 16) && prefixedRadix(text, start) === 16) {
    radix = 16;
    start += 2;
  }
  if (radix === 0) radix = 10;
  if (radix < 2 || radix > MAX_RADIX) return WIDE_NAN;
  const end = skipDigits(text, start, radix);
  if (end === start) return WIDE_NAN;
  const isExact = radix === 10 || (radix & (radix - 1)) === 0;
  const magnitude = isExact
    ? digitsToNumber(text, start, end, radix, 0)
    : readInGroups(text, start, end, radix);
  return sign === MINUS ? negateNumber(magnitude) : magnitude;
}

/** The standard allows error in these radixes. V8 rounds after each group that fits 32 bits. */
function readInGroups(text: Text, start: i32, end: i32, radix: i32): WideNumber {
  let number: WideNumber = 0;
  while (start < end && codeAt(text, start) === ZERO) start++;
  while (start < end) {
    let factor: u32 = 1;
    let group: u32 = 0;
    for (; start < end && factor * radix <= u32.MAX_VALUE / MAX_RADIX; factor *= radix) {
      group = group * radix + digitValue(codeAt(text, start++));
    }
    number = addNumbers(multiplyNumbers(number, factor), group);
  }
  return number;
}
