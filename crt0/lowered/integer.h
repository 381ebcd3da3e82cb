// Wasm's integer instructions, where C's operators would be undefined or are missing.
#pragma once

#include "trap.h"

#define INTEGER_INSTRUCTIONS(N)                                                      \
  INLINE u##N i##N##_shl(u##N a, u##N b) { return a << (b & (N - 1)); }              \
  INLINE u##N i##N##_shr_u(u##N a, u##N b) { return a >> (b & (N - 1)); }            \
  INLINE u##N i##N##_shr_s(u##N a, u##N b) { return (s##N)a >> (b & (N - 1)); }      \
  INLINE u##N i##N##_rotl(u##N a, u##N b) { return __builtin_rotateleft##N(a, b); }  \
  INLINE u##N i##N##_rotr(u##N a, u##N b) { return __builtin_rotateright##N(a, b); } \
  INLINE u##N i##N##_clz(u##N a) { return __builtin_clzg(a, N); }                    \
  INLINE u##N i##N##_extend8_s(u##N a) { return (s8)a; }                             \
  INLINE u##N i##N##_extend16_s(u##N a) { return (s16)a; }                           \
  INLINE u##N i##N##_div_u(u##N a, u##N b, u32 site) {                               \
    if (UNLIKELY(b == 0)) trap(TRAP_DIVISION_BY_ZERO, site);                         \
    return a / b;                                                                    \
  }                                                                                  \
  INLINE u##N i##N##_rem_u(u##N a, u##N b, u32 site) {                               \
    if (UNLIKELY(b == 0)) trap(TRAP_DIVISION_BY_ZERO, site);                         \
    return a % b;                                                                    \
  }                                                                                  \
  INLINE u##N i##N##_div_s(u##N a, u##N b, u32 site) {                               \
    if (UNLIKELY(b + 1 <= 1)) {                                                      \
      if (b == 0) trap(TRAP_DIVISION_BY_ZERO, site);                                 \
      if (a == (u##N)1 << (N - 1)) trap(TRAP_OVERFLOW, site);                        \
      return -a;                                                                     \
    }                                                                                \
    return (s##N)a / (s##N)b;                                                        \
  }                                                                                  \
  INLINE u##N i##N##_rem_s(u##N a, u##N b, u32 site) {                               \
    if (UNLIKELY(b + 1 <= 1)) {                                                      \
      if (b == 0) trap(TRAP_DIVISION_BY_ZERO, site);                                 \
      return 0;                                                                      \
    }                                                                                \
    return (s##N)a % (s##N)b;                                                        \
  }

INTEGER_INSTRUCTIONS(32)
INTEGER_INSTRUCTIONS(64)

// A signed comparison of two words ends in `sbcs`, whose overflow flag melonDS 0.9.3 gets wrong
// when the high words lie exactly 2^31 apart: it finds 0 < -(2^63 - 1). So the signs are flipped,
// where clang cannot see it, and the comparison is unsigned.
#define HIGH_SIGN 0x80000000u

INLINE u64 with_sign_flipped(u64 a) {
  u32 high = a >> 32;
  if (__builtin_constant_p(high))
    high ^= HIGH_SIGN;
  else
    __asm__("eor %0, %1, %2" : "=r"(high) : "r"(high), "i"(HIGH_SIGN));
  return (u64)high << 32 | (u32)a;
}

INLINE u32 i64_lt_s(u64 a, u64 b) {
  bool less = (s64)a < (s64)b;
  bool at_risk = (a ^ b) >> 32 == HIGH_SIGN;
  bool tests_sign = __builtin_constant_p(b) && b == 0;
  if (tests_sign || __builtin_constant_p(less) || (__builtin_constant_p(at_risk) && !at_risk)) {
    return less;
  }
  return with_sign_flipped(a) < with_sign_flipped(b);
}

INLINE u32 i64_gt_s(u64 a, u64 b) { return i64_lt_s(b, a); }
INLINE u32 i64_le_s(u64 a, u64 b) { return !i64_lt_s(b, a); }
INLINE u32 i64_ge_s(u64 a, u64 b) { return !i64_lt_s(a, b); }

INLINE u32 i32_ctz(u32 a) { return __builtin_ctzg(a, 32); }
INLINE u32 i32_popcnt(u32 a) { return __builtin_popcount(a); }
INLINE u64 i64_ctz(u64 a) { return (u32)a ? i32_ctz(a) : 32 + i32_ctz(a >> 32); }
INLINE u64 i64_popcnt(u64 a) { return __builtin_popcountll(a); }

INLINE u32 i32_wrap_i64(u64 a) { return a; }
INLINE u64 i64_extend_i32_u(u32 a) { return a; }
INLINE u64 i64_extend_i32_s(u32 a) { return (s32)a; }
INLINE u64 i64_extend32_s(u64 a) { return (s32)a; }
