// Adding and ordering BigInts.

import { Value } from "../../layout/types";
import { addLimbs, compareLimbs, limb, setLimb, subtractLimbs } from "../limbs";
import { finishBigint, isNegativeBigint, limbCount, limbsOf, newBigint } from "./block";

export function compareMagnitudes(a: Value, b: Value): i32 {
  if (limbCount(a) !== limbCount(b)) return limbCount(a) < limbCount(b) ? -1 : 1;
  return compareLimbs(limbsOf(a), limbsOf(b), limbCount(a));
}

export function compareBigints(a: Value, b: Value): i32 {
  if (isNegativeBigint(a) !== isNegativeBigint(b)) return isNegativeBigint(a) ? -1 : 1;
  return isNegativeBigint(a) ? compareMagnitudes(b, a) : compareMagnitudes(a, b);
}

export function addBigints(a: Value, b: Value, subtracts: bool): Value {
  const isSecondNegative = isNegativeBigint(b) !== subtracts;
  const isDifference = isNegativeBigint(a) !== isSecondNegative;
  const isFirstLarger = compareMagnitudes(a, b) >= 0;
  const larger = isFirstLarger ? a : b;
  const smaller = isFirstLarger ? b : a;
  const count = limbCount(larger);
  const shared = limbCount(smaller);
  const sum = newBigint(count + 1);
  let carry = isDifference
    ? -(<i64>subtractLimbs(limbsOf(sum), limbsOf(larger), limbsOf(smaller), shared))
    : <i64>addLimbs(limbsOf(sum), limbsOf(larger), limbsOf(smaller), shared);
  for (let i = shared; i < count; i++) {
    carry += limb(limbsOf(larger), i);
    setLimb(limbsOf(sum), i, <u32>carry);
    carry >>= 32;
  }
  setLimb(limbsOf(sum), count, <u32>carry);
  return finishBigint(sum, count + 1, isFirstLarger ? isNegativeBigint(a) : isSecondNegative);
}
