// Numbers between their forms: small integers, boxes, wide values and doubles.

import { minusZeroBox, nanBox } from "../layout/image";
import { Value, Wide, WideNumber } from "../layout/types";
import { fitsSmall, hasKind, isSmall, Kind, newUnclearedBlock, tag, untag } from "../layout/value";
import {
  boxBytes,
  decodeDouble,
  encodeDouble,
  fillBox,
  isWideInt32,
  isWideInteger,
  isWideNumber,
  PLAIN_BOX_BYTES,
  unbox,
  WIDE_LIMIT,
  WIDE_MINUS_ZERO,
  WIDE_NAN,
  wideOfOther,
} from "../layout/wide";

const FRACTION_BITS = 52;
const BIAS = 1023;
const NAN_BITS: u64 = 0x7ff0000000000000;
/** What `safeIntegerOf` gives for any other number. */
export const NOT_SAFE: i64 = i64.MIN_VALUE;

export function box(wide: Wide): Value {
  if (isWideInt32(wide) && fitsSmall(<i32>wide)) return tag(<i32>wide);
  if (isWideInteger(wide)) {
    const integer = newUnclearedBlock(Kind.Number, PLAIN_BOX_BYTES);
    fillBox(integer, PLAIN_BOX_BYTES, wide);
    return integer;
  }
  if (!isWideNumber(wide)) return <usize>wide;
  if (wide === WIDE_NAN) return nanBox();
  if (wide === WIDE_MINUS_ZERO) return minusZeroBox();
  const bytes = boxBytes(wide);
  const block = newUnclearedBlock(Kind.Number, bytes);
  fillBox(block, bytes, wide);
  return block;
}

export function widen(value: Value): Wide {
  if (isSmall(value)) return <i64>untag(value);
  return hasKind(value, Kind.Number) ? unbox(value) : wideOfOther(value);
}

function exponentOf(bits: u64): i32 {
  return (<i32>(bits >> FRACTION_BITS) & 0x7ff) - BIAS;
}

function significandOf(bits: u64): u64 {
  return (bits & ((1 << FRACTION_BITS) - 1)) | (1 << FRACTION_BITS);
}

/** The integer that a double is, if it is one from 1 to 2^53 - 1 in size. */
function integerOfDouble(bits: u64): i64 {
  const exponent = exponentOf(bits);
  if (<u32>exponent > <u32>FRACTION_BITS || (bits << (12 + exponent - 1)) << 1 !== 0)
    return NOT_SAFE;
  const magnitude = <i64>(significandOf(bits) >> (FRACTION_BITS - exponent));
  return <i64>bits < 0 ? -magnitude : magnitude;
}

export function wideOfDouble(double: f64): WideNumber {
  const bits = reinterpret<u64>(double);
  if (bits === 0) return 0;
  if (bits << 1 > NAN_BITS << 1) return WIDE_NAN;
  const integer = integerOfDouble(bits);
  return isWideInteger(integer) ? integer : encodeDouble(double);
}

/** Rounds as a double would. */
export function wideOfInteger(integer: i64): WideNumber {
  return <u64>(integer + WIDE_LIMIT) < <u64>(2 * WIDE_LIMIT) ? integer : encodeDouble(<f64>integer);
}

export function doubleOf(wide: WideNumber): f64 {
  return isWideInteger(wide) ? <f64>wide : decodeDouble(wide);
}

/** The number as an integer, or `NOT_SAFE` if it is -0, has a fraction or is beyond 2^53 - 1. */
export function safeIntegerOf(wide: WideNumber): i64 {
  return isWideInteger(wide) ? wide : integerOfDouble(reinterpret<u64>(decodeDouble(wide)));
}

/** JavaScript's ToInt32. */
export function int32Of(wide: WideNumber): i32 {
  if (isWideInteger(wide)) return <i32>wide;
  const bits = reinterpret<u64>(decodeDouble(wide));
  const shift = exponentOf(bits) - FRACTION_BITS;
  if (shift < -FRACTION_BITS || shift >= 32) return 0;
  const low = <i32>(shift < 0 ? significandOf(bits) >> -shift : significandOf(bits) << shift);
  return <i64>bits < 0 ? -low : low;
}
