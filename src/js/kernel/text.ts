// Making, cutting, comparing and hashing strings.

import { emptyText, latin1Character } from "../layout/image";
import {
  charactersOf,
  codeAt,
  equalNarrowTexts,
  loadCode,
  NO_HASH,
  nextHash,
  ownerOf,
  storeCode,
  storedHash,
  storeHash,
  TEXT_HEAD_BYTES,
  textLength,
  widthShift,
} from "../layout/text";
import { Text, Value } from "../layout/types";
import { Kind, kindOf, newUnclearedBlock, setWord, tag, UNDEFINED } from "../layout/value";
import { ErrorKind, throwError } from "./exceptions";

/** V8's limit. */
const MAX_LENGTH: u32 = (1 << 29) - 24;
/** A shorter row of characters is quicker to copy in a loop than by a call. */
const SHORT_COPY = 12;
/** A slice shares its characters if it is this long, and at least half of the whole. */
const MIN_VIEW_LENGTH = 128;

export function checkTextLength(length: i32): void {
  if (<u32>length <= MAX_LENGTH) return;
  throwError(ErrorKind.Range, "Invalid string length", UNDEFINED, UNDEFINED);
}

/**
 * A string whose characters the caller writes, from `charactersOf`. If it may be shorter than two
 * characters, it must then go through `finishText`.
 */
export function newText(length: i32, shift: i32): Text {
  checkTextLength(length);
  const text = newUnclearedBlock(Kind.Text + shift, TEXT_HEAD_BYTES + <usize>(length << shift));
  storeHash(text, NO_HASH);
  setWord(text, 1, tag(length));
  return text;
}

/** Compiled code compares the empty string, and single characters, by their addresses. */
export function finishText(text: Text): Text {
  const length = textLength(text);
  if (length > 1) return text;
  if (length === 0) return emptyText();
  return codeAt(text, 0) < 256 ? latin1Character(codeAt(text, 0)) : text;
}

export function characterText(code: i32): Text {
  if (code < 256) return latin1Character(code);
  const text = newText(1, 1);
  storeCode(charactersOf(text), 1, 0, code);
  return text;
}

export function newView(owner: Value, characters: usize, shift: i32, length: i32): Text {
  const view = newUnclearedBlock(Kind.View + shift, 16);
  storeHash(view, NO_HASH);
  setWord(view, 1, tag(length));
  setWord(view, 2, (characters << 1) | 1);
  setWord(view, 3, owner);
  return view;
}

export function copyCodes(to: usize, toShift: i32, from: usize, fromShift: i32, count: i32): void {
  if ((toShift | fromShift) === 0 && count < SHORT_COPY) {
    for (const end = from + <usize>count; from < end; from++) store<u8>(to++, load<u8>(from));
  } else if (toShift === fromShift) {
    memory.copy(to, from, <usize>(count << toShift));
  } else {
    for (let i = 0; i < count; i++) storeCode(to, toShift, i, loadCode(from, fromShift, i));
  }
}

/** A copy of a row of characters, narrow if they allow it. */
export function textOfCodes(characters: usize, shift: i32, length: i32): Text {
  if (length === 0) return emptyText();
  if (length === 1) return characterText(loadCode(characters, shift, 0));
  let seen = 0;
  if (shift !== 0) for (let i = 0; i < length; i++) seen |= loadCode(characters, 1, i);
  const newShift = <i32>(seen > 255);
  const text = newText(length, newShift);
  copyCodes(text + TEXT_HEAD_BYTES, newShift, characters, shift, length);
  return text;
}

/** A copy of two or more Latin-1 characters. Its hash costs little more while they pass. */
function shortText(characters: usize, length: i32): Text {
  const text = newUnclearedBlock(Kind.Text, TEXT_HEAD_BYTES + <usize>length);
  let hash: u32 = 0;
  let to = text + TEXT_HEAD_BYTES;
  for (const end = characters + <usize>length; characters !== end; characters++) {
    const code = <u32>load<u8>(characters);
    store<u8>(to++, code);
    hash = nextHash(hash, code);
  }
  storeHash(text, (hash << 1) | NO_HASH);
  setWord(text, 1, tag(length));
  return text;
}

/** 0 <= start <= end <= the length. */
export function sliceText(text: Text, start: i32, end: i32): Text {
  const length = end - start;
  if (length === textLength(text)) return text;
  const shift = widthShift(text);
  const characters = charactersOf(text) + <usize>(start << shift);
  if (shift === 0 && length < SHORT_COPY) {
    if (length > 1) return shortText(characters, length);
    return length === 0 ? emptyText() : latin1Character(load<u8>(characters));
  }
  if (length >= MIN_VIEW_LENGTH && 2 * length >= textLength(text)) {
    return newView(ownerOf(text), characters, shift, length);
  }
  return textOfCodes(characters, shift, length);
}

/** Negative, zero or positive, by code units. */
export function compareTexts(a: Text, b: Text): i32 {
  const length = min(textLength(a), textLength(b));
  const first = charactersOf(a);
  const second = charactersOf(b);
  const firstShift = widthShift(a);
  const secondShift = widthShift(b);
  const isNarrow = (firstShift | secondShift) === 0;
  for (let i = 0; i < length; i++) {
    const difference = isNarrow
      ? loadCode(first, 0, i) - loadCode(second, 0, i)
      : loadCode(first, firstShift, i) - loadCode(second, secondShift, i);
    if (difference !== 0) return difference;
  }
  return textLength(a) - textLength(b);
}

export function equalTexts(a: Text, b: Text): bool {
  if (a === b) return true;
  if (textLength(a) !== textLength(b)) return false;
  return (kindOf(a) | kindOf(b)) === Kind.Text ? equalNarrowTexts(a, b) : compareTexts(a, b) === 0;
}

export function hashText(text: Text): u32 {
  if (storedHash(text) !== NO_HASH) return storedHash(text);
  const characters = charactersOf(text);
  const length = textLength(text);
  let hash: u32 = 0;
  if (widthShift(text) === 0) {
    for (let i = 0; i < length; i++) hash = nextHash(hash, loadCode(characters, 0, i));
  } else {
    for (let i = 0; i < length; i++) hash = nextHash(hash, loadCode(characters, 1, i));
  }
  storeHash(text, (hash << 1) | 1);
  return (hash << 1) | 1;
}
