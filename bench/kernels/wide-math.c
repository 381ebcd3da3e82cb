#include "kernel.h"

#define ROUNDS 500

static s64 power(s64 base, s64 exponent, s64 modulus) {
  s64 result = 1;
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = result * base % modulus;
    base = base * base % modulus;
  }
  return result;
}

static s64 gcd(s64 a, s64 b) {
  while (b != 0) {
    s64 rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static s64 digit_sum(s64 value) {
  s64 sum = 0;
  for (; value > 0; value /= 10) sum += value % 10;
  return sum;
}

static u64 kernel(const u8*, int) {
  u32 random = 5;
  s64 total = 0;
  for (int round = 0; round < ROUNDS; round++) {
    s64 a = (s64)(next_random(&random) >> 1) + 1;
    s64 b = (s64)(next_random(&random) >> 1) + 1;
    total += power(a, b, 1000000007 + round) + gcd(a * b, a * 977 + b) + digit_sum(a * b);
  }
  return total;
}
