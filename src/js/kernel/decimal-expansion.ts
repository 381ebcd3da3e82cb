// The exact decimal digits of a double, by long division. It needs no table of powers.

import { Kind, newBlock, setWord, word } from "../layout/value";
import { HIDDEN_BIT, MIN_SCALE, scaleOf, significandOf } from "./double-bits";
import { addLimbs, compareLimbs, scaleByPower, scaleLimbs, setLimb, subtractLimbs } from "./limbs";

/** An expansion is the number of limbs in a row, the place of the point, and these rows. */
export enum Row {
  /** What the digits so far leave of the number, as a fraction of `Unit`. */
  Rest = 0,
  /** Half of the gaps to the doubles on either side. */
  Below = 1,
  Above = 2,
  Unit = 3,
  Sum = 4,
  Count = 5,
}

const HEAD_BYTES: usize = 8;
/** The logarithm of 2 to base 10, times 2^18. */
const LOG_OF_TWO = 78913;

function widthOf(expansion: usize): i32 {
  return <i32>word(expansion, 0);
}

function rowOf(expansion: usize, row: Row): usize {
  return expansion + HEAD_BYTES + <usize>(4 * row * widthOf(expansion));
}

/** How many digits come before the decimal point. */
export function pointOf(expansion: usize): i32 {
  return <i32>word(expansion, 1);
}

/** `double` is finite and not zero. Its sign is ignored. The first digit is not 0. */
export function expand(double: f64): usize {
  const significand = significandOf(double);
  const scale = scaleOf(double);
  const width = (abs(scale) + 64 + 31) >> 5;
  const expansion = newBlock(Kind.Bytes, HEAD_BYTES + <usize>(4 * Row.Count * width));
  setWord(expansion, 0, width);
  const rest = rowOf(expansion, Row.Rest);
  const unit = rowOf(expansion, Row.Unit);
  setLimb(rest, 0, <u32>(significand << 2));
  setLimb(rest, 1, <u32>(significand >> 30));
  setLimb(rowOf(expansion, Row.Below), 0, significand === HIDDEN_BIT && scale > MIN_SCALE ? 1 : 2);
  setLimb(rowOf(expansion, Row.Above), 0, 2);
  setLimb(unit, 0, 4);
  let point = (((scale + 63 - <i32>clz(significand)) * LOG_OF_TWO) >> 18) + 1;
  // The first three rows never overflow, so they can be multiplied as one.
  scaleByPower(rest, 3 * width, 2, scale);
  scaleByPower(rest, 3 * width, 10, -point);
  scaleByPower(unit, width, 2, -scale);
  scaleByPower(unit, width, 10, point);
  if (compareLimbs(rest, unit, width) >= 0) {
    scaleByPower(unit, width, 10, 1);
    point++;
  }
  setWord(expansion, 1, point);
  return expansion;
}

/** The gaps have room only until the digits tell the double from its neighbours. */
export function nextDigit(expansion: usize, keepsGaps: bool): i32 {
  const width = widthOf(expansion);
  const rest = rowOf(expansion, Row.Rest);
  const unit = rowOf(expansion, Row.Unit);
  scaleLimbs(rest, keepsGaps ? 3 * width : width, 10, 0);
  let digit = 0;
  for (; compareLimbs(rest, unit, width) >= 0; digit++) subtractLimbs(rest, rest, unit, width);
  return digit;
}

export function compareRest(expansion: usize, row: Row): i32 {
  return compareLimbs(rowOf(expansion, Row.Rest), rowOf(expansion, row), widthOf(expansion));
}

/** Compares the sum of the rest and a row with the unit. */
export function compareSum(expansion: usize, row: Row): i32 {
  const sum = rowOf(expansion, Row.Sum);
  addLimbs(sum, rowOf(expansion, Row.Rest), rowOf(expansion, row), widthOf(expansion));
  return compareLimbs(sum, rowOf(expansion, Row.Unit), widthOf(expansion));
}
