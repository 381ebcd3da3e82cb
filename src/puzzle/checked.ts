// Signed 64-bit arithmetic that stops with an `input` error on `line` instead of wrapping round.

import { inputError } from "../runtime/solver";

export function checkedAdd(a: i64, b: i64, line: i32 = 1): i64 {
  const sum = a + b;
  if (((a ^ sum) & (b ^ sum)) < 0) tooLarge(line);
  return sum;
}

export function checkedSubtract(a: i64, b: i64, line: i32 = 1): i64 {
  const difference = a - b;
  if (((a ^ b) & (a ^ difference)) < 0) tooLarge(line);
  return difference;
}

export function checkedMultiply(a: i64, b: i64, line: i32 = 1): i64 {
  if (multiplyOverflows(a, b)) tooLarge(line);
  return a * b;
}

/** Whether `a * b` falls outside an i64. It does not divide. */
export function multiplyOverflows(a: i64, b: i64): bool {
  if (a === <i64>(<i32>a) && b === <i64>(<i32>b)) return false;
  const sizeA = <u64>abs<i64>(a);
  const sizeB = <u64>abs<i64>(b);
  const small = min<u64>(sizeA, sizeB);
  const large = max<u64>(sizeA, sizeB);
  if (small >> 32 !== 0) return true;
  const low = small * (large & 0xffffffff);
  const high = small * (large >> 32) + (low >> 32);
  if (high >> 32 !== 0) return true;
  return small * large > <u64>i64.MAX_VALUE + <u64>((a ^ b) < 0);
}

export function tooLarge(line: i32): void {
  inputError(line, "the answer does not fit in 64 bits");
}
