// `Number(text)`, which parses nearly every input, for the usual case: a small integer.

import { heldElement, lengthOf, storeElement } from "../layout/array";
import { TEXT_HEAD_BYTES, textLength } from "../layout/text";
import { List, Value } from "../layout/types";
import { HOLE, hasKind, isSmall, Kind, tag } from "../layout/value";
import { findElement } from "./array/elements";
import { newArray } from "./arrays";
import { numberOf } from "./bigint";
import { box } from "./numbers";
import { MINUS, ZERO } from "./numerals";

/** Nine digits always fit a tag. */
const MAX_LENGTH: u32 = 9;

/** A hole for anything but digits, perhaps after a minus sign. */
function smallOfText(value: Value): Value {
  if (!hasKind(value, Kind.Text) || <u32>(textLength(value) - 1) >= MAX_LENGTH) return HOLE;
  let at = value + TEXT_HEAD_BYTES;
  const end = at + <usize>textLength(value);
  const isNegative = load<u8>(at) === MINUS;
  let magnitude: u32 = 0;
  for (at += <usize>isNegative; at !== end; at++) {
    const digit = <u32>load<u8>(at) - ZERO;
    if (digit > 9) return HOLE;
    magnitude = magnitude * 10 + digit;
  }
  if (!isNegative) return tag(magnitude);
  return magnitude === 0 ? HOLE : tag(-magnitude);
}

/** `Number(value)` */
export function quickNumber(value: Value): Value {
  const small = smallOfText(value);
  if (small !== HOLE) return small;
  return isSmall(value) ? value : box(numberOf(value));
}

/** `source.map(Number)`, for a plain array. */
export function mapToNumbers(source: List): List {
  const length = lengthOf(source);
  const result = newArray(length, 0);
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE && (element = findElement(source, index)) === HOLE) continue;
    const small = smallOfText(element);
    storeElement(result, index, small !== HOLE ? small : quickNumber(element));
  }
  return result;
}
