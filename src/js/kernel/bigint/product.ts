// Multiplying BigInts, and their powers.

import { Value } from "../../layout/types";
import { UNDEFINED } from "../../layout/value";
import { ErrorKind, throwError } from "../exceptions";
import { limb, setLimb } from "../limbs";
import {
  bigintOfInteger,
  bitCount,
  finishBigint,
  isNegativeBigint,
  isZeroBigint,
  limbCount,
  limbOrZero,
  limbsOf,
  MAX_BITS,
  newBigint,
  throwTooBig,
} from "./block";

export function multiplyBigints(a: Value, b: Value): Value {
  const long = limbCount(a) >= limbCount(b) ? a : b;
  const short = long === a ? b : a;
  const count = limbCount(long);
  const total = count + limbCount(short);
  const product = newBigint(total);
  for (let j = 0; j < total - count; j++) {
    const factor = limb(limbsOf(short), j);
    if (factor === 0) continue;
    const row = limbsOf(product) + <usize>(4 * j);
    let carry: u32 = 0;
    for (let i = 0; i < count; i++) {
      const sum = <u64>limb(limbsOf(long), i) * factor + limb(row, i) + carry;
      setLimb(row, i, <u32>sum);
      carry = <u32>(sum >> 32);
    }
    setLimb(row, count, carry);
  }
  return finishBigint(product, total, isNegativeBigint(a) !== isNegativeBigint(b));
}

export function raiseBigint(base: Value, exponent: Value): Value {
  if (isNegativeBigint(exponent)) {
    throwError(ErrorKind.Range, "Exponent must be non-negative", UNDEFINED, UNDEFINED);
  }
  if (isZeroBigint(exponent)) return bigintOfInteger(1);
  const times = limbOrZero(exponent, 0);
  if (bitCount(base) <= 1) return (times & 1) !== 0 ? base : multiplyBigints(base, base);
  if (limbCount(exponent) > 1 || <i64>times * (bitCount(base) - 1) >= MAX_BITS) throwTooBig();
  let power = base;
  for (let bit = 30 - <i32>clz(times); bit >= 0; bit--) {
    power = multiplyBigints(power, power);
    if (((times >> bit) & 1) !== 0) power = multiplyBigints(power, base);
  }
  return power;
}
