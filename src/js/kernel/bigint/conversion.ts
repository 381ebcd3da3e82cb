// BigInts to and from other values, and their order among them.

import { Name } from "../../layout/image";
import { isText } from "../../layout/text";
import { Value, WideNumber } from "../../layout/types";
import { isBoolean, TRUE, UNDEFINED } from "../../layout/value";
import { decodeDouble, isWideInteger, WIDE_NAN } from "../../layout/wide";
import { UNORDERED } from "../arithmetic";
import { isBigint, toNumber, toPrimitive } from "../conversion";
import { hasSignBit, isFiniteDouble, nearestDouble, scaleOf, significandOf } from "../double-bits";
import { ErrorKind, throwError } from "../exceptions";
import { limb } from "../limbs";
import { wideOfDouble, wideOfInteger } from "../numbers";
import { shiftLeft, shiftRight } from "./bits";
import {
  bigintOfInteger,
  isNegativeBigint,
  isShortBigint,
  limbCount,
  limbOrZero,
  limbsOf,
  lowBitsOfBigint,
} from "./block";
import { compareBigints } from "./sum";
import { textToBigint } from "./text";

/** JavaScript's ToBigInt, which takes no number. */
export function toBigint(value: Value): Value {
  const primitive = toPrimitive(value, Name.number);
  if (isBigint(primitive)) return primitive;
  if (isBoolean(primitive)) return bigintOfInteger(<i64>(primitive === TRUE));
  const bigint = isText(primitive) ? textToBigint(primitive) : UNDEFINED;
  if (bigint !== UNDEFINED) return bigint;
  const kind = isText(primitive) ? ErrorKind.Syntax : ErrorKind.Type;
  return throwError(kind, "Cannot convert % to a BigInt", primitive, UNDEFINED);
}

/** Rounds down. `number` is finite. */
export function bigintOfNumber(number: WideNumber): Value {
  if (isWideInteger(number)) return bigintOfInteger(number);
  const double = decodeDouble(number);
  const magnitude = <i64>significandOf(double);
  const significand = bigintOfInteger(hasSignBit(double) ? -magnitude : magnitude);
  const scale = scaleOf(double);
  return scale < 0 ? shiftRight(significand, -scale) : shiftLeft(significand, scale);
}

export function numberOfBigint(bigint: Value): WideNumber {
  if (isShortBigint(bigint)) return wideOfInteger(lowBitsOfBigint(bigint));
  const count = limbCount(bigint);
  const top = ((<u64>limb(limbsOf(bigint), count - 1)) << 32) | limb(limbsOf(bigint), count - 2);
  const shift = <i32>clz(top);
  const third = (<u64>limbOrZero(bigint, count - 3)) << shift;
  let lost = <u32>third;
  for (let i = 0; i < count - 3; i++) lost |= limb(limbsOf(bigint), i);
  const bits = (top << shift) | (third >> 32) | <u64>(lost !== 0);
  const magnitude = nearestDouble(bits, 32 * (count - 2) - shift);
  return wideOfDouble(isNegativeBigint(bigint) ? -magnitude : magnitude);
}

/** -1, 0, 1 or `UNORDERED`, for two primitives of which at least one is a BigInt. */
export function compareWithBigint(a: Value, b: Value): i32 {
  if (!USES_BIGINT) return unreachable();
  if (isBigint(a)) return isBigint(b) ? compareBigints(a, b) : compareWithOther(a, b);
  const order = compareWithOther(b, a);
  return order === UNORDERED ? order : -order;
}

function compareWithOther(bigint: Value, other: Value): i32 {
  if (isText(other)) {
    const read = textToBigint(other);
    return read === UNDEFINED ? UNORDERED : compareBigints(bigint, read);
  }
  const number = toNumber(other);
  if (number === WIDE_NAN) return UNORDERED;
  if (isWideInteger(number)) return compareBigints(bigint, bigintOfInteger(number));
  const double = decodeDouble(number);
  if (!isFiniteDouble(double)) return hasSignBit(double) ? 1 : -1;
  const order = compareBigints(bigint, bigintOfNumber(number));
  return order === 0 && floor(double) !== double ? -1 : order;
}

/** What `Number(value)` gives, which alone takes a BigInt for a number. */
export function numberOf(value: Value): WideNumber {
  const primitive = toPrimitive(value, Name.number);
  return USES_BIGINT && isBigint(primitive) ? numberOfBigint(primitive) : toNumber(primitive);
}
