// Wasm's integer instructions, where C's operators would be undefined or are missing.
#pragma once

#include "trap.h"

#define INTEGER_INSTRUCTIONS(N)                                                           \
  INLINE u##N i##N##_shl(u##N a, u##N b) { return a << (b & (N - 1)); }                   \
  INLINE u##N i##N##_shr_u(u##N a, u##N b) { return a >> (b & (N - 1)); }                 \
  INLINE u##N i##N##_shr_s(u##N a, u##N b) { return (s##N)a >> (b & (N - 1)); }           \
  INLINE u##N i##N##_rotl(u##N a, u##N b) { return __builtin_rotateleft##N(a, b); }       \
  INLINE u##N i##N##_rotr(u##N a, u##N b) { return __builtin_rotateright##N(a, b); }      \
  INLINE u##N i##N##_clz(u##N a) { return __builtin_clzg(a, N); }                         \
  INLINE u##N i##N##_extend8_s(u##N a) { return (s8)a; }                                  \
  INLINE u##N i##N##_extend16_s(u##N a) { return (s16)a; }                                \
  INLINE u##N i##N##_div_u(u##N a, u##N b, u32 site) {                                    \
    if (UNLIKELY(b == 0)) trap(TRAP_DIVISION_BY_ZERO, site);                              \
    return a / b;                                                                         \
  }                                                                                       \
  INLINE u##N i##N##_rem_u(u##N a, u##N b, u32 site) {                                    \
    if (UNLIKELY(b == 0)) trap(TRAP_DIVISION_BY_ZERO, site);                              \
    return a % b;                                                                         \
  }                                                                                       \
  INLINE u##N i##N##_div_s(u##N a, u##N b, u32 site) {                                    \
    if (UNLIKELY(b + 1 <= 1)) {                                                           \
      if (b == 0) trap(TRAP_DIVISION_BY_ZERO, site);                                      \
      if (a == (u##N)1 << (N - 1)) trap(TRAP_OVERFLOW, site);                             \
      return -a;                                                                          \
    }                                                                                     \
    return (s##N)a / (s##N)b;                                                             \
  }                                                                                       \
  INLINE u##N i##N##_rem_s(u##N a, u##N b, u32 site) {                                    \
    if (UNLIKELY(b + 1 <= 1)) {                                                           \
      if (b == 0) trap(TRAP_DIVISION_BY_ZERO, site);                                      \
      return 0;                                                                           \
    }                                                                                     \
    return (s##N)a % (s##N)b;                                                             \
  }

INTEGER_INSTRUCTIONS(32)
INTEGER_INSTRUCTIONS(64)

INLINE u32 i32_ctz(u32 a) { return __builtin_ctzg(a, 32); }
INLINE u32 i32_popcnt(u32 a) { return __builtin_popcount(a); }
INLINE u64 i64_ctz(u64 a) { return (u32)a ? i32_ctz(a) : 32 + i32_ctz(a >> 32); }
INLINE u64 i64_popcnt(u64 a) { return __builtin_popcountll(a); }

INLINE u32 i32_wrap_i64(u64 a) { return a; }
INLINE u64 i64_extend_i32_u(u32 a) { return a; }
INLINE u64 i64_extend_i32_s(u32 a) { return (s32)a; }
INLINE u64 i64_extend32_s(u64 a) { return (s32)a; }
