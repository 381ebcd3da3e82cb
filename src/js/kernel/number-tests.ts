// What kind of number a value is, if it is one.

import { Value } from "../layout/types";
import { hasKind, isSmall, Kind } from "../layout/value";
import { decodeDouble, isWideInteger, unbox, WIDE_MINUS_ZERO } from "../layout/wide";
import { isFiniteDouble } from "./double-bits";
import { NOT_SAFE, safeIntegerOf } from "./numbers";

export function isFiniteNumber(value: Value): bool {
  if (!hasKind(value, Kind.Number)) return isSmall(value);
  return isWideInteger(unbox(value)) || isFiniteDouble(decodeDouble(unbox(value)));
}

export function isWholeNumber(value: Value): bool {
  if (!hasKind(value, Kind.Number)) return isSmall(value);
  if (isWideInteger(unbox(value))) return true;
  const double = decodeDouble(unbox(value));
  return isFiniteDouble(double) && trunc(double) === double;
}

export function isSafeNumber(value: Value): bool {
  if (!hasKind(value, Kind.Number)) return isSmall(value);
  return unbox(value) === WIDE_MINUS_ZERO || safeIntegerOf(unbox(value)) !== NOT_SAFE;
}
