// e^x, as 2^k e^r with r within half of ln 2. The roundings are Node's.

import { highMagnitude, timesTwoTo, twoTo } from "./words";

export const LN2_HEAD = 6.9314718036912381649e-1;
export const LN2_TAIL = 1.90821492927058770002e-10;
const HALF_LN2_HIGH = 0x3fd62e42;
const LARGEST = 7.09782712893383973096e2;

function nearestTwos(x: f64): i32 {
  if (highMagnitude(x) <= HALF_LN2_HIGH) return 0;
  return <i32>(highMagnitude(x) < 0x3ff0a2b2 ? copysign(1, x) : Math.LOG2E * x + copysign(0.5, x));
}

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
  if (x > LARGEST) return Infinity;
  if (x < -7.4513321910194110842e2) return 0;
  if (x === 1) return Math.E;
  const size = highMagnitude(x);
  if (size < 0x3e300000) return 1 + x;
  if (size <= HALF_LN2_HIGH) {
    const correction = expCorrection(x);
    return 1 - ((x * correction) / (correction - 2) - x);
  }
  const twos = nearestTwos(x);
  const high = x - <f64>twos * LN2_HEAD;
  const low = <f64>twos * LN2_TAIL;
  const correction = expCorrection(high - low);
  return timesTwoTo(1 - (low - ((high - low) * correction) / (2 - correction) - high), twos);
}

export function expm1(x: f64): f64 {
  if (isNaN(x) || highMagnitude(x) < 0x3c900000) return x;
  if (x > LARGEST) return Infinity;
  if (x < 0 && highMagnitude(x) >= 0x4043687a) return -1;
  const twos = nearestTwos(x);
  const high = x - <f64>twos * LN2_HEAD;
  const low = <f64>twos * LN2_TAIL;
  const r = high - low;
  const shortfall = shortfallOf(r, high - r - low);
  if (twos === 0) return r - shortfall;
  if (twos === -1) return 0.5 * (r - shortfall) - 0.5;
  if (twos === 1) return r < -0.25 ? -2 * (shortfall - (r + 0.5)) : 1 + 2 * (r - shortfall);
  // The 1 is taken away at the step where that loses least.
  if (twos < 0 || twos > 56) return timesTwoTo(1 - (shortfall - r), twos) - 1;
  const one = twoTo(-twos);
  return (twos < 20 ? 1 - one - (shortfall - r) : r - (shortfall + one) + 1) * twoTo(twos);
}

/** r - (e^(r + tail) - 1). */
function shortfallOf(r: f64, tail: f64): f64 {
  const halfSquare = r * (0.5 * r);
  let sum = 4.00821782732936239552e-6 + halfSquare * -2.01099218183624371326e-7;
  sum = -7.93650757867487942473e-5 + halfSquare * sum;
  sum = 1.58730158725481460165e-3 + halfSquare * sum;
  sum = -3.33333333333331316428e-2 + halfSquare * sum;
  sum = 1 + halfSquare * sum;
  const t = 3 - sum * (0.5 * r);
  return r * (halfSquare * ((sum - t) / (6 - r * t)) - tail) - tail - halfSquare;
}
