// Finding one string in another.

import { charactersOf, codeAt, loadCode, textLength, widthShift } from "../../layout/text";
import { Position, Text } from "../../layout/types";

/** `needle` need not fit there. */
export function occursAt(text: Text, needle: Text, index: i32): bool {
  const length = textLength(needle);
  if (index < 0 || index + length > textLength(text)) return false;
  const shift = widthShift(text);
  const characters = charactersOf(text) + <usize>(index << shift);
  const wanted = charactersOf(needle);
  const wantedShift = widthShift(needle);
  for (let i = 0; i < length; i++) {
    if (loadCode(characters, shift, i) !== loadCode(wanted, wantedShift, i)) return false;
  }
  return true;
}

function findInNarrow(text: Text, needle: Text, from: i32): Position {
  const characters = charactersOf(text);
  const wanted = charactersOf(needle);
  const length = <usize>textLength(needle);
  const first = load<u8>(wanted);
  const end = characters + <usize>textLength(text) - length + 1;
  for (let at = characters + <usize>from; at < end; at++) {
    if (load<u8>(at) !== first) continue;
    let same: usize = 1;
    while (same < length && load<u8>(at + same) === load<u8>(wanted + same)) same++;
    if (same === length) return <i32>(at - characters);
  }
  return -1;
}

/** The first place from `from` on, which is not negative. */
export function findText(text: Text, needle: Text, from: i32): Position {
  const last = textLength(text) - textLength(needle);
  if (from > last) return -1;
  if (textLength(needle) === 0) return from;
  if ((widthShift(text) | widthShift(needle)) === 0) return findInNarrow(text, needle, from);
  const first = codeAt(needle, 0);
  for (let index = from; index <= last; index++) {
    if (codeAt(text, index) === first && occursAt(text, needle, index)) return index;
  }
  return -1;
}

/** The last place up to `from`. */
export function findLastText(text: Text, needle: Text, from: i32): Position {
  let index = min(from, textLength(text) - textLength(needle));
  if (textLength(needle) === 0) return index;
  const first = codeAt(needle, 0);
  for (; index >= 0; index--) {
    if (codeAt(text, index) === first && occursAt(text, needle, index)) return index;
  }
  return -1;
}
