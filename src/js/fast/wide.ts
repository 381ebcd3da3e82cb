// Arithmetic on wide values.

import {
  floorOfNumber,
  greaterNumber,
  lesserNumber,
  magnitudeOfNumber,
  truncationOfNumber,
} from "../kernel/arithmetic";
import { box, widen } from "../kernel/numbers";
import { Operator } from "../kernel/operator";
import { negate, operateWide, roundedWideQuotient, step } from "../kernel/operators";
import { at } from "../layout/call";
import { Value, Wide, WideNumber } from "../layout/types";
import { areSmall, untag } from "../layout/value";
import { isWideInt32, isWideInteger } from "../layout/wide";
import { numberOfWide } from "./conversion";

export function addWide(a: Wide, b: Wide, site: i32): Wide {
  if (isWideInteger(a) && isWideInteger(b) && isWideInteger(a + b)) return a + b;
  at(site);
  return operateWide(a, b, Operator.Add);
}

export function subtractWide(a: Wide, b: Wide, site: i32): Wide {
  if (isWideInteger(a) && isWideInteger(b) && isWideInteger(a - b)) return a - b;
  at(site);
  return operateWide(a, b, Operator.Subtract);
}

export function stepWide(a: Wide, change: i32, site: i32): Wide {
  if (isWideInteger(a) && isWideInteger(a + change)) return a + change;
  at(site);
  return widen(step(box(a), change));
}

/** A product of 0 is -0 if a factor is negative. */
function isProduct(product: i64, a: i32, b: i32): bool {
  return isWideInteger(product) && ((a | b) >= 0 || product !== 0);
}

export function multiplyWide(a: Wide, b: Wide, site: i32): Wide {
  const product = <i64>(<i32>a) * <i64>(<i32>b);
  if (isWideInt32(a) && isWideInt32(b) && isProduct(product, <i32>a, <i32>b)) return product;
  at(site);
  return operateWide(a, b, Operator.Multiply);
}

export function multiplyFast(a: Value, b: Value, site: i32): Wide {
  const product = <i64>untag(a) * <i64>untag(b);
  if (areSmall(a, b) && isProduct(product, <i32>a, <i32>b)) return product;
  at(site);
  return operateWide(widen(a), widen(b), Operator.Multiply);
}

export function divideWide(a: Wide, b: Wide, site: i32): Wide {
  at(site);
  return operateWide(a, b, Operator.Divide);
}

function areUnsigned(a: Wide, b: Wide): bool {
  return (a | b) >>> 32 === 0 && <u32>b !== 0;
}

export function remainderWide(a: Wide, b: Wide, site: i32): Wide {
  if (areUnsigned(a, b)) return <i64>(<u32>a % <u32>b);
  at(site);
  return operateWide(a, b, Operator.Remainder);
}

export function floorDivideWide(a: Wide, b: Wide, site: i32): Wide {
  if (areUnsigned(a, b)) return <i64>(<u32>a / <u32>b);
  at(site);
  return roundedWideQuotient(a, b, true);
}

export function truncDivideWide(a: Wide, b: Wide, site: i32): Wide {
  if (areUnsigned(a, b)) return <i64>(<u32>a / <u32>b);
  at(site);
  return roundedWideQuotient(a, b, false);
}

export function lesserWide(a: Wide, b: Wide, site: i32): WideNumber {
  if (isWideInteger(a) && isWideInteger(b)) return select(a, b, a - b < 0);
  const first = numberOfWide(a, site);
  return lesserNumber(first, numberOfWide(b, site));
}

export function greaterWide(a: Wide, b: Wide, site: i32): WideNumber {
  if (isWideInteger(a) && isWideInteger(b)) return select(b, a, a - b < 0);
  const first = numberOfWide(a, site);
  return greaterNumber(first, numberOfWide(b, site));
}

export function negateWide(a: Wide, site: i32): Wide {
  if (isWideInt32(a) && a !== 0) return -a;
  at(site);
  return widen(negate(box(a)));
}

export function absWide(a: Wide, site: i32): WideNumber {
  if (isWideInt32(a)) return <i64>(<u32>abs(<i32>a));
  return magnitudeOfNumber(numberOfWide(a, site));
}

export function floorWide(a: Wide, site: i32): WideNumber {
  if (isWideInteger(a)) return a;
  return floorOfNumber(numberOfWide(a, site));
}

export function truncWide(a: Wide, site: i32): WideNumber {
  if (isWideInteger(a)) return a;
  return truncationOfNumber(numberOfWide(a, site));
}
