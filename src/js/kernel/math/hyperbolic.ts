// The hyperbolic functions and their inverses, by the identity that Node takes in each range.

import { exp, expm1 } from "./exponential";
import { log, log1p } from "./logarithm";
import { highMagnitude } from "./words";

/** Below 2^-28 the odd functions equal their argument, and above 2^28, x^2 + 1 equals x^2. */
const TINY_HIGH = 0x3e300000;
const HUGE_HIGH = 0x41b00000;
const TWO_HIGH = 0x40000000;
/** From here on e^-x is lost beside e^x. */
const ONE_SIDED = 22;
const EXP_LIMIT = 709.7822265625;

/** e^x / 2, even where e^x overflows. */
function halfExp(x: f64, overflows: bool): f64 {
  if (!overflows) return 0.5 * exp(x);
  const root = exp(0.5 * x);
  return 0.5 * root * root;
}

export function sinh(x: f64): f64 {
  if (highMagnitude(x) < TINY_HIGH) return x;
  const size = abs(x);
  if (!(size < ONE_SIDED)) return copysign(halfExp(size, size > EXP_LIMIT), x);
  const t = expm1(size);
  return copysign(0.5, x) * (size < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

export function cosh(x: f64): f64 {
  const size = abs(x);
  if (!(size < ONE_SIDED)) return halfExp(size, size >= EXP_LIMIT);
  if (highMagnitude(x) < 0x3fd62e43) {
    const t = expm1(size);
    return 1 + (t * t) / (2 * (1 + t));
  }
  const power = exp(size);
  return 0.5 * power + 0.5 / power;
}

export function tanh(x: f64): f64 {
  if (highMagnitude(x) < TINY_HIGH || isNaN(x)) return x;
  const size = abs(x);
  if (size >= ONE_SIDED) return copysign(1, x);
  const t = expm1(size >= 1 ? 2 * size : -2 * size);
  return copysign(size >= 1 ? 1 - 2 / (t + 2) : t / (t + 2), x);
}

export function asinh(x: f64): f64 {
  if (highMagnitude(x) < TINY_HIGH) return x;
  const size = abs(x);
  if (highMagnitude(x) > HUGE_HIGH) return copysign(log(size) + Math.LN2, x);
  const root = sqrt(x * x + 1);
  if (highMagnitude(x) > TWO_HIGH) return copysign(log(2 * size + 1 / (root + size)), x);
  return copysign(log1p(size + (x * x) / (1 + root)), x);
}

export function acosh(x: f64): f64 {
  if (x < 1) return NaN;
  if (highMagnitude(x) >= HUGE_HIGH) return log(x) + Math.LN2;
  if (highMagnitude(x) > TWO_HIGH) return log(2 * x - 1 / (x + sqrt(x * x - 1)));
  const t = x - 1;
  return log1p(t + sqrt(2 * t + t * t));
}

export function atanh(x: f64): f64 {
  if (highMagnitude(x) < TINY_HIGH) return x;
  const size = abs(x);
  const twice = size + size;
  const ratio = size < 0.5 ? twice + (twice * size) / (1 - size) : twice / (1 - size);
  return copysign(0.5 * log1p(ratio), x);
}
