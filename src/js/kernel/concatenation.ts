// Joining strings. A part is a string or a small integer, whose digits go straight into the result.
// A long result is a view of a buffer with room to spare, so that appending to it copies nothing.

import { emptyText, latin1Character } from "../layout/image";
import { spareArguments } from "../layout/roots";
import {
  charactersOf,
  ownerOf,
  storeCode,
  TEXT_HEAD_BYTES,
  textLength,
  widthShift,
} from "../layout/text";
import { Text, Value } from "../layout/types";
import {
  HOLE,
  isSmall,
  Kind,
  kindOf,
  newUnclearedBlock,
  payloadBytes,
  setWord,
  tag,
  untag,
  word,
} from "../layout/value";
import { joinShort } from "./short-join";
import { checkTextLength, copyCodes, finishText, newText, newView } from "./text";

/** A first part this long is taken for a string that is being appended to. */
const MIN_GROWING_LENGTH = 48;
const FIRST_SPARE_BYTES = 16;
/** A buffer opens with the address at which its characters end. */
const BUFFER_HEAD_BYTES: usize = 4;
const ZERO = 0x30;
const MINUS = 0x2d;

function digitCount(integer: i32): i32 {
  const magnitude = <u32>abs(integer);
  let count = integer < 0 ? 2 : 1;
  for (let limit: u32 = 10; magnitude >= limit && limit !== 1410065408; limit *= 10) count++;
  return count;
}

/** Writes backwards from `end`. */
function writeDigits(characters: usize, shift: i32, end: i32, integer: i32): void {
  let magnitude = <u32>abs(integer);
  do {
    const rest = magnitude / 10;
    storeCode(characters, shift, --end, ZERO + <i32>(magnitude - rest * 10));
    magnitude = rest;
  } while (magnitude !== 0);
  if (integer < 0) storeCode(characters, shift, end - 1, MINUS);
}

export function smallToText(integer: i32): Text {
  if (<u32>integer < 10) return latin1Character(ZERO + integer);
  const length = digitCount(integer);
  const text = newText(length, 0);
  writeDigits(text + TEXT_HEAD_BYTES, 0, length, integer);
  return text;
}

function writeParts(characters: usize, shift: i32, from: usize, to: usize): void {
  let length = 0;
  for (let at = from; at < to; at += 4) {
    const part = load<usize>(at);
    if (isSmall(part)) {
      length += digitCount(untag(part));
      writeDigits(characters, shift, length, untag(part));
    } else {
      const target = characters + <usize>(length << shift);
      copyCodes(target, shift, charactersOf(part), widthShift(part), textLength(part));
      length += textLength(part);
    }
  }
}

/** Joins the parts in a row of words, which something else keeps alive. */
export function joinRow(from: usize, count: i32): Text {
  const to = from + ((<usize>count) << 2);
  let length = 0;
  let shift = 0;
  for (let at = from; at < to; at += 4) {
    const part = load<usize>(at);
    if (isSmall(part)) {
      length += digitCount(untag(part));
    } else {
      length += textLength(part);
      shift |= widthShift(part);
      if (length < 0) checkTextLength(length);
    }
  }
  if (length === 0) return emptyText();
  const first = load<usize>(from);
  if (!isSmall(first) && textLength(first) >= MIN_GROWING_LENGTH) {
    return append(first, from + 4, to, shift, length);
  }
  const text = newText(length, shift);
  writeParts(text + TEXT_HEAD_BYTES, shift, from, to);
  return length > 1 ? text : finishText(text);
}

function append(first: Text, from: usize, to: usize, shift: i32, length: i32): Text {
  checkTextLength(length);
  const bytes = <usize>(length << shift);
  const kept = <usize>(textLength(first) << shift);
  let buffer = ownerOf(first);
  let characters = charactersOf(first);
  const isAtTip =
    kindOf(buffer) === Kind.Bytes &&
    widthShift(first) === shift &&
    word(buffer, 0) === characters + kept;
  if (!isAtTip || characters + bytes > buffer + payloadBytes(buffer)) {
    const spare = isAtTip ? bytes >> 1 : <usize>FIRST_SPARE_BYTES;
    buffer = newUnclearedBlock(Kind.Bytes, BUFFER_HEAD_BYTES + bytes + spare);
    characters = buffer + BUFFER_HEAD_BYTES;
    copyCodes(characters, shift, charactersOf(first), widthShift(first), textLength(first));
  }
  writeParts(characters + kept, shift, from, to);
  setWord(buffer, 0, characters + bytes);
  return newView(buffer, characters, shift, length);
}

/** Joins the parts that were passed as spare arguments. */
export function joinParts(count: i32): Text {
  const short = joinShort(spareArguments(), spareArguments() + ((<usize>count) << 2));
  if (short !== HOLE) return short;
  const text = joinRow(spareArguments(), count);
  // Or it would be kept alive until the next template.
  setWord(spareArguments(), 0, tag(0));
  return text;
}

export function concatenate(a: Value, b: Value): Text {
  if (a === emptyText() && !isSmall(b)) return b;
  if (b === emptyText() && !isSmall(a)) return a;
  setWord(spareArguments(), 0, a);
  setWord(spareArguments(), 1, b);
  return joinParts(2);
}
