// A string that is written piece by piece. It is narrow until a wide character comes.

import { charactersOf, storeCode, textLength, widthShift } from "../../layout/text";
import { Count, Text, Value } from "../../layout/types";
import {
  Kind,
  newBlock,
  newUnclearedBlock,
  payloadBytes,
  setWord,
  tag,
  untag,
  word,
} from "../../layout/value";
import { checkTextLength, copyCodes, textOfCodes } from "../text";
import { FIRST_ASTRAL, leadOf, trailOf } from "./code-points";

enum Field {
  Length = 0,
  Shift = 1,
  Buffer = 2,
  Count = 3,
}

const SPARE_CHARACTERS = 16;

export function newBuilder(expected: i32): Value {
  const builder = newBlock(Kind.Slots, Field.Count << 2);
  setWord(builder, Field.Length, tag(0));
  setWord(builder, Field.Shift, tag(0));
  const buffer = newUnclearedBlock(Kind.Bytes, <usize>(expected + SPARE_CHARACTERS));
  setWord(builder, Field.Buffer, buffer);
  return builder;
}

export function builtLength(builder: Value): Count {
  return untag(word(builder, Field.Length));
}

function shiftOf(builder: Value): i32 {
  return untag(word(builder, Field.Shift));
}

function grow(builder: Value, needed: i32, shift: i32): void {
  checkTextLength(needed);
  const capacity = needed + (needed >> 1) + SPARE_CHARACTERS;
  const buffer = newUnclearedBlock(Kind.Bytes, <usize>(capacity << shift));
  copyCodes(buffer, shift, word(builder, Field.Buffer), shiftOf(builder), builtLength(builder));
  setWord(builder, Field.Buffer, buffer);
  setWord(builder, Field.Shift, tag(shift));
}

/** Gives the address of `count` more characters. */
function extend(builder: Value, count: i32, leastShift: i32): usize {
  const length = builtLength(builder);
  const shift = shiftOf(builder) | leastShift;
  const bytes = <usize>((length + count) << shift);
  if (shift !== shiftOf(builder) || bytes > payloadBytes(word(builder, Field.Buffer))) {
    grow(builder, length + count, shift);
  }
  setWord(builder, Field.Length, tag(length + count));
  return word(builder, Field.Buffer) + <usize>(length << shift);
}

export function appendCode(builder: Value, code: i32): void {
  const target = extend(builder, 1, <i32>(code > 255));
  storeCode(target, shiftOf(builder), 0, code);
}

export function appendPoint(builder: Value, point: i32): void {
  if (point >= FIRST_ASTRAL) appendCode(builder, leadOf(point));
  appendCode(builder, point >= FIRST_ASTRAL ? trailOf(point) : point);
}

/** Appends nothing unless `start` is before `end`. */
export function appendSlice(builder: Value, text: Text, start: i32, end: i32): void {
  if (start >= end) return;
  const shift = widthShift(text);
  const target = extend(builder, end - start, shift);
  const source = charactersOf(text) + <usize>(start << shift);
  copyCodes(target, shiftOf(builder), source, shift, end - start);
}

export function appendText(builder: Value, text: Text): void {
  appendSlice(builder, text, 0, textLength(text));
}

export function builtText(builder: Value): Text {
  return textOfCodes(word(builder, Field.Buffer), shiftOf(builder), builtLength(builder));
}
