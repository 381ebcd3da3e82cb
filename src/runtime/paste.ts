// Undoes what copying from a web page, a chat or a document does to an input. It works in place,
// and keeps every line but the blank ones at either end, so that lines keep their numbers.

import { HEADER_BYTES, writeHeader } from "./block";

const TAB: u32 = 0x09;
const NEWLINE: u32 = 0x0a;
const SPACE: u32 = 0x20;
const HIGH_BITS: u32 = 0x80808080;

/**
 * Makes odd spaces plain, and drops blank lines at the top and, unless `keepsIndent`, the margin
 * that all lines share. `input` is an ArrayBuffer's address. Returns how many lines went from the
 * top. Clean text costs one quick pass.
 */
export function tidy(input: usize, keepsIndent: bool): i32 {
  let end = input + changetype<ArrayBuffer>(input).byteLength;
  if (!isAscii(input, end)) end = plainSpaces(input, end);
  let first = input;
  while (first < end && byteAt(first) === NEWLINE) first++;
  const margin = keepsIndent ? 0 : sharedMargin(first, end);
  if (first > input || margin > 0) end = moveLines(input, first, end, margin);
  writeHeader(input - HEADER_BYTES, idof<ArrayBuffer>(), end - input);
  return <i32>(first - input);
}

function isAscii(start: usize, end: usize): bool {
  let seen: u32 = 0;
  let at = start;
  for (; at + 16 <= end; at += 16) {
    seen |= load<u32>(at) | load<u32>(at, 4) | load<u32>(at, 8) | load<u32>(at, 12);
  }
  for (; at < end; at++) seen |= byteAt(at);
  return (seen & HIGH_BITS) === 0;
}

/** Also trims what then lies at the end of a line, and of the text. Returns the new end. */
function plainSpaces(start: usize, end: usize): usize {
  let to = start;
  for (let at = start; at < end; ) {
    const lead = byteAt(at);
    const length: usize = lead < 0xc0 || lead >= 0xf0 ? 1 : lead < 0xe0 ? 2 : 3;
    let code = length === 1 ? 0 : lead & (0x3f >> (<u32>length - 1));
    for (let index: usize = 1; index < length; index++) {
      code = (code << 6) | (byteAt(at + index) & 0x3f);
    }
    if (lead === NEWLINE) while (to > start && isBlank(byteAt(to - 1))) to--;
    if (isOddSpace(code)) {
      store<u8>(to++, SPACE);
    } else if (!isInvisible(code)) {
      for (let index: usize = 0; index < length; index++) store<u8>(to++, byteAt(at + index));
    }
    at += length;
  }
  while (to - 1 > start && byteAt(to - 2) === NEWLINE) to--;
  return to;
}

/** The non-breaking spaces, and the spaces of set widths. */
function isOddSpace(code: u32): bool {
  return code === 0xa0 || code === 0x202f || (code >= 0x2000 && code <= 0x200a);
}

/** The zero-width space, the word joiner and the byte-order mark. */
function isInvisible(code: u32): bool {
  return code === 0x200b || code === 0x2060 || code === 0xfeff;
}

/** The length of the spaces and tabs with which every line that is not blank begins. */
function sharedMargin(first: usize, end: usize): usize {
  let margin: usize = 0;
  while (first + margin < end && isBlank(byteAt(first + margin))) margin++;
  for (let line = first; margin > 0 && line < end; line = nextLine(line)) {
    if (byteAt(line) === NEWLINE) continue;
    let shared: usize = 0;
    while (shared < margin && byteAt(line + shared) === byteAt(first + shared)) shared++;
    margin = shared;
  }
  return margin;
}

/** Moves the lines from `first` on down to `to`, less their margin. Returns the new end. */
function moveLines(to: usize, first: usize, end: usize, margin: usize): usize {
  for (let line = first; line < end; ) {
    const from = byteAt(line) === NEWLINE ? line : line + margin;
    line = nextLine(line);
    memory.copy(to, from, line - from);
    to += line - from;
  }
  return to;
}

function nextLine(at: usize): usize {
  while (byteAt(at) !== NEWLINE) at++;
  return at + 1;
}

function isBlank(byte: u32): bool {
  return byte === SPACE || byte === TAB;
}

function byteAt(address: usize): u32 {
  return load<u8>(address);
}
