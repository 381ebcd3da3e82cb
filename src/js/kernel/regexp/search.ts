// Looks for the next match of a regular expression, and keeps its `lastIndex`.

import { countSlot, hasTable, moreOf, setSlot, slot } from "../../layout/object";
import { Flag, Op, ProgramField, RegExpSlot } from "../../layout/regexp";
import { Root, root, setRoot } from "../../layout/roots";
import { charactersOf, loadCode, textLength, widthShift } from "../../layout/text";
import { Count, Position, Text, Thing, Value } from "../../layout/types";
import { HOLE, Kind, newUnclearedBlock, setWord, tag, UNDEFINED, word } from "../../layout/value";
import { getProperty, setProperty } from "../properties";
import { FAR, nearInteger } from "../strings/arguments";
import { fromString } from "../text-border";
import { matchAt } from "./matcher";
import { addressed, hasLatin1, operand, programOf } from "./program";
import { FAILED, isInsidePair } from "./steps";
import { register, setRegister } from "./trail";

let lastStart = 0;

export function hasFlag(regexp: Thing, flags: i32): bool {
  return (countSlot(regexp, RegExpSlot.Flags) & flags) !== 0;
}

/** These two give -1 for a group that took no part in the last match. */
export function captureStart(regexp: Thing, capture: i32): Position {
  return register(slot(regexp, RegExpSlot.Registers), 2 * capture);
}

export function captureEnd(regexp: Thing, capture: i32): Position {
  return register(slot(regexp, RegExpSlot.Registers), 2 * capture + 1);
}

function registersOf(regexp: Thing, program: usize): usize {
  if (slot(regexp, RegExpSlot.Registers) === UNDEFINED) {
    const bytes = (<usize>operand(program, ProgramField.Registers)) << 2;
    setSlot(regexp, RegExpSlot.Registers, newUnclearedBlock(Kind.Bytes, bytes));
  }
  return slot(regexp, RegExpSlot.Registers);
}

/** The first position from `from` on where a match may start, or the length. */
function nextOpener(text: Text, from: i32, openers: usize): i32 {
  const characters = charactersOf(text);
  const length = textLength(text);
  if (widthShift(text) === 0) {
    while (from < length && !hasLatin1(openers, loadCode(characters, 0, from))) from++;
    return from;
  }
  for (; from < length; from++) {
    const code = loadCode(characters, 1, from);
    if (code > 255 || hasLatin1(openers, code)) break;
  }
  return from;
}

/** The position after the character at `position`. */
export function advance(regexp: Thing, text: Text, position: i32): Count {
  return position + 1 + <i32>(isInsidePair(text, position + 1) && hasFlag(regexp, Flag.CodePoints));
}

/** Gives whether there is a match, whose captures the regular expression then holds. */
export function searchFrom(regexp: Thing, text: Text, start: i32, isSticky: bool): bool {
  const program = programOf(regexp);
  const registers = registersOf(regexp, program);
  const openers = addressed(program, program, ProgramField.Openers);
  const isAnchored =
    operand(program, ProgramField.Code) === Op.Start &&
    operand(program, ProgramField.Code + 1) === 0;
  const hasPairs = widthShift(text) !== 0 && hasFlag(regexp, Flag.CodePoints);
  if (hasPairs && isInsidePair(text, start)) start--;
  for (; start <= textLength(text); start = hasPairs ? advance(regexp, text, start) : start + 1) {
    if (openers !== program && !isSticky && !isAnchored) {
      start = nextOpener(text, start, openers);
      if (start === textLength(text)) break;
    }
    const end = matchAt(program, registers, text, start);
    if (end !== FAILED) {
      setRegister(registers, 0, start);
      setRegister(registers, 1, end);
      setRoot(Root.LastRegExp, regexp);
      setRoot(Root.LastSubject, text);
      lastStart = start;
      return true;
    }
    if (isSticky || isAnchored) break;
  }
  return false;
}

/** The same, and sticky if the regular expression is. */
export function searchOn(regexp: Thing, text: Text, start: i32): bool {
  return searchFrom(regexp, text, start, hasFlag(regexp, Flag.Sticky));
}

/** Where to look for the match after the last. */
export function nextStart(regexp: Thing, text: Text): Count {
  const end = captureEnd(regexp, 0);
  return end > captureStart(regexp, 0) ? end : advance(regexp, text, end);
}

/** A step of `matchAll`. Gives where the next starts, or -1 if there is no match. */
export function searchAndAdvance(regexp: Thing, text: Text, start: i32): Position {
  if (!searchOn(regexp, text, start)) return -1;
  return hasFlag(regexp, Flag.Global) ? nextStart(regexp, text) : FAR;
}

// `lastIndex` is the first property that a regular expression gets.

export function lastIndexOf(regexp: Thing): Count {
  const isUsual = !hasTable(regexp);
  const value = isUsual ? word(moreOf(regexp), 0) : getProperty(regexp, fromString("lastIndex"));
  return max(0, nearInteger(value));
}

export function setLastIndex(regexp: Thing, index: i32): void {
  if (hasTable(regexp)) setProperty(regexp, fromString("lastIndex"), tag(index), true);
  else setWord(moreOf(regexp), 0, tag(index));
}

/** What `exec` does, short of making its result. */
export function execute(regexp: Thing, text: Text): bool {
  const start = lastIndexOf(regexp);
  if (!hasFlag(regexp, Flag.Global | Flag.Sticky)) return searchFrom(regexp, text, 0, false);
  const isFound = searchOn(regexp, text, start);
  setLastIndex(regexp, isFound ? captureEnd(regexp, 0) : 0);
  return isFound;
}

/** Makes the program's latest match again, and gives its regular expression, or undefined. */
export function repeatLastMatch(): Value {
  const regexp = root(Root.LastRegExp);
  if (regexp === HOLE) return UNDEFINED;
  searchFrom(regexp, root(Root.LastSubject), lastStart, true);
  return regexp;
}
