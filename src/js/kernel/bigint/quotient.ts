// Long division of BigInts, a limb at a time.

import { Value } from "../../layout/types";
import { UNDEFINED } from "../../layout/value";
import { ErrorKind, throwError } from "../exceptions";
import { addLimbs, limb, setLimb } from "../limbs";
import { shiftLimbsLeft, shiftLimbsRight } from "./bits";
import {
  bigintOfInteger,
  finishBigint,
  isNegativeBigint,
  isZeroBigint,
  limbCount,
  limbsOf,
  newBigint,
} from "./block";
import { compareMagnitudes } from "./sum";

/** Gives the remainder. */
export function divideByLimb(target: usize, source: usize, count: i32, divisor: u32): u32 {
  let rest: u32 = 0;
  for (let i = count - 1; i >= 0; i--) {
    const next = limb(source, i);
    const digit = <u32>((((<u64>rest) << 32) | next) / divisor);
    setLimb(target, i, digit);
    rest = next - digit * divisor;
  }
  return rest;
}

export function divideBigints(a: Value, b: Value, wantsRest: bool): Value {
  if (isZeroBigint(b)) throwError(ErrorKind.Range, "Division by zero", UNDEFINED, UNDEFINED);
  if (compareMagnitudes(a, b) < 0) return wantsRest ? a : bigintOfInteger(0);
  const count = limbCount(b);
  const places = limbCount(a) - count + 1;
  const isNegative = isNegativeBigint(a) !== (!wantsRest && isNegativeBigint(b));
  const quotient = newBigint(places);
  if (count === 1) {
    const rest = <i64>divideByLimb(limbsOf(quotient), limbsOf(a), places, limb(limbsOf(b), 0));
    if (wantsRest) return bigintOfInteger(isNegative ? -rest : rest);
    return finishBigint(quotient, places, isNegative);
  }
  // With the divisor's top bit set, a guess from the leading limbs is nearly right.
  const shift = <i32>clz(limb(limbsOf(b), count - 1));
  const divisor = newBigint(count + 1);
  const rest = newBigint(count + places);
  shiftLimbsLeft(limbsOf(divisor), limbsOf(b), count, shift);
  shiftLimbsLeft(limbsOf(rest), limbsOf(a), limbCount(a), shift);
  for (let place = places - 1; place >= 0; place--) {
    const digit = takeMultiple(limbsOf(rest) + <usize>(4 * place), limbsOf(divisor), count);
    setLimb(limbsOf(quotient), place, digit);
  }
  if (!wantsRest) return finishBigint(quotient, places, isNegative);
  shiftLimbsRight(limbsOf(rest), limbsOf(rest), count, shift);
  return finishBigint(rest, count, isNegative);
}

/** Takes the divisor from `rest`, which has one limb more, as often as it goes. */
function takeMultiple(rest: usize, divisor: usize, count: i32): u32 {
  const leading = ((<u64>limb(rest, count)) << 32) | limb(rest, count - 1);
  let digit = <u32>min<u64>(leading / limb(divisor, count - 1), u32.MAX_VALUE);
  let owed: u32 = 0;
  for (let i = 0; i < count; i++) {
    const product = <u64>limb(divisor, i) * digit + owed;
    owed = <u32>(product >> 32) + <u32>(limb(rest, i) < <u32>product);
    setLimb(rest, i, limb(rest, i) - <u32>product);
  }
  // The guess is too large by two at most.
  for (let top = limb(rest, count) - owed; top !== 0; digit--) {
    top += addLimbs(rest, rest, divisor, count);
  }
  setLimb(rest, count, 0);
  return digit;
}
