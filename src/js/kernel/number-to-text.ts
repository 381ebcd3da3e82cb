// A number as JavaScript prints it: the fewest digits that read back as it, and of those the closest.

import { TEXT_HEAD_BYTES } from "../layout/text";
import { Text, WideNumber } from "../layout/types";
import { fitsSmall } from "../layout/value";
import { decodeDouble, isWideInt32, WIDE_MINUS_ZERO, WIDE_NAN } from "../layout/wide";
import { smallToText } from "./concatenation";
import { compareRest, compareSum, expand, nextDigit, pointOf, Row } from "./decimal-expansion";
import { hasSignBit, isFiniteDouble, significandOf } from "./double-bits";
import { NOT_SAFE, safeIntegerOf } from "./numbers";
import { MINUS, PLUS, POINT, ZERO } from "./numerals";
import { newText, textOfCodes } from "./text";
import { fromString } from "./text-border";

const LETTER_E = 0x65;
const BILLION: u32 = 1000000000;
/** Beyond these places of the point, a number is written with an exponent. */
const MIN_POINT = -5;
const MAX_POINT = 21;
const DRAFT_BYTES = 32;
const DRAFT = memory.data(DRAFT_BYTES);
export const DIGITS = memory.data(20);

/** The place of the point among the digits that `writeShortest` last wrote. */
export let shortestPoint = 0;

export function numberToText(number: WideNumber): Text {
  if (isWideInt32(number) && fitsSmall(<i32>number)) return smallToText(<i32>number);
  if (number === WIDE_MINUS_ZERO) return smallToText(0);
  if (number === WIDE_NAN) return fromString("NaN");
  const integer = safeIntegerOf(number);
  if (integer !== NOT_SAFE) return longIntegerToText(integer);
  const double = decodeDouble(number);
  if (!isFiniteDouble(double)) return fromString(hasSignBit(double) ? "-Infinity" : "Infinity");
  return doubleToText(double);
}

/** Writes backwards from `end`, and gives the address of the first digit. */
function writeDigits(end: usize, value: u32): usize {
  do {
    store<u8>(--end, ZERO + (value % 10));
    value /= 10;
  } while (value !== 0);
  return end;
}

/** `integer` has from 10 to 16 digits. */
function longIntegerToText(integer: i64): Text {
  const magnitude = <u64>abs(integer);
  const high = <u32>(magnitude / BILLION);
  const end = DRAFT + DRAFT_BYTES;
  // The billion brings the low half's leading zeros, and a 1 that the high half overwrites.
  let start = writeDigits(writeDigits(end, <u32>magnitude - high * BILLION + BILLION) + 1, high);
  if (integer < 0) store<u8>(--start, MINUS);
  const text = newText(<i32>(end - start), 0);
  memory.copy(text + TEXT_HEAD_BYTES, start, end - start);
  return text;
}

/** Writes to `DIGITS`, and gives their number. `double` is finite and not zero. */
export function writeShortest(double: f64): i32 {
  const expansion = expand(double);
  // Text half way between two doubles reads as the even one.
  const isOdd = <i32>significandOf(double) & 1;
  shortestPoint = pointOf(expansion);
  let count = 0;
  while (true) {
    let digit = nextDigit(expansion, true);
    const mayRoundDown = compareRest(expansion, Row.Below) <= -isOdd;
    const mayRoundUp = compareSum(expansion, Row.Above) >= isOdd;
    if (mayRoundUp && (!mayRoundDown || compareSum(expansion, Row.Rest) + (digit & 1) > 0)) digit++;
    // Only a first digit can round up to ten: the one before a later digit would have ended it.
    if (digit === 10) {
      digit = 1;
      shortestPoint++;
    }
    store<u8>(DIGITS + count++, ZERO + digit);
    if (mayRoundDown || mayRoundUp) return count;
  }
}

function doubleToText(double: f64): Text {
  const count = writeShortest(double);
  const hasExponent = shortestPoint < MIN_POINT || shortestPoint > MAX_POINT;
  const point = hasExponent ? 1 : shortestPoint;
  let end = DRAFT;
  if (hasSignBit(double)) store<u8>(end++, MINUS);
  for (let place = min(0, point - 1); place < max(count, point); place++) {
    if (place === point) store<u8>(end++, POINT);
    store<u8>(end++, <u32>place < <u32>count ? load<u8>(DIGITS + place) : ZERO);
  }
  if (hasExponent) {
    const exponent = abs(shortestPoint - 1);
    store<u8>(end++, LETTER_E);
    store<u8>(end++, shortestPoint > 0 ? PLUS : MINUS);
    end += exponent < 10 ? 1 : exponent < 100 ? 2 : 3;
    writeDigits(end, exponent);
  }
  return textOfCodes(DRAFT, 0, <i32>(end - DRAFT));
}
