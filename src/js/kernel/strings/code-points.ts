// Code points, and the pairs of surrogates that stand for those above U+FFFF.

import { codeAt, textLength } from "../../layout/text";
import { Count, Text } from "../../layout/types";
import { characterText, sliceText } from "../text";

export const FIRST_ASTRAL = 0x10000;
export const LAST_POINT = 0x10ffff;
const FIRST_LEAD = 0xd800;
const FIRST_TRAIL = 0xdc00;

export function isSurrogate(code: i32): bool {
  return code >> 11 === FIRST_LEAD >> 11;
}

export function isLead(code: i32): bool {
  return code >> 10 === FIRST_LEAD >> 10;
}

export function isTrail(code: i32): bool {
  return code >> 10 === FIRST_TRAIL >> 10;
}

export function pointOfPair(lead: i32, trail: i32): Count {
  return FIRST_ASTRAL + ((lead - FIRST_LEAD) << 10) + (trail - FIRST_TRAIL);
}

export function leadOf(point: i32): Count {
  return FIRST_LEAD + ((point - FIRST_ASTRAL) >> 10);
}

export function trailOf(point: i32): Count {
  return FIRST_TRAIL + (point & 0x3ff);
}

/** `index` is in range. */
export function pointAt(text: Text, index: i32): Count {
  const code = codeAt(text, index);
  if (!isLead(code) || index + 1 === textLength(text)) return code;
  const next = codeAt(text, index + 1);
  return isTrail(next) ? pointOfPair(code, next) : code;
}

/** The one or two code units of the code point at `index`. */
export function pointTextAt(text: Text, index: i32): Text {
  const point = pointAt(text, index);
  return point < FIRST_ASTRAL ? characterText(point) : sliceText(text, index, index + 2);
}
