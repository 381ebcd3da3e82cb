// Logarithms, from x = 2^k (1 + f) and a series in s = f / (2 + f). The roundings are Node's.

import { LN2_HEAD, LN2_TAIL } from "./exponential";
import { head, highMagnitude, highWord, twoTo, withHighWord } from "./words";

const ONE_HIGH = 0x3ff00000;
const HALF_HIGH = 0x3fe00000;
const FRACTION_MASK = 0xfffff;
/** The high fraction bits of the square root of 2, roughly. */
const ROOT_FRACTION = 0x6a09c;
const C1 = 6.66666666666673513e-1;
const C2 = 3.999999999940941908e-1;
const C3 = 2.857142874366239149e-1;
const C4 = 2.222219843214978396e-1;
const C5 = 1.818357216161805012e-1;
const C6 = 1.531383769920937332e-1;
const C7 = 1.479819860511658591e-1;

function isOrdinary(x: f64): bool {
  return x > 0 && x < Infinity;
}

function logOfSpecial(x: f64): f64 {
  return x === 0 ? -Infinity : x > 0 ? x : NaN;
}

function isSubnormal(x: f64): bool {
  return highWord(x) <= FRACTION_MASK;
}

function normalized(x: f64): f64 {
  return isSubnormal(x) ? x * twoTo(54) : x;
}

function exponentOf(x: f64): i32 {
  return (highWord(normalized(x)) >> 20) - (isSubnormal(x) ? 1023 + 54 : 1023);
}

function fractionOf(x: f64): i32 {
  return highWord(normalized(x)) & FRACTION_MASK;
}

/** From 1 to 2, or half that. */
function mantissaOf(x: f64, isHalved: bool): f64 {
  return withHighWord(normalized(x), fractionOf(x) | (isHalved ? HALF_HIGH : ONE_HIGH));
}

/** log(1 + f) is 2s + s times this. */
function series(s: f64): f64 {
  const z = s * s;
  const w = z * z;
  return z * (C1 + w * (C3 + w * (C5 + w * C7))) + w * (C2 + w * (C4 + w * C6));
}

export function log(x: f64): f64 {
  if (!isOrdinary(x)) return logOfSpecial(x);
  const fraction = fractionOf(x);
  const isHalved = fraction >= ROOT_FRACTION;
  const twos = <f64>(exponentOf(x) + <i32>isHalved);
  const f = mantissaOf(x, isHalved) - 1;
  const s = f / (2 + f);
  const low = twos * LN2_TAIL;
  let excess: f64;
  if (((fraction + 2) & FRACTION_MASK) < 3) {
    excess = f * f * (0.5 - 0.3333333333333333 * f) - low;
  } else if (fraction >= 0x6147a && fraction <= 0x6b851) {
    const halfSquare = 0.5 * f * f;
    excess = halfSquare - (s * (halfSquare + series(s)) + low);
  } else {
    excess = s * (f - series(s)) - low;
  }
  return twos * LN2_HEAD - (excess - f);
}

export function log10(x: f64): f64 {
  if (!isOrdinary(x)) return logOfSpecial(x);
  const isHalved = exponentOf(x) < 0;
  const twos = <f64>(exponentOf(x) + <i32>isHalved);
  const low = twos * 3.69423907715893078616e-13 + Math.LOG10E * log(mantissaOf(x, isHalved));
  return low + twos * 3.01029995663611771306e-1;
}

export function log2(x: f64): f64 {
  if (!isOrdinary(x)) return logOfSpecial(x);
  const isHalved = fractionOf(x) >= ROOT_FRACTION;
  const twos = <f64>(exponentOf(x) + <i32>isHalved);
  const f = mantissaOf(x, isHalved) - 1;
  const s = f / (2 + f);
  const halfSquare = 0.5 * f * f;
  const naturalHead = head(f - halfSquare);
  const naturalTail = f - naturalHead - halfSquare + s * (halfSquare + series(s));
  const factorHead = 1.44269504072144627571;
  const high = naturalHead * factorHead;
  const low = (naturalTail + naturalHead) * 1.67517131648865118353e-10 + naturalTail * factorHead;
  const sum = twos + high;
  return low + (twos - sum + high) + sum;
}

export function log1p(x: f64): f64 {
  const sum = 1 + x;
  if (!isOrdinary(sum)) return logOfSpecial(sum);
  if (highMagnitude(x) < 0x3e200000) return x - x * x * 0.5;
  if (highMagnitude(x) <= (x > 0 ? 0x3fda8279 : 0x3fd2bec4)) return x - excessOver(x, 0, false);
  const isHuge = highWord(x) >= 0x43400000;
  const whole = isHuge ? x : sum;
  const lost = isHuge ? 0 : (exponentOf(sum) > 0 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const fraction = fractionOf(whole);
  const isHalved = fraction >= 0x6a09e;
  const twos = <f64>(exponentOf(whole) + <i32>isHalved);
  const f = mantissaOf(whole, isHalved) - 1;
  const low = twos === 0 ? 0 : twos * LN2_TAIL + lost;
  return twos * LN2_HEAD - (excessOver(f, low, fraction === 0 || fraction > 0xffffc) - f);
}

/** f - log(1 + f) - low. */
function excessOver(f: f64, low: f64, isTiny: bool): f64 {
  const halfSquare = 0.5 * f * f;
  if (isTiny) return halfSquare * (1 - 0.6666666666666666 * f) - low;
  const s = f / (2 + f);
  const z = s * s;
  const rest = z * (C1 + z * (C2 + z * (C3 + z * (C4 + z * (C5 + z * (C6 + z * C7))))));
  return halfSquare - (s * (halfSquare + rest) + low);
}
