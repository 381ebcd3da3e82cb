// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: this file defines them.

import {
  floorOfNumber,
  greaterNumber,
  lesserNumber,
  magnitudeOfNumber,
} from "../kernel/arithmetic";
import { cos, sin, tan } from "../kernel/math/circular";
import { exp, expm1 } from "../kernel/math/exponential";
import { acosh, asinh, atanh, cosh, sinh, tanh } from "../kernel/math/hyperbolic";
import {
  ceilingOfNumber,
  leadingZeros,
  lowProduct,
  roundNumber,
  signOfNumber,
  wholePartOfNumber,
} from "../kernel/math/integers";
import { log, log1p, log2, log10 } from "../kernel/math/logarithm";
import {
  acos,
  asin,
  atan,
  atan2,
  cbrt,
  nearestSingle,
  random,
  squareRoot,
} from "../kernel/math/standard";
import { powerOfNumbers } from "../kernel/power";
import { isSmall } from "../layout/value";

/** @builtin */
export const MathBuiltin = {
  [Symbol.toStringTag]: "Math",
  E: 2.718281828459045,
  LN10: 2.302585092994046,
  LN2: 0.6931471805599453,
  LOG10E: 0.4342944819032518,
  LOG2E: 1.4426950408889634,
  PI: 3.141592653589793,
  SQRT1_2: 0.7071067811865476,
  SQRT2: 1.4142135623730951,

  abs: (x: number): number => magnitudeOfNumber(x),
  acos: (x: number): number => acos(x),
  acosh: (x: number): number => acosh(x),
  asin: (x: number): number => asin(x),
  asinh: (x: number): number => asinh(x),
  atan: (x: number): number => atan(x),
  atanh: (x: number): number => atanh(x),
  cbrt: (x: number): number => cbrt(x),
  ceil: (x: number): number => ceilingOfNumber(x),
  clz32: (x: number): number => leadingZeros(x),
  cos: (x: number): number => cos(x),
  cosh: (x: number): number => cosh(x),
  exp: (x: number): number => exp(x),
  expm1: (x: number): number => expm1(x),
  floor: (x: number): number => floorOfNumber(x),
  fround: (x: number): number => nearestSingle(x),
  log: (x: number): number => log(x),
  log10: (x: number): number => log10(x),
  log1p: (x: number): number => log1p(x),
  log2: (x: number): number => log2(x),
  round: (x: number): number => roundNumber(x),
  sign: (x: number): number => signOfNumber(x),
  sin: (x: number): number => sin(x),
  sinh: (x: number): number => sinh(x),
  sqrt: (x: number): number => squareRoot(x),
  tan: (x: number): number => tan(x),
  tanh: (x: number): number => tanh(x),
  trunc: (x: number): number => wholePartOfNumber(x),

  atan2: (y: number, x: number): number => atan2(y, x),
  imul: (a: number, b: number): number => lowProduct(a, b),
  pow: (base: number, exponent: number): number => powerOfNumbers(base, exponent),
  random: (): number => random(),

  max(...values: number[]): number {
    let most = -Infinity;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (!isSmall(value) || !isSmall(most)) most = greaterNumber(most, value);
      else if (value > most) most = value;
    }
    return most;
  },

  min(...values: number[]): number {
    let least = Infinity;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (!isSmall(value) || !isSmall(least)) least = lesserNumber(least, value);
      else if (value < least) least = value;
    }
    return least;
  },

  /** As V8 rounds it: the squares are scaled by the largest, and their sum is compensated. */
  hypot(...values: number[]): number {
    let largest = 0;
    let isUnknown = false;
    for (let index = 0; index < values.length; index++) {
      const size = magnitudeOfNumber(values[index]);
      values[index] = size;
      if (size > largest) largest = size;
      else if (!(size <= largest)) isUnknown = true;
    }
    if (isUnknown && largest !== Infinity) return NaN;
    if (largest === 0 || largest === Infinity) return largest;
    let sum = 0;
    let error = 0;
    for (let index = 0; index < values.length; index++) {
      const share = values[index] / largest;
      const term = share * share - error;
      const next = sum + term;
      error = next - sum - term;
      sum = next;
    }
    return squareRoot(sum) * largest;
  },
};
