// A string is its hash, its tagged length, and its characters: one byte each or, if it is wide, two.
// A view has the tagged address of its characters instead, and the block that owns them.
// Either way they lie in a row. A wide string need not hold a character above 255.

import { Count, Text, Value } from "./types";
import { isBlock, Kind, kindOf, setWord, untag, word } from "./value";

export const TEXT_HEAD_BYTES: usize = 8;
/** A hash is odd. This one is also that of a string that has not been hashed yet. */
export const NO_HASH: u32 = 1;

const WIDE_BIT = 0x01;
const VIEW_BIT = 0x40;

export function isTextKind(kind: Kind): bool {
  return (kind & ~(WIDE_BIT | VIEW_BIT)) === 0;
}

export function isText(value: Value): bool {
  return isBlock(value) && isTextKind(kindOf(value));
}

/** 0 for one byte a character, and 1 for two. */
export function widthShift(text: Text): i32 {
  return kindOf(text) & WIDE_BIT;
}

export function isView(text: Text): bool {
  return (kindOf(text) & VIEW_BIT) !== 0;
}

export function taggedTextLength(text: Text): Value {
  return word(text, 1);
}

export function textLength(text: Text): Count {
  return untag(word(text, 1));
}

export function charactersOf(text: Text): usize {
  return isView(text) ? word(text, 2) >> 1 : text + TEXT_HEAD_BYTES;
}

export function ownerOf(text: Text): Value {
  return isView(text) ? word(text, 3) : text;
}

/** `index` is in range. */
export function codeAt(text: Text, index: i32): Count {
  if (kindOf(text) === Kind.Text) return load<u8>(text + <usize>index, TEXT_HEAD_BYTES);
  return loadCode(charactersOf(text), widthShift(text), index);
}

export function loadCode(characters: usize, shift: i32, index: i32): i32 {
  if (shift === 0) return load<u8>(characters + <usize>index);
  return load<u16>(characters + ((<usize>index) << 1));
}

export function storeCode(characters: usize, shift: i32, index: i32, code: i32): void {
  if (shift === 0) store<u8>(characters + <usize>index, code);
  else store<u16>(characters + ((<usize>index) << 1), code);
}

export function storedHash(text: Text): u32 {
  return <u32>word(text, 0);
}

export function storeHash(text: Text, hash: u32): void {
  setWord(text, 0, hash);
}

/** The front end hashes its constants in the same way. */
export function nextHash(hash: u32, code: u32): u32 {
  return hash * 33 + code;
}

/** Whether two strings of the kind `Text`, and of one length, are equal. It goes a word at a time. */
export function equalNarrowTexts(a: Text, b: Text): bool {
  for (let left = textLength(a); left > 0; left -= 4) {
    const difference = word(a, 2) ^ word(b, 2);
    if (left < 4) return difference << (32 - 8 * left) === 0;
    if (difference !== 0) return false;
    a += 4;
    b += 4;
  }
  return true;
}
