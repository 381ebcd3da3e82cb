// Numbers in radixes other than ten. The standard leaves their last digits open: these are V8's.

import { Text, WideNumber } from "../layout/types";
import { Kind, newUnclearedBlock } from "../layout/value";
import { hasSignBit, isFiniteDouble, scaleOf } from "./double-bits";
import { numberToText } from "./number-to-text";
import { doubleOf, NOT_SAFE, safeIntegerOf } from "./numbers";
import { digitCode, digitValue, MINUS, POINT, ZERO } from "./numerals";
import { textOfCodes } from "./text";

const INTEGER_BYTES = 56;
const INTEGER_DRAFT = memory.data(INTEGER_BYTES);
/** More than a double has binary digits on either side of the point. */
const SIDE_BYTES: usize = 1080;

export function radixText(number: WideNumber, radix: i32): Text {
  if (radix === 10) return numberToText(number);
  const integer = safeIntegerOf(number);
  if (integer === NOT_SAFE) {
    const double = doubleOf(number);
    if (double === 0 || !isFiniteDouble(double)) return numberToText(number);
    return doubleToText(double, radix);
  }
  const end = INTEGER_DRAFT + INTEGER_BYTES;
  return signedText(writeInteger(end, <u64>abs(integer), radix), end, integer < 0);
}

function signedText(start: usize, end: usize, isNegative: bool): Text {
  if (isNegative) store<u8>(--start, MINUS);
  return textOfCodes(start, 0, <i32>(end - start));
}

/** Writes backwards, and gives the address of the first digit. */
function writeInteger(end: usize, integer: u64, radix: i32): usize {
  const isPowerOfTwo = (radix & (radix - 1)) === 0;
  do {
    const rest = isPowerOfTwo ? integer >> (31 - clz(radix)) : integer / <u32>radix;
    store<u8>(--end, digitCode(<i32>integer - <i32>rest * radix));
    integer = rest;
  } while (integer !== 0);
  return end;
}

function doubleToText(double: f64, radix: i32): Text {
  const point = newUnclearedBlock(Kind.Bytes, 2 * SIDE_BYTES) + SIDE_BYTES;
  const size = abs(double);
  const base = <f64>radix;
  let whole = trunc(size);
  let fraction = size - whole;
  const gap = reinterpret<f64>(reinterpret<u64>(size) + 1) - size;
  let doubt = max(0.5 * gap, f64.MIN_VALUE);
  let end = point;
  if (fraction >= doubt) store<u8>(end++, POINT);
  while (fraction >= doubt) {
    fraction *= base;
    doubt *= base;
    const digit = <i32>fraction;
    fraction -= <f64>digit;
    store<u8>(end++, digitCode(digit));
    const isNearerAbove = fraction > 0.5 || (fraction === 0.5 && (digit & 1) !== 0);
    if (!isNearerAbove || fraction + doubt <= 1) continue;
    while (digitValue(load<u8>(end - 1)) === radix - 1) end--;
    if (--end === point) whole++;
    else store<u8>(end, digitCode(digitValue(load<u8>(end++)) + 1));
    break;
  }
  let start = point;
  for (; scaleOf(whole / base) > 0; whole /= base) store<u8>(--start, ZERO);
  do {
    const digit = whole % base;
    store<u8>(--start, digitCode(<i32>digit));
    whole = (whole - digit) / base;
  } while (whole > 0);
  return signedText(start, end, hasSignBit(double));
}
