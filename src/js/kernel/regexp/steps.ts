// The steps of a match that read the text. Each gives the new position, or `FAILED`.

import { codeAt, textLength, widthShift } from "../../layout/text";
import { Text } from "../../layout/types";
import { knownCase, refuseCase } from "../strings/case";
import { FIRST_ASTRAL, isLead, isTrail, pointAt } from "../strings/code-points";
import { hasLatin1, hasPoint } from "./program";

export const FAILED = -1;

export function isInsidePair(text: Text, position: i32): bool {
  if (widthShift(text) === 0 || position === 0 || position >= textLength(text)) return false;
  return isTrail(codeAt(text, position)) && isLead(codeAt(text, position - 1));
}

export function stepForward(text: Text, position: i32, set: usize, hasPairs: bool): i32 {
  if (position === textLength(text)) return FAILED;
  const point = hasPairs ? pointAt(text, position) : codeAt(text, position);
  return hasPoint(set, point) ? position + 1 + <i32>(point >= FIRST_ASTRAL) : FAILED;
}

export function stepBack(text: Text, position: i32, set: usize, hasPairs: bool): i32 {
  if (position === 0) return FAILED;
  const isPair = hasPairs && isInsidePair(text, position - 1);
  const start = position - 1 - <i32>isPair;
  return stepForward(text, start, set, isPair) === FAILED ? FAILED : start;
}

/** Takes up to `most` characters of the set, and fails only if there are not `least`. */
export function stepOver(
  text: Text,
  position: i32,
  set: usize,
  least: i32,
  most: i32,
  hasPairs: bool,
): i32 {
  let count = 0;
  for (; count < most; count++) {
    const next = stepForward(text, position, set, hasPairs);
    if (next === FAILED) break;
    position = next;
  }
  return count < least ? FAILED : position;
}

/** Where the characters of the set end in a narrow string, or `end`. */
export function endOfRun(characters: usize, position: i32, end: i32, set: usize): i32 {
  while (position < end && hasLatin1(set, load<u8>(characters + <usize>position))) position++;
  return position;
}

function isSameLetter(text: Text, first: i32, second: i32): bool {
  const a = codeAt(text, first);
  const b = codeAt(text, second);
  // These refuse a character whose case is not known, of one code unit or of two.
  if (isInsidePair(text, first)) knownCase(codeAt(text, first - 1), true);
  if (knownCase(a, true) !== knownCase(b, true)) return false;
  // Whether the long s and the dotless i match ASCII's depends on the flags.
  if (min(a, b) < 0x80 && max(a, b) >= 0x80) refuseCase();
  return true;
}

/** Takes the text from `start` to `end` again. */
export function stepAgain(
  text: Text,
  position: i32,
  start: i32,
  end: i32,
  isBackwards: bool,
  ignoresCase: bool,
): i32 {
  if ((start | end) < 0) return position;
  const length = end - start;
  const from = isBackwards ? position - length : position;
  if (from < 0 || from + length > textLength(text)) return FAILED;
  for (let i = 0; i < length; i++) {
    if (codeAt(text, start + i) === codeAt(text, from + i)) continue;
    if (!ignoresCase || !isSameLetter(text, start + i, from + i)) return FAILED;
  }
  return isBackwards ? from : from + length;
}
