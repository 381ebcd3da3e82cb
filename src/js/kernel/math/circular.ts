// Sine, cosine and tangent, by polynomials within an eighth of a turn. The roundings are Node's.

import { isFiniteDouble } from "../double-bits";
import { restHead, restTail, takeQuarterTurns } from "./quarter-turns";
import { head, highMagnitude, highWord, ofHighWord } from "./words";

/** Below 2^-27 an angle is its own sine. */
const TINY_HIGH = 0x3e400000;

export function sin(x: f64): f64 {
  if (!isFiniteDouble(x)) return NaN;
  const sine = sineAfter(takeQuarterTurns(abs(x)));
  return highWord(x) < 0 ? -sine : sine;
}

export function cos(x: f64): f64 {
  return isFiniteDouble(x) ? sineAfter(takeQuarterTurns(abs(x)) + 1) : NaN;
}

export function tan(x: f64): f64 {
  if (!isFiniteDouble(x)) return NaN;
  const isInverse = (takeQuarterTurns(abs(x)) & 1) !== 0;
  const tangent = smallTangent(restHead, restTail, isInverse);
  return highWord(x) < 0 ? -tangent : tangent;
}

function sineAfter(turns: i32): f64 {
  const size = (turns & 1) === 0 ? smallSine(restHead, restTail) : smallCosine(restHead, restTail);
  return (turns & 2) === 0 ? size : -size;
}

function smallSine(x: f64, tail: f64): f64 {
  if (highMagnitude(x) < TINY_HIGH) return x;
  const square = x * x;
  const cube = square * x;
  let sum = -2.50507602534068634195e-8 + square * 1.58969099521155010221e-10;
  sum = 2.75573137070700676789e-6 + square * sum;
  sum = -1.98412698298579493134e-4 + square * sum;
  sum = 8.33333333332248946124e-3 + square * sum;
  const first = -1.66666666666666324348e-1;
  if (reinterpret<u64>(tail) === 0) return x + cube * (first + square * sum);
  return x - (square * (0.5 * tail - cube * sum) - tail - cube * first);
}

function smallCosine(x: f64, tail: f64): f64 {
  const high = highMagnitude(x);
  if (high < TINY_HIGH) return 1;
  const square = x * x;
  let sum = 2.0875723212981748279e-9 + square * -1.13596475577881948265e-11;
  sum = -2.75573143513906633035e-7 + square * sum;
  sum = 2.48015872894767294178e-5 + square * sum;
  sum = -1.38888888888741095749e-3 + square * sum;
  sum = 4.16666666666666019037e-2 + square * sum;
  // About a quarter of x, taken from both terms, where it leaves no rounding error.
  const shared = high < 0x3fd33333 ? 0 : high > 0x3fe90000 ? 0.28125 : ofHighWord(high - 0x200000);
  return 1 - shared - (0.5 * square - shared - (square * (square * sum) - x * tail));
}

/** If `isInverse`, -1 over the tangent. */
function smallTangent(x: f64, tail: f64, isInverse: bool): f64 {
  if (highMagnitude(x) < 0x3e300000) return isInverse ? negativeInverse(x, tail) : x;
  if (highMagnitude(x) < 0x3fe59428) {
    const excess = tangentExcess(x, tail);
    return isInverse ? negativeInverse(x, excess) : x + excess;
  }
  // Near an eighth of a turn, work from the angle that is left to it.
  const sign = copysign<f64>(1, x);
  const left = 7.85398163397448278999e-1 - abs(x) + (3.06161699786838301793e-17 - sign * tail);
  const excess = tangentExcess(left, 0);
  const tangent = left + excess;
  const unit: f64 = isInverse ? -1 : 1;
  return sign * (unit - 2 * (left - ((tangent * tangent) / (tangent + unit) - excess)));
}

/** The tangent less x. */
function tangentExcess(x: f64, tail: f64): f64 {
  const square = x * x;
  const cube = square * x;
  const fourth = square * square;
  let odd = 7.817944429395570923e-5 + fourth * -1.85586374855275456654e-5;
  odd = 5.88041240820264096874e-4 + fourth * odd;
  odd = 3.59207910759131235356e-3 + fourth * odd;
  odd = 2.18694882948595424599e-2 + fourth * odd;
  odd = 1.33333333333201242699e-1 + fourth * odd;
  let even = 7.14072491382608190305e-5 + fourth * 2.59073051863633712884e-5;
  even = 2.46463134818469906812e-4 + fourth * even;
  even = 1.45620945432529025516e-3 + fourth * even;
  even = 8.86323982359930005737e-3 + fourth * even;
  even = 5.39682539762260521377e-2 + fourth * even;
  return tail + square * (cube * (odd + square * even) + tail) + 3.33333333333334091986e-1 * cube;
}

/** -1 / (x + tail), with the error of the division put back. */
function negativeInverse(x: f64, tail: f64): f64 {
  const sum = x + tail;
  const inverse = -1 / sum;
  const error = 1 + head(inverse) * head(sum) + head(inverse) * (tail - (head(sum) - x));
  return head(inverse) + inverse * error;
}
