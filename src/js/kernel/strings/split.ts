// Splitting at a string. The pieces are counted first, so that the array has no room to spare.

import { elementsOf } from "../../layout/array";
import { charactersOf, loadCode, textLength, widthShift } from "../../layout/text";
import { Count, List, Text, Value } from "../../layout/types";
import { setWord, UNDEFINED } from "../../layout/value";
import { newArray } from "../arrays";
import { toInt32 } from "../conversion";
import { characterText, sliceText } from "../text";
import { FAR } from "./arguments";
import { findText } from "./search";

/** Where the first pieces end is kept from the count. The others are searched for twice. */
const KEPT_ENDS = 64;
const ENDS: usize = memory.data(KEPT_ENDS << 2, 4);

export function splitLimit(limit: Value): Count {
  return limit === UNDEFINED ? FAR : <i32>min<u32>(toInt32(limit), FAR);
}

function splitCharacters(text: Text, count: i32): List {
  const pieces = newArray(count, 0);
  const row = elementsOf(pieces);
  const characters = charactersOf(text);
  if (widthShift(text) === 0) {
    for (let i = 0; i < count; i++) setWord(row, i, characterText(loadCode(characters, 0, i)));
  } else {
    for (let i = 0; i < count; i++) setWord(row, i, characterText(loadCode(characters, 1, i)));
  }
  return pieces;
}

function pieceEnd(text: Text, separator: Text, start: i32): i32 {
  const found = findText(text, separator, start);
  return found < 0 ? textLength(text) : found;
}

export function splitText(text: Text, separator: Text, limit: i32): List {
  const length = textLength(text);
  const gap = textLength(separator);
  if (gap === 0) return splitCharacters(text, min(length, limit));
  let count = 0;
  for (let start = 0; start <= length && count < limit; count++) {
    const end = pieceEnd(text, separator, start);
    if (count < KEPT_ENDS) setWord(ENDS, count, end);
    start = end + gap;
  }
  const pieces = newArray(count, 0);
  for (let i = 0, start = 0; i < count; i++) {
    const end = i < KEPT_ENDS ? load<i32>(ENDS + (i << 2)) : pieceEnd(text, separator, start);
    const piece = sliceText(text, start, end);
    setWord(elementsOf(pieces), i, piece);
    start = end + gap;
  }
  return pieces;
}
