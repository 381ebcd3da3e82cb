// 64-bit multiplication and division: modular powers, greatest common divisors and digit sums.

import { Random } from "./random";

const ROUNDS = 500;

function power(base: i64, exponent: i64, modulus: i64): i64 {
  let result: i64 = 1;
  for (; exponent > 0; exponent >>= 1) {
    if ((exponent & 1) !== 0) result = (result * base) % modulus;
    base = (base * base) % modulus;
  }
  return result;
}

function gcd(a: i64, b: i64): i64 {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

function digitSum(value: i64): i64 {
  let sum: i64 = 0;
  for (; value > 0; value /= 10) sum += value % 10;
  return sum;
}

export function part1(): i64 {
  const random = new Random(5);
  let total: i64 = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const a = <i64>(random.next() >> 1) + 1;
    const b = <i64>(random.next() >> 1) + 1;
    total += power(a, b, 1_000_000_007 + round) + gcd(a * b, a * 977 + b) + digitSum(a * b);
  }
  return total;
}
