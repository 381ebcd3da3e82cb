// The strings of JSON: quoting them, and finding where the plain part of one ends.

import { codeAt, textLength } from "../../layout/text";
import { Count, Text, Value } from "../../layout/types";
import { appendCode, appendSlice } from "../strings/builder";
import { FIRST_ASTRAL, isSurrogate, pointAt } from "../strings/code-points";

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LETTER_U = 0x75;
/** The escapes of the codes from 8 to 13: b, t, n, u, f and r. */
const SHORT_ESCAPES: usize = memory.data<u8>([0x62, 0x74, 0x6e, 0x75, 0x66, 0x72]);

function isSpecial(code: i32): bool {
  return code < SPACE || code === QUOTE || code === BACKSLASH;
}

function appendEscape(builder: Value, code: i32): void {
  let letter = code === QUOTE || code === BACKSLASH ? code : LETTER_U;
  if (<u32>(code - 8) < 6) letter = load<u8>(SHORT_ESCAPES + <usize>(code - 8));
  appendCode(builder, BACKSLASH);
  appendCode(builder, letter);
  if (letter !== LETTER_U) return;
  for (let shift = 12; shift >= 0; shift -= 4) {
    const digit = (code >> shift) & 15;
    appendCode(builder, digit < 10 ? 0x30 + digit : 0x61 + digit - 10);
  }
}

export function appendQuoted(builder: Value, text: Text): void {
  appendCode(builder, QUOTE);
  let done = 0;
  for (let i = 0; i < textLength(text); i++) {
    const code = codeAt(text, i);
    if (!isSpecial(code) && !isSurrogate(code)) continue;
    if (pointAt(text, i) >= FIRST_ASTRAL) {
      i++;
      continue;
    }
    appendSlice(builder, text, done, i);
    appendEscape(builder, code);
    done = i + 1;
  }
  appendSlice(builder, text, done, textLength(text));
  appendCode(builder, QUOTE);
}

/** The first quote, backslash or control character from `start` on, or the length. */
export function endOfPlain(text: Text, start: i32): Count {
  while (start < textLength(text) && !isSpecial(codeAt(text, start))) start++;
  return start;
}
