// BigInts to and from text, as many digits at a time as a limb holds.

import { codeAt, textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";
import { Kind, newUnclearedBlock, UNDEFINED } from "../../layout/value";
import { limb, scaleLimbs, setLimb } from "../limbs";
import {
  digitCode,
  digitValue,
  isSign,
  MINUS,
  peek,
  prefixedRadix,
  skipDigits,
  skipSpace,
  ZERO,
} from "../numerals";
import { textOfCodes } from "../text";
import { finishBigint, isNegativeBigint, limbCount, limbsOf, newBigint } from "./block";
import { divideByLimb } from "./quotient";

export function bigintToText(value: Value, radix: i32): Text {
  if (!USES_BIGINT) return unreachable();
  let divisor = <u32>radix;
  let places = 1;
  for (; (<u64>divisor * <u32>radix) >> 32 === 0; places++) divisor *= radix;
  let count = limbCount(value);
  const bytes = <usize>(4 * count + (count + 1) * (places + 1) + 1);
  const rest = newUnclearedBlock(Kind.Bytes, bytes);
  memory.copy(rest, limbsOf(value), <usize>(4 * count));
  const end = rest + bytes;
  let start = end;
  while (count > 0) {
    let digits = divideByLimb(rest, rest, count, divisor);
    if (limb(rest, count - 1) === 0) count--;
    for (let i = 0; i < places && (count > 0 || digits !== 0); i++) {
      const next = radix === 10 ? digits / 10 : digits / <u32>radix;
      store<u8>(--start, digitCode(digits - next * radix));
      digits = next;
    }
  }
  if (start === end) store<u8>(--start, ZERO);
  if (isNegativeBigint(value)) store<u8>(--start, MINUS);
  return textOfCodes(start, 0, <i32>(end - start));
}

/** Undefined if the text is not an integer. */
export function textToBigint(text: Text): Value {
  const first = skipSpace(text, 0);
  const radix = prefixedRadix(text, first);
  const start = first + (radix !== 10 ? 2 : <i32>isSign(peek(text, first)));
  const end = skipDigits(text, start, radix);
  if (skipSpace(text, end) < textLength(text) || (end === start && start > first)) return UNDEFINED;
  const bigint = newBigint(((end - start) >> 3) + 1);
  let count = 0;
  for (let index = start; index < end; ) {
    let factor: u32 = 1;
    let digits: u32 = 0;
    for (; index < end && factor < 1 << 28; factor *= radix) {
      digits = digits * radix + digitValue(codeAt(text, index++));
    }
    const carry = scaleLimbs(limbsOf(bigint), count, factor, digits);
    if (carry !== 0) setLimb(limbsOf(bigint), count++, carry);
  }
  return finishBigint(bigint, count, peek(text, first) === MINUS);
}
