// What the methods of strings make of their receivers and of their numeric arguments.

import { isText } from "../../layout/text";
import { Count, Text, Value } from "../../layout/types";
import { isNullish, isSmall, UNDEFINED, untag } from "../../layout/value";
import { decodeDouble, isWideInteger, WIDE_NAN } from "../../layout/wide";
import { toNumber, toText } from "../conversion";
import { throwTypeError } from "../exceptions";
import { int32Of } from "../numbers";

/** More than any string's length. */
export const FAR: i32 = 0x3fffffff;
const FAR_DOUBLE_BITS: u64 = 0x41cfffffff800000;

export function checkReceiver(self: Value, method: Text): void {
  if (isNullish(self)) throwTypeError("String.prototype.% called on null or undefined", method);
}

export function receiverText(self: Value, method: Text): Text {
  if (isText(self)) return self;
  checkReceiver(self, method);
  return toText(self);
}

export function argumentText(value: Value): Text {
  return isText(value) ? value : toText(value);
}

/** ToIntegerOrInfinity, kept between `-FAR` and `FAR`. */
export function nearInteger(value: Value): i32 {
  if (isSmall(value)) return untag(value);
  const number = toNumber(value);
  if (number === WIDE_NAN) return 0;
  if (isWideInteger(number)) return <i32>max<i64>(-FAR, min<i64>(number, FAR));
  const bits = reinterpret<u64>(decodeDouble(number));
  if (bits << 1 < FAR_DOUBLE_BITS << 1) return int32Of(number);
  return <i64>bits < 0 ? -FAR : FAR;
}

/** From 0 to `length`. Undefined stands for `fallback`. */
export function clampedPosition(value: Value, length: i32, fallback: i32): Count {
  return value === UNDEFINED ? fallback : max(0, min(nearInteger(value), length));
}

/** The same, but that a negative number counts from the end. */
export function relativePosition(value: Value, length: i32, fallback: i32): Count {
  if (value === UNDEFINED) return fallback;
  const position = nearInteger(value);
  return position < 0 ? max(0, length + position) : min(position, length);
}
