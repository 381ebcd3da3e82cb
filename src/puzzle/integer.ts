// Whole-number arithmetic. The generic functions take any integer type.

import { checkedMultiply } from "./checked";

const POWERS_OF_TEN: StaticArray<i64> = [
  1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000,
  10_000_000_000, 100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000,
  1_000_000_000_000_000, 10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000,
];

/** -1, 0 or 1. */
export function sign<T>(value: T): i32 {
  return <i32>(value > 0) - <i32>(value < 0);
}

/** The remainder from 0 up to the positive `divisor`, for negative values too. */
export function mod<T>(value: T, divisor: T): T {
  const remainder = <T>(value % divisor);
  return remainder < 0 ? <T>(remainder + divisor) : remainder;
}

/** The quotient by a positive `divisor`, rounded down, for negative values too. */
export function floorDivide<T>(value: T, divisor: T): T {
  const quotient = <T>(value / divisor);
  return quotient * divisor > value ? <T>(quotient - 1) : quotient;
}

/** The greatest common divisor. It is never negative. */
export function gcd<T>(a: T, b: T): T {
  let larger = abs<T>(a);
  let smaller = abs<T>(b);
  while (smaller !== 0) {
    const remainder = <T>(larger % smaller);
    larger = smaller;
    smaller = remainder;
  }
  return larger;
}

/** The least common multiple. One past 64 bits is an `input` error on `line`. */
export function lcm(a: i64, b: i64, line: i32 = 1): i64 {
  if (a === 0 || b === 0) return 0;
  return checkedMultiply(abs<i64>(a) / gcd<i64>(a, b), abs<i64>(b), line);
}

/** The square root of a number that is not negative, rounded down. */
export function isqrt(value: i64): i64 {
  assert(value >= 0, "isqrt of a negative number");
  if (value === 0) return 0;
  return value <= <i64>u32.MAX_VALUE ? <i64>rootByBits<u32>(<u32>value) : rootByBits<u64>(value);
}

/** The number of decimal digits of a number that is not negative. 0 has one. */
export function digitCount(value: i64): i32 {
  // 1233 / 4096 is just under log10(2), so the guess is right or one short.
  const guess = ((64 - <i32>clz<i64>(value | 1)) * 1233) >> 12;
  return guess + <i32>((value | 1) >= POWERS_OF_TEN[guess]);
}

/** 10 to the power of 0 to 18. */
export function powerOfTen(exponent: i32): i64 {
  return POWERS_OF_TEN[exponent];
}

function rootByBits<T>(value: T): T {
  const topBit = <i32>sizeof<T>() * 8 - 1 - <i32>clz<T>(value);
  let rest = value;
  let root = <T>0;
  const firstShift = <T>(topBit & ~1);
  for (let bit = (<T>1) << firstShift; bit !== 0; bit >>= 2) {
    const trial = root + bit;
    root >>= 1;
    if (rest < trial) continue;
    rest -= trial;
    root += bit;
  }
  return root;
}
