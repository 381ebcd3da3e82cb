// Wasm's float instructions, on floats held as their bits. The DS has no FPU: float.c does the
// arithmetic. An f32 goes through f64, which has the digits to make rounding twice exact.
#pragma once

#include "trap.h"

#define PURE __attribute__((const))
#define F32_SIGN 0x80000000u
#define F32_INFINITY 0x7F800000u
#define F64_SIGN 0x8000000000000000ull
#define F64_INFINITY 0x7FF0000000000000ull
#define F64_ONE 0x3FF0000000000000ull
#define F64_FRACTION_BITS 52
#define F64_BIAS 1023
#define F64_POWER_OF_TWO(power) ((u64)(F64_BIAS + (power)) << F64_FRACTION_BITS)
#define F32_NAN (F32_INFINITY | 1u << 22)
#define F64_NAN (F64_INFINITY | 1ull << 51)

PURE u64 f64_add(u64 a, u64 b);
PURE u64 f64_mul(u64 a, u64 b);
PURE u64 f64_div(u64 a, u64 b);
PURE u64 f64_sqrt(u64 a);
PURE u64 f64_trunc(u64 a);
PURE u64 f64_promote_f32(u32 a);
PURE u32 f32_demote_f64(u64 a);
PURE u64 f64_from_integer(u64 magnitude, bool negative);
PURE u32 f32_from_integer(u64 magnitude, bool negative);
// The whole part of |a|, or all ones if that does not fit. A NaN gives 0.
PURE u64 f64_whole_part(u64 a);

PURE u32 f64_less_any(u64 a, u64 b);
PURE u32 f64_at_most_any(u64 a, u64 b);

INLINE u32 f32_lt(u32 a, u32 b);
INLINE u32 f32_le(u32 a, u32 b);

// Finite and not negative. Such floats compare as their bits do.
INLINE bool f64_is_plain(u64 a) { return a < F64_INFINITY; }

static inline UNNAMED u32 f64_lt(u64 a, u64 b) {
  return UNLIKELY(!f64_is_plain(a) || !f64_is_plain(b)) ? f64_less_any(a, b) : a < b;
}

static inline UNNAMED u32 f64_le(u64 a, u64 b) {
  return UNLIKELY(!f64_is_plain(a) || !f64_is_plain(b)) ? f64_at_most_any(a, b) : a <= b;
}

static inline UNNAMED u64 f64_from_word(u32 magnitude, bool negative) {
  if (magnitude == 0) return 0;
  u32 zeros = __builtin_clz(magnitude), digits = magnitude << zeros;
  // The leading digit adds one to the exponent.
  u32 head = (u32)negative << 11 | (F64_BIAS + 30 - zeros);
  return (u64)((head << 20) + (digits >> 11)) << 32 | digits << 21;
}

INLINE u32 f32_from_word(u32 magnitude, bool negative) {
  return f32_from_integer(magnitude, negative);
}

// What needs no arithmetic. `order` maps floats to unsigned integers that compare alike.
#define FLOAT_INSTRUCTIONS(N)                                                                   \
  INLINE u##N f##N##_abs(u##N a) { return a & ~F##N##_SIGN; }                                   \
  INLINE u##N f##N##_neg(u##N a) { return a ^ F##N##_SIGN; }                                    \
  INLINE u##N f##N##_copysign(u##N a, u##N b) { return f##N##_abs(a) | (b & F##N##_SIGN); }     \
  INLINE bool f##N##_is_nan(u##N a) { return f##N##_abs(a) > F##N##_INFINITY; }                 \
  INLINE bool f##N##_ordered(u##N a, u##N b) { return !f##N##_is_nan(a) && !f##N##_is_nan(b); } \
  INLINE u##N f##N##_order(u##N a) { return a & F##N##_SIGN ? -a : a | F##N##_SIGN; }           \
  static inline UNNAMED u32 f##N##_eq(u##N a, u##N b) {                                         \
    return (a == b && !f##N##_is_nan(a)) || f##N##_abs(a | b) == 0;                             \
  }                                                                                             \
  INLINE u32 f##N##_ne(u##N a, u##N b) { return !f##N##_eq(a, b); }                             \
  INLINE u32 f##N##_gt(u##N a, u##N b) { return f##N##_lt(b, a); }                              \
  INLINE u32 f##N##_ge(u##N a, u##N b) { return f##N##_le(b, a); }                              \
  static inline UNNAMED u##N f##N##_min(u##N a, u##N b) {                                       \
    if (!f##N##_ordered(a, b)) return F##N##_NAN;                                               \
    return f##N##_eq(a, b) ? a | b : f##N##_lt(a, b) ? a : b;                                   \
  }                                                                                             \
  INLINE u##N f##N##_max(u##N a, u##N b) {                                                      \
    return f##N##_neg(f##N##_min(f##N##_neg(a), f##N##_neg(b)));                                \
  }                                                                                             \
  INLINE u##N f##N##_convert_i64_u(u64 a) { return f##N##_from_integer(a, false); }             \
  INLINE u##N f##N##_convert_i64_s(u64 a) {                                                     \
    return f##N##_from_integer((s64)a < 0 ? -a : a, (s64)a < 0);                                \
  }                                                                                             \
  INLINE u##N f##N##_convert_i32_u(u32 a) { return f##N##_from_word(a, false); }                \
  INLINE u##N f##N##_convert_i32_s(u32 a) {                                                     \
    return f##N##_from_word((s32)a < 0 ? -a : a, (s32)a < 0);                                   \
  }

FLOAT_INSTRUCTIONS(32)
FLOAT_INSTRUCTIONS(64)

INLINE u32 f32_lt(u32 a, u32 b) { return f32_ordered(a, b) && f32_order(a) < f32_order(b); }
INLINE u32 f32_le(u32 a, u32 b) { return f32_ordered(a, b) && f32_order(a) <= f32_order(b); }

INLINE u64 f64_sub(u64 a, u64 b) { return f64_add(a, f64_neg(b)); }

static inline UNNAMED u64 f64_floor(u64 a) {
  u64 whole = f64_trunc(a);
  return (a & F64_SIGN) && whole != a ? f64_sub(whole, F64_ONE) : whole;
}

INLINE u64 f64_ceil(u64 a) { return f64_neg(f64_floor(f64_neg(a))); }

// Adding 2^52 leaves no room for a fraction, so the addition does the rounding.
static inline UNNAMED u64 f64_nearest(u64 a) {
  const u64 big = F64_POWER_OF_TWO(F64_FRACTION_BITS);
  if (f64_abs(a) >= big) return f64_trunc(a);
  return f64_copysign(f64_sub(f64_add(f64_abs(a), big), big), a);
}

#define F32_UNARY(name) \
  INLINE u32 f32_##name(u32 a) { return f32_demote_f64(f64_##name(f64_promote_f32(a))); }
#define F32_BINARY(name)                                                       \
  static inline UNNAMED u32 f32_##name(u32 a, u32 b) {                         \
    return f32_demote_f64(f64_##name(f64_promote_f32(a), f64_promote_f32(b))); \
  }

F32_UNARY(sqrt)
F32_UNARY(trunc)
F32_UNARY(floor)
F32_UNARY(ceil)
F32_UNARY(nearest)
F32_BINARY(add)
F32_BINARY(sub)
F32_BINARY(mul)
F32_BINARY(div)

// How far the first 32 digits must move down to leave the whole part.
INLINE u32 f64_fraction_in_word(u64 a) { return F64_BIAS + 31 - (f64_abs(a) >> F64_FRACTION_BITS); }

// Conversions to an integer type whose values run from -LOWEST to HIGHEST.
#define TRUNCATIONS(N, sign, LOWEST, HIGHEST)                           \
  static inline UNNAMED u##N i##N##_trunc_sat_f64_##sign(u64 a) {       \
    u32 shift = f64_fraction_in_word(a);                                \
    if (shift - 1 < 31 && (LOWEST != 0 || !(a & F64_SIGN))) {           \
      u##N small = ((u32)(a >> 21) | 1u << 31) >> shift;                \
      return a & F64_SIGN ? -small : small;                             \
    }                                                                   \
    u64 whole = f64_whole_part(a);                                      \
    if (a & F64_SIGN) return -(whole < LOWEST ? whole : LOWEST);        \
    return whole < HIGHEST ? whole : HIGHEST;                           \
  }                                                                     \
  static inline UNNAMED u##N i##N##_trunc_f64_##sign(u64 a, u32 site) { \
    bool fits = f64_abs(a) < F64_POWER_OF_TWO(64) &&                    \
                f64_whole_part(a) <= (a & F64_SIGN ? LOWEST : HIGHEST); \
    if (!fits) trap(TRAP_BAD_CONVERSION, site);                         \
    return i##N##_trunc_sat_f64_##sign(a);                              \
  }                                                                     \
  INLINE u##N i##N##_trunc_sat_f32_##sign(u32 a) {                      \
    return i##N##_trunc_sat_f64_##sign(f64_promote_f32(a));             \
  }                                                                     \
  INLINE u##N i##N##_trunc_f32_##sign(u32 a, u32 site) {                \
    return i##N##_trunc_f64_##sign(f64_promote_f32(a), site);           \
  }

TRUNCATIONS(32, s, 0x80000000ull, 0x7FFFFFFFull)
TRUNCATIONS(32, u, 0ull, 0xFFFFFFFFull)
TRUNCATIONS(64, s, 0x8000000000000000ull, 0x7FFFFFFFFFFFFFFFull)
TRUNCATIONS(64, u, 0ull, 0xFFFFFFFFFFFFFFFFull)
