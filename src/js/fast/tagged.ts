// Arithmetic on tagged values.

import { magnitudeOfNumber } from "../kernel/arithmetic";
import { toNumber } from "../kernel/conversion";
import { box } from "../kernel/numbers";
import { Operator } from "../kernel/operator";
import {
  add,
  extreme,
  negate,
  operate,
  roundedQuotient,
  roundValue,
  step,
} from "../kernel/operators";
import { at } from "../layout/call";
import { Value } from "../layout/types";
import { areSmall, differenceOverflows, isSmall, sumOverflows, tag, untag } from "../layout/value";

/** The one small integer whose negation is not small. */
const LOWEST: Value = 0x80000001;

export function addFast(a: Value, b: Value, site: i32): Value {
  if (areSmall(a, b) && !sumOverflows(<i32>a, <i32>b - 1)) return a + (b - 1);
  at(site);
  return add(a, b);
}

export function subtractFast(a: Value, b: Value, site: i32): Value {
  if (areSmall(a, b) && !differenceOverflows(<i32>a, <i32>b - 1)) return a - (b - 1);
  at(site);
  return operate(a, b, Operator.Subtract);
}

export function stepFast(a: Value, change: i32, site: i32): Value {
  if (isSmall(a) && !sumOverflows(<i32>a, 2 * change)) return a + <usize>(2 * change);
  at(site);
  return step(a, change);
}

function areNatural(a: Value, b: Value): bool {
  return areSmall(a, b) && <i32>a > 0 && <i32>b > <i32>tag(0);
}

export function remainderFast(a: Value, b: Value, site: i32): Value {
  if (areNatural(a, b)) return tag((<u32>a >> 1) % (<u32>b >> 1));
  at(site);
  return operate(a, b, Operator.Remainder);
}

export function floorDivideFast(a: Value, b: Value, site: i32): Value {
  if (areNatural(a, b)) return tag((<u32>a >> 1) / (<u32>b >> 1));
  at(site);
  return roundedQuotient(a, b, true);
}

export function lesserFast(a: Value, b: Value, site: i32): Value {
  if (areSmall(a, b)) return <usize>min(<i32>a, <i32>b);
  at(site);
  return extreme(a, b, false);
}

export function greaterFast(a: Value, b: Value, site: i32): Value {
  if (areSmall(a, b)) return <usize>max(<i32>a, <i32>b);
  at(site);
  return extreme(a, b, true);
}

export function negateFast(a: Value, site: i32): Value {
  if (isSmall(a) && a << 1 !== tag(0) << 1) return 2 - a;
  at(site);
  return negate(a);
}

export function absFast(a: Value, site: i32): Value {
  if (isSmall(a) && a !== LOWEST) return tag(abs(untag(a)));
  at(site);
  return box(magnitudeOfNumber(toNumber(a)));
}

export function floorFast(a: Value, site: i32): Value {
  if (isSmall(a)) return a;
  at(site);
  return roundValue(a, true);
}

export function truncFast(a: Value, site: i32): Value {
  if (isSmall(a)) return a;
  at(site);
  return roundValue(a, false);
}
