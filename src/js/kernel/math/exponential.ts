// e^x, as 2^k e^r with r within half of ln 2. The roundings are Node's.

import { highMagnitude, timesTwoTo } from "./words";

export const LN2_HEAD = 6.9314718036912381649e-1;
export const LN2_TAIL = 1.90821492927058770002e-10;

/** The c for which e^r is 1 + r + rc / (2 - c). */
export function expCorrection(r: f64): f64 {
  const square = r * r;
  let sum = -1.6533902205465251539e-6 + square * 4.13813679705723846039e-8;
  sum = 6.61375632143793436117e-5 + square * sum;
  sum = -2.77777777770155933842e-3 + square * sum;
  sum = 1.66666666666666019037e-1 + square * sum;
  return r - square * sum;
}

export function exp(x: f64): f64 {
  if (isNaN(x)) return x;
  if (x > 7.09782712893383973096e2) return Infinity;
  if (x < -7.4513321910194110842e2) return 0;
  if (x === 1) return Math.E;
  const size = highMagnitude(x);
  if (size < 0x3e300000) return 1 + x;
  if (size <= 0x3fd62e42) {
    const correction = expCorrection(x);
    return 1 - ((x * correction) / (correction - 2) - x);
  }
  const twos = <i32>(size < 0x3ff0a2b2 ? copysign(1, x) : Math.LOG2E * x + copysign(0.5, x));
  const high = x - <f64>twos * LN2_HEAD;
  const low = <f64>twos * LN2_TAIL;
  const correction = expCorrection(high - low);
  return timesTwoTo(1 - (low - ((high - low) * correction) / (2 - correction) - high), twos);
}
