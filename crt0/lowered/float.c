// IEEE 754 arithmetic in software, rounding to nearest, ties to even. Every NaN that it makes is
// the canonical one. It is our own because compiler-rt comes only with Zig's 200 MB of sources.

#include "float.h"

#define F64_MAX_EXPONENT 0x7FF
#define F32_MAX_EXPONENT 0xFF
#define F32_FRACTION_BITS 23
#define F32_BIAS 127
// The bits of `digits` below an f64's last.
#define SPARE_BITS (63 - F64_FRACTION_BITS)

// A magnitude: digits * 2^(exponent - F64_BIAS - 63). The top bit of `digits` is set. Its lowest
// bit is sticky: it is set if anything was lost beneath it.
typedef struct {
  s32 exponent;
  u64 digits;
} Number;

INLINE Number normalised(s32 exponent, u64 digits) {
  u32 zeros = __builtin_clzll(digits);
  return (Number){exponent - zeros, digits << zeros};
}

// `a` is finite and not zero.
INLINE Number unpack(u64 a) {
  s32 exponent = f64_abs(a) >> F64_FRACTION_BITS;
  if (UNLIKELY(exponent == 0)) return normalised(1, a << SPARE_BITS);
  return (Number){exponent, a << SPARE_BITS | 1ull << 63};
}

INLINE u64 shift_right_sticky(u64 digits, u32 count) {
  if (count > 63) return digits != 0;
  return digits >> count | (digits << (63 - count) << 1 != 0);
}

// Rounds to a format. A carry out of the digits moves into the exponent, up to infinity.
INLINE u64 pack(Number number, u32 fraction_bits, s32 max_exponent) {
  if (UNLIKELY(number.exponent >= max_exponent)) return (u64)max_exponent << fraction_bits;
  if (UNLIKELY(number.exponent < 1)) {
    number = (Number){1, shift_right_sticky(number.digits, 1 - number.exponent)};
  }
  u32 spare = 63 - fraction_bits;
  u64 kept = number.digits >> spare;
  u64 lost = number.digits & ((1ull << spare) - 1);
  kept += (lost + (kept & 1) + (1ull << (spare - 1)) - 1) >> spare;
  return ((u64)(number.exponent - 1) << fraction_bits) + kept;
}

INLINE u64 pack64(Number number) { return pack(number, F64_FRACTION_BITS, F64_MAX_EXPONENT); }

INLINE u32 pack32(Number number) {
  number.exponent += F32_BIAS - F64_BIAS;
  return pack(number, F32_FRACTION_BITS, F32_MAX_EXPONENT);
}

INLINE bool is_zero(u64 a) { return f64_abs(a) == 0; }
INLINE bool is_infinite(u64 a) { return f64_abs(a) == F64_INFINITY; }
// Zero, infinite or NaN.
INLINE bool is_special(u64 a) { return f64_abs(a) - 1 >= F64_INFINITY - 1; }

// quick-float.s has the usual cases of this function and the next.
u64 f64_add_any(u64 a, u64 b) {
  if (f64_abs(a) < f64_abs(b)) {
    u64 larger = b;
    b = a;
    a = larger;
  }
  if (UNLIKELY(f64_abs(a) >= F64_INFINITY)) return f64_is_nan(a) || a == f64_neg(b) ? F64_NAN : a;
  if (UNLIKELY(is_zero(b))) return is_zero(a) ? a & b : a;
  Number x = unpack(a), y = unpack(b);
  // Both move down a bit, to leave room for a carry.
  u64 addend = shift_right_sticky(y.digits, x.exponent - y.exponent + 1);
  u64 sum = (x.digits >> 1) + ((a ^ b) & F64_SIGN ? -addend : addend);
  if (sum == 0) return 0;
  return (a & F64_SIGN) | pack64(normalised(x.exponent + 1, sum));
}

u64 f64_mul_any(u64 a, u64 b) {
  u64 sign = (a ^ b) & F64_SIGN;
  if (UNLIKELY(is_special(a) || is_special(b))) {
    bool infinite = is_infinite(a) || is_infinite(b);
    if (!f64_ordered(a, b) || (infinite && (is_zero(a) || is_zero(b)))) return F64_NAN;
    return sign | (infinite ? F64_INFINITY : 0);
  }
  Number x = unpack(a), y = unpack(b);
  u64 x_low = (u32)x.digits, x_high = x.digits >> 32;
  u64 y_low = (u32)y.digits, y_high = y.digits >> 32;
  u64 bottom = x_low * y_low;
  u64 first = x_high * y_low + (bottom >> 32);
  u64 second = x_low * y_high + (u32)first;
  u64 top = x_high * y_high + (first >> 32) + (second >> 32);
  Number product = {x.exponent + y.exponent - F64_BIAS + 1,
                    top | (((u32)bottom | (u32)second) != 0)};
  if (!(top >> 63)) product = (Number){product.exponent - 1, product.digits << 1};
  return sign | pack64(product);
}

INLINE u32 high_product(u32 a, u32 b) { return (u64)a * b >> 32; }

// A little under 2^63 / (top + 1), by at most a part in 2^27. The top bit of `top` is set. A
// straight line gives 3.5 bits, and each step of Newton's method doubles them.
INLINE u32 reciprocal(u32 top) {
  u32 inverse = 0x7504F333 - top;
  for (u32 step = 0; step < 3; step++) {
    inverse = (u64)inverse * ~high_product(inverse, top) >> 31;
  }
  return inverse - 2;
}

// Long division of 53 digits, in two steps whose estimates are a little low. `*rest` is from
// `divisor` up to twice that, and becomes the remainder. The quotient has 54 bits.
INLINE u64 divide_digits(u64* rest, u64 divisor) {
  u32 inverse = reciprocal(divisor >> 21);
  u32 first = high_product(*rest >> 22, inverse) >> 4;
  u64 left = (*rest << 26) - first * divisor;
  u32 second = high_product(left >> 23, inverse) >> 2;
  for (left = (left << 27) - second * divisor; left >= divisor; left -= divisor) second++;
  *rest = left;
  return ((u64)first << 27) + second;
}

static NOINLINE u64 divide_any(u64 a, u64 b) {
  u64 sign = (a ^ b) & F64_SIGN;
  if (is_special(a) || is_special(b)) {
    if (!f64_ordered(a, b) || f64_abs(a) == f64_abs(b)) return F64_NAN;
    return sign | (is_infinite(a) || is_zero(b) ? F64_INFINITY : 0);
  }
  Number x = unpack(a), y = unpack(b);
  bool is_less = x.digits < y.digits;
  u64 rest = x.digits >> (SPARE_BITS - is_less);
  u64 quotient = divide_digits(&rest, y.digits >> SPARE_BITS);
  s32 exponent = x.exponent - y.exponent + F64_BIAS - is_less;
  return sign | pack64((Number){exponent, quotient << (SPARE_BITS - 1) | (rest != 0)});
}

// Whether the exponent is from 0x300 to 0x4FF, where no quotient leaves the normal range.
INLINE bool is_moderate(u64 a) { return (((u32)(a >> 32) - (0x300 << 20)) & 0x600 << 20) == 0; }

u64 f64_div(u64 a, u64 b) {
  if (UNLIKELY(!is_moderate(a) || !is_moderate(b))) return divide_any(a, b);
  const u64 one = 1ull << F64_FRACTION_BITS;
  u64 rest = (a & (one - 1)) | one, divisor = (b & (one - 1)) | one;
  // The signs subtract too. The leading digit adds one to the exponent.
  u32 head = (a >> F64_FRACTION_BITS) - (b >> F64_FRACTION_BITS) + F64_BIAS - 1;
  if (rest < divisor) {
    rest <<= 1;
    head--;
  }
  // A quotient is never halfway between two normal numbers.
  return ((u64)head << F64_FRACTION_BITS) + ((divide_digits(&rest, divisor) + 1) >> 1);
}

// The DS's square root unit gives 32 bits, and one step of Newton's method 24 more, a little high.
u64 f64_sqrt(u64 a) {
  if (is_zero(a) || a == F64_INFINITY) return a;
  if (a > F64_INFINITY) return F64_NAN;
  Number x = unpack(a);
  s32 power = x.exponent - F64_BIAS;
  u64 square = power & 1 ? x.digits : x.digits >> 1;
  SQRT_CONTROL = SQRT_64_BITS;
  SQRT_OPERAND[0] = square;
  SQRT_OPERAND[1] = square >> 32;
  while (SQRT_CONTROL & MATH_BUSY) {
  }
  u64 rough = SQRT_RESULT;
  // melonDS 0.9.3 can give one too many.
  if (rough * rough > square) rough--;
  u64 root = (rough << 24) + ((square - rough * rough) << 23) / rough;
  s64 rest = (square << 48) - root * root;
  for (; rest < 0; rest += 2 * root + 1) root--;
  return pack64((Number){(power >> 1) + F64_BIAS, root << 8 | (rest != 0)});
}

u64 f64_trunc(u64 a) {
  s32 power = (s32)(f64_abs(a) >> F64_FRACTION_BITS) - F64_BIAS;
  if (power < 0) return a & F64_SIGN;
  if (power >= F64_FRACTION_BITS) return f64_is_nan(a) ? F64_NAN : a;
  return a & (~0ull << (F64_FRACTION_BITS - power));
}

u32 f64_less_any(u64 a, u64 b) { return f64_ordered(a, b) && f64_order(a) < f64_order(b); }
u32 f64_at_most_any(u64 a, u64 b) { return f64_ordered(a, b) && f64_order(a) <= f64_order(b); }

u64 f64_whole_part(u64 a) {
  s32 power = (s32)(f64_abs(a) >> F64_FRACTION_BITS) - F64_BIAS;
  if (power < 0) return 0;
  if (power > 63) return f64_is_nan(a) ? 0 : ~0ull;
  return unpack(a).digits >> (63 - power);
}

u64 f64_promote_f32(u32 a) {
  const u32 widening = F64_FRACTION_BITS - F32_FRACTION_BITS;
  u64 sign = (u64)(a & F32_SIGN) << 32;
  u32 magnitude = f32_abs(a);
  if (magnitude >= F32_INFINITY) return f32_is_nan(a) ? F64_NAN : sign | F64_INFINITY;
  if (magnitude >> F32_FRACTION_BITS) {
    return sign | (((u64)magnitude << widening) + F64_POWER_OF_TWO(-F32_BIAS));
  }
  if (magnitude == 0) return sign;
  return sign | pack64(normalised(F64_BIAS + 64 - F32_BIAS - F32_FRACTION_BITS, magnitude));
}

u32 f32_demote_f64(u64 a) {
  u32 sign = (a & F64_SIGN) >> 32;
  if (f64_is_nan(a)) return F32_NAN;
  return is_zero(a) ? sign : sign | pack32(unpack(a));
}

u64 f64_from_integer(u64 magnitude, bool negative) {
  u32 high = magnitude >> 32, low = magnitude;
  if (high == 0) return f64_from_word(low, negative);
  if (high < 1 << 20) {
    u32 shift = __builtin_clz(high) - SPARE_BITS;
    u32 head = (u32)negative << 11 | (F64_BIAS + F64_FRACTION_BITS - 1 - shift);
    return (u64)((head << 20) + (high << shift | low >> (32 - shift))) << 32 | low << shift;
  }
  return (negative ? F64_SIGN : 0) | pack64(normalised(F64_BIAS + 63, magnitude));
}

u32 f32_from_integer(u64 magnitude, bool negative) {
  if (magnitude == 0) return 0;
  return (negative ? F32_SIGN : 0) | pack32(normalised(F64_BIAS + 63, magnitude));
}
