// Shifts and bitwise operators, which take a negative BigInt as its two's complement.

import { Value } from "../../layout/types";
import { limb, setLimb } from "../limbs";
import { Operator } from "../operator";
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
import { addBigints } from "./sum";

/** `shift` is below 32. Writes one limb more than it reads. */
export function shiftLimbsLeft(target: usize, source: usize, count: i32, shift: i32): void {
  let carry: u32 = 0;
  for (let i = 0; i < count; i++) {
    const next = limb(source, i);
    setLimb(target, i, (next << shift) | carry);
    carry = (next >> 1) >> (31 - shift);
  }
  setLimb(target, count, carry);
}

/** `shift` is below 32. Gives the bits that fall off. */
export function shiftLimbsRight(target: usize, source: usize, count: i32, shift: i32): u32 {
  let carry: u32 = 0;
  for (let i = count - 1; i >= 0; i--) {
    const next = limb(source, i);
    setLimb(target, i, (next >> shift) | carry);
    carry = (next << 1) << (31 - shift);
  }
  return carry;
}

export function shiftBigint(value: Value, distance: Value, isLeft: bool): Value {
  const bits = bitCount(distance) > 30 ? MAX_BITS : <i32>limbOrZero(distance, 0);
  return isLeft !== isNegativeBigint(distance) ? shiftLeft(value, bits) : shiftRight(value, bits);
}

export function shiftLeft(value: Value, bits: i32): Value {
  if (isZeroBigint(value)) return value;
  if (bits >= MAX_BITS) throwTooBig();
  const count = limbCount(value) + (bits >> 5) + 1;
  const result = newBigint(count);
  const target = limbsOf(result) + <usize>(4 * (bits >> 5));
  shiftLimbsLeft(target, limbsOf(value), limbCount(value), bits & 31);
  return finishBigint(result, count, isNegativeBigint(value));
}

/** Rounds down. */
export function shiftRight(value: Value, bits: i32): Value {
  const dropped = min(bits >> 5, limbCount(value));
  const count = limbCount(value) - dropped;
  const result = newBigint(count);
  const source = limbsOf(value) + <usize>(4 * dropped);
  let lost = shiftLimbsRight(limbsOf(result), source, count, bits & 31);
  finishBigint(result, count, isNegativeBigint(value));
  if (!isNegativeBigint(value)) return result;
  for (let i = 0; i < dropped; i++) lost |= limb(limbsOf(value), i);
  return lost === 0 ? result : addBigints(result, bigintOfInteger(1), true);
}

function combineBits(a: u32, b: u32, operator: Operator): u32 {
  return operator === Operator.And ? a & b : operator === Operator.Or ? a | b : a ^ b;
}

/** Negating flips every bit and adds one. Each of the three numbers has a carry for that. */
export function combineBigints(a: Value, b: Value, operator: Operator): Value {
  const firstSign: u32 = isNegativeBigint(a) ? u32.MAX_VALUE : 0;
  const secondSign: u32 = isNegativeBigint(b) ? u32.MAX_VALUE : 0;
  const sign = combineBits(firstSign, secondSign, operator);
  const count = max(limbCount(a), limbCount(b)) + <i32>(sign & 1);
  const result = newBigint(count);
  let firstCarry = firstSign & 1;
  let secondCarry = secondSign & 1;
  let carry = sign & 1;
  for (let i = 0; i < count; i++) {
    const first = (limbOrZero(a, i) ^ firstSign) + firstCarry;
    const second = (limbOrZero(b, i) ^ secondSign) + secondCarry;
    const combined = (combineBits(first, second, operator) ^ sign) + carry;
    setLimb(limbsOf(result), i, combined);
    if (first !== 0) firstCarry = 0;
    if (second !== 0) secondCarry = 0;
    if (combined !== 0) carry = 0;
  }
  return finishBigint(result, count, sign !== 0);
}
