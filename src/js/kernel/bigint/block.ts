// A BigInt is a word with its sign and its number of limbs, and then the limbs of its magnitude.
// The highest is not zero, and zero is not negative. Zeros pad it to at least two limbs.

import { Value } from "../../layout/types";
import { Kind, newBlock, newUnclearedBlock, setWord, UNDEFINED, word } from "../../layout/value";
import { ErrorKind, throwError } from "../exceptions";
import { bitLength, limb, setLimb } from "../limbs";

/** V8's limit. */
export const MAX_BITS = 1 << 30;

export function limbsOf(bigint: Value): usize {
  return bigint + 4;
}

export function limbCount(bigint: Value): i32 {
  return <i32>(word(bigint, 0) >> 2);
}

export function isNegativeBigint(bigint: Value): bool {
  return (word(bigint, 0) & 2) !== 0;
}

export function isZeroBigint(bigint: Value): bool {
  return limbCount(bigint) === 0;
}

export function bitCount(bigint: Value): i32 {
  return bitLength(limbsOf(bigint), limbCount(bigint));
}

/** 0 beyond the highest. */
export function limbOrZero(bigint: Value, index: i32): u32 {
  return <u32>index < <u32>limbCount(bigint) ? limb(limbsOf(bigint), index) : 0;
}

function setHead(bigint: Value, count: i32, isNegative: bool): void {
  setWord(bigint, 0, (count << 2) | ((<i32>isNegative) << 1) | 1);
}

export function throwTooBig(): Value {
  return throwError(ErrorKind.Range, "Maximum BigInt size exceeded", UNDEFINED, UNDEFINED);
}

/** Limbs of zero, for the caller to fill and pass to `finishBigint`. */
export function newBigint(count: i32): Value {
  if (count > MAX_BITS >> 5) throwTooBig();
  return newBlock(Kind.BigInt, <usize>(4 + 4 * max(count, 2)));
}

export function finishBigint(bigint: Value, count: i32, isNegative: bool): Value {
  while (count > 0 && limb(limbsOf(bigint), count - 1) === 0) count--;
  setHead(bigint, count, isNegative && count > 0);
  return bigint;
}

/** `magnitude` is not zero if `isNegative`. */
export function bigintOfMagnitude(magnitude: u64, isNegative: bool): Value {
  const bigint = newUnclearedBlock(Kind.BigInt, 12);
  const high = <u32>(magnitude >> 32);
  setHead(bigint, high !== 0 ? 2 : <i32>(<u32>magnitude !== 0), isNegative);
  setLimb(limbsOf(bigint), 0, <u32>magnitude);
  setLimb(limbsOf(bigint), 1, high);
  return bigint;
}

export function bigintOfInteger(integer: i64): Value {
  return bigintOfMagnitude(<u64>abs(integer), integer < 0);
}

export function bigintOfUnsigned(integer: u64): Value {
  return bigintOfMagnitude(integer, false);
}

export function lowMagnitude(bigint: Value): u64 {
  return ((<u64>limb(limbsOf(bigint), 1)) << 32) | limb(limbsOf(bigint), 0);
}

/** In two's complement. */
export function lowBitsOfBigint(bigint: Value): i64 {
  return isNegativeBigint(bigint) ? -(<i64>lowMagnitude(bigint)) : <i64>lowMagnitude(bigint);
}

/** Whether it is below 2^62 in size, so that a sum of two fits 64 bits. */
export function isShortBigint(bigint: Value): bool {
  return limbCount(bigint) <= 2 && limb(limbsOf(bigint), 1) >> 30 === 0;
}

export function hashBigint(bigint: Value): u32 {
  let hash = <u32>word(bigint, 0);
  for (let i = limbCount(bigint) - 1; i >= 0; i--) hash = hash * 31 + limb(limbsOf(bigint), i);
  return hash;
}
