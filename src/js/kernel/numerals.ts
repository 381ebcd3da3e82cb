// The characters that numbers are written in.

import { codeAt, textLength } from "../layout/text";
import { Text } from "../layout/types";

export const ZERO = 0x30;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const LOWER_CASE = 0x20;
const LETTER_A = 0x61;
const NO_DIGIT = 36;

/** The character at `index`, or 0 beyond the end. */
export function peek(text: Text, index: i32): i32 {
  return index < textLength(text) ? codeAt(text, index) : 0;
}

/** White space, or a line break. */
export function isSpace(code: i32): bool {
  if (code < 0x1680) return code === 0x20 || <u32>(code - 9) < 5 || code === 0xa0;
  if (code < 0x2028) return code === 0x1680 || <u32>(code - 0x2000) < 11;
  return code < 0x202a || code === 0x202f || code === 0x205f || code === 0x3000 || code === 0xfeff;
}

export function skipSpace(text: Text, index: i32): i32 {
  while (isSpace(peek(text, index))) index++;
  return index;
}

export function isSign(code: i32): bool {
  return code === PLUS || code === MINUS;
}

/** 36 for a character that is a digit in no radix. */
export function digitValue(code: i32): i32 {
  if (<u32>(code - ZERO) < 10) return code - ZERO;
  const letter = (code | LOWER_CASE) - LETTER_A;
  return <u32>letter < 26 ? letter + 10 : NO_DIGIT;
}

export function digitCode(digit: i32): i32 {
  return digit < 10 ? ZERO + digit : LETTER_A + digit - 10;
}

export function skipDigits(text: Text, index: i32, radix: i32): i32 {
  while (digitValue(peek(text, index)) < radix) index++;
  return index;
}

/** The radix that 0x, 0o or 0b at `index` stands for, or else 10. */
export function prefixedRadix(text: Text, index: i32): i32 {
  if (peek(text, index) !== ZERO) return 10;
  const letter = peek(text, index + 1) | LOWER_CASE;
  return letter === 0x78 ? 16 : letter === 0x6f ? 8 : letter === 0x62 ? 2 : 10;
}
