// A value in 64 bits, which variables and arithmetic use so that a number needs no box.
// An integer from -2^51 to 2^51 - 1 is always itself. Any other number is its double's bits, turned
// left by one and raised by 2^51, which leaves the integers the patterns of the NaNs. Any other
// value is the low word, under a high word of its own.

import { Value, Wide, WideNumber } from "./types";
import { payloadBytes } from "./value";

export const WIDE_LIMIT: i64 = 1 << 51;
export const WIDE_NAN: WideNumber = <i64>0xffe8000000000002;
export const WIDE_MINUS_ZERO: WideNumber = WIDE_LIMIT + 1;

export const PLAIN_BOX_BYTES: usize = 8;

const HIGH_LIMIT: u32 = 1 << 19;
const OTHER_HIGH: u32 = 0xfff00000;
/** Every shape lies below this address. */
const SHAPE_LIMIT: u32 = 0x48000000;

function highOf(wide: Wide): u32 {
  return <u32>(wide >> 32);
}

export function isWideInteger(wide: Wide): bool {
  return highOf(wide) + HIGH_LIMIT < 2 * HIGH_LIMIT;
}

export function isWideInt32(wide: Wide): bool {
  return <i32>highOf(wide) === <i32>wide >> 31;
}

export function isWideNumber(wide: Wide): bool {
  return highOf(wide) !== OTHER_HIGH;
}

/** `value` is not a number. */
export function wideOfOther(value: Value): Wide {
  return ((<i64>OTHER_HIGH) << 32) | <i64>(<u32>value);
}

/** `double` is neither NaN nor an integer in range. */
export function encodeDouble(double: f64): WideNumber {
  return rotl<i64>(reinterpret<i64>(double), 1) + WIDE_LIMIT;
}

export function decodeDouble(wide: WideNumber): f64 {
  return reinterpret<f64>(rotr<i64>(wide - WIDE_LIMIT, 1));
}

/**
 * An inline cache takes any block's first word for a shape. So a box opens with the high word,
 * and the box of a number so tiny that this word might pass for one has a word of padding first.
 */
export function boxBytes(wide: WideNumber): usize {
  return highOf(wide) - HIGH_LIMIT < SHAPE_LIMIT ? PLAIN_BOX_BYTES + 4 : PLAIN_BOX_BYTES;
}

export function fillBox(box: Value, bytes: usize, wide: WideNumber): void {
  store<u32>(box, 1);
  store<u32>(box + bytes - 8, highOf(wide) - HIGH_LIMIT);
  store<u32>(box + bytes - 4, <u32>wide);
}

export function unbox(box: Value): WideNumber {
  const end = box + payloadBytes(box);
  return ((<i64>(load<u32>(end - 8) + HIGH_LIMIT)) << 32) | <i64>load<u32>(end - 4);
}
