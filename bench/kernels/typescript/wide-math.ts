// 64-bit multiplication and division: modular powers, greatest common divisors and digit sums.
// The products pass 2^53, so they are BigInts.

import { Random } from "./random.js";

const ROUNDS = 500;

function power(base: bigint, exponent: number, modulus: bigint): bigint {
  let result = 1n;
  for (; exponent > 0; exponent >>>= 1) {
    if ((exponent & 1) !== 0) result = (result * base) % modulus;
    base = (base * base) % modulus;
  }
  return result;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

function digitSum(value: bigint): bigint {
  let sum = 0n;
  for (; value > 0n; value /= 10n) sum += value % 10n;
  return sum;
}

export function part1(): bigint {
  const random = new Random(5);
  let total = 0n;
  for (let round = 0; round < ROUNDS; round++) {
    const a = BigInt((random.next() >>> 1) + 1);
    const exponent = (random.next() >>> 1) + 1;
    const b = BigInt(exponent);
    const modulus = BigInt(1_000_000_007 + round);
    total += power(a, exponent, modulus) + gcd(a * b, a * 977n + b) + digitSum(a * b);
  }
  return total;
}
