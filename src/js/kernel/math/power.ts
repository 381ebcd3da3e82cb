// x^y as 2^(y log2 x), with the logarithm and the product each held as a head and a tail.
// Every rounding falls where it does in Node 20, whose method and coefficients are fdlibm's.

import { expCorrection } from "./exponential";
import {
  head,
  highMagnitude,
  highWord,
  ofHighWord,
  timesTwoTo,
  twoTo,
  withHighWord,
} from "./words";

const ONE_HIGH = 0x3ff00000;
const HALF_HIGH = 0x3fe00000;

const LN2_HEAD = 6.93147182464599609375e-1;
const LN2_TAIL = -1.90465429995776804525e-9;

/** What the function that last gave a head left over. */
let tail: f64 = 0;

export function powerOfDoubles(x: f64, y: f64): f64 {
  if (y === 0) return 1;
  if (isNaN(x) || isNaN(y)) return NaN;
  const size = abs(x);
  if (abs(y) === Infinity) return size === 1 ? NaN : size > 1 === y > 0 ? Infinity : 0;
  if (y === 1) return x;
  if (y === -1) return 1 / x;
  if (y === 2) return x * x;
  const isNegative = highWord(x) < 0;
  if (y === 0.5 && !isNegative) return sqrt(x);
  const isWhole = trunc(y) === y;
  let result: f64;
  if (size === 0 || size === Infinity) result = y < 0 ? 1 / size : size;
  else if (isNegative && !isWhole) return NaN;
  else result = size === 1 ? 1 : positivePower(size, y);
  return isNegative && isWhole && trunc(y * 0.5) !== y * 0.5 ? -result : result;
}

function positivePower(x: f64, y: f64): f64 {
  const isHuge = highMagnitude(y) > 0x41e00000;
  const isNearOne = highWord(x) === ONE_HIGH || highWord(x) === ONE_HIGH - 1;
  if (isHuge && (!isNearOne || highMagnitude(y) > 0x43f00000))
    return x > 1 === y > 0 ? Infinity : 0;
  const logarithm = isHuge ? log2NearOne(x - 1) : log2(x);
  return exp2(head(y) * logarithm, (y - head(y)) * logarithm + y * tail);
}

/** Of 1 + t, where t is within 2^-20 of 0. */
function log2NearOne(t: f64): f64 {
  const series = t * t * (0.5 - t * (0.3333333333333333 - t * 0.25));
  const high = 1.44269502162933349609 * t;
  const low = t * 1.92596299112661746887e-8 - series * Math.LOG2E;
  const sum = head(high + low);
  tail = low - (sum - high);
  return sum;
}

/** With s = (m - c) / (m + c), log m is log c + 2s + 2s^3/3 + ..., and c is 1 or 1.5. */
function log2(x: f64): f64 {
  const isSubnormal = highWord(x) < 0x00100000;
  if (isSubnormal) x *= twoTo(53);
  const fraction = highWord(x) & 0xfffff;
  const isHalved = fraction >= 0xbb67a;
  const isMiddle = !isHalved && fraction > 0x3988e;
  const twos = <f64>((highWord(x) >> 20) - 1023 + <i32>isHalved - (isSubnormal ? 53 : 0));
  const m = withHighWord(x, fraction | (isHalved ? HALF_HIGH : ONE_HIGH));
  const centre: f64 = isMiddle ? 1.5 : 1;

  const reciprocal = 1 / (m + centre);
  const s = (m - centre) * reciprocal;
  const sHead = head(s);
  const sumHead = ofHighWord(((highWord(m) >> 1) | 0x20000000) + (isMiddle ? 0xc0000 : 0x80000));
  const sTail = reciprocal * (m - centre - sHead * sumHead - sHead * (m - (sumHead - centre)));

  const rest = seriesBeyondCube(s * s) + sTail * (sHead + s);
  const factorHead = head(3 + sHead * sHead + rest);
  const factorTail = rest - (factorHead - 3 - sHead * sHead);
  const exact = sHead * factorHead;
  const inexact = sTail * factorHead + factorTail * s;
  const productHead = head(exact + inexact);
  const productTail = inexact - (productHead - exact);

  // The product is 3/2 of a natural logarithm, so the factor is 2 / (3 ln 2).
  const centreHead: f64 = isMiddle ? 5.84962487220764160156e-1 : 0;
  const centreTail: f64 = isMiddle ? 1.35003920212974897128e-8 : 0;
  const high = 9.61796700954437255859e-1 * productHead;
  const low =
    -7.02846165095275826516e-9 * productHead + productTail * 9.61796693925975554329e-1 + centreTail;
  const sum = head(high + low + centreHead + twos);
  tail = low - (sum - twos - centreHead - high);
  return sum;
}

function seriesBeyondCube(square: f64): f64 {
  let sum = 2.30660745775561754067e-1 + square * 2.06975017800338417784e-1;
  sum = 2.72728123808534006489e-1 + square * sum;
  sum = 3.33333329818377432918e-1 + square * sum;
  sum = 4.28571428578550184252e-1 + square * sum;
  sum = 5.99999999999994648725e-1 + square * sum;
  return square * square * sum;
}

function exp2(high: f64, low: f64): f64 {
  const sum = low + high;
  if (sum > 1024 || (sum === 1024 && low + 8.008566259537294e-17 > sum - high)) return Infinity;
  if (sum < -1075 || (sum === -1075 && low <= sum - high)) return 0;
  const twos = highMagnitude(sum) > HALF_HIGH ? <i32>(sum + copysign(0.5, sum)) : 0;
  high -= <f64>twos;
  const fraction = head(low + high);
  const exact = fraction * LN2_HEAD;
  const inexact = (low - (fraction - high)) * Math.LN2 + fraction * LN2_TAIL;
  const z = exact + inexact;
  const error = inexact - (z - exact);
  const correction = expCorrection(z);
  const excess = (z * correction) / (correction - 2 - (error + z * error));
  return timesTwoTo(1 - (excess - z), twos);
}
