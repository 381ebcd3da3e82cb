// From a pattern's tree to the program that layout/regexp.ts describes.

import { Flag, Op, ProgramField } from "../../../layout/regexp";
import { canBeEmpty, exclusiveChoices, listCaptures, openersOf } from "./analysis";
import {
  Assembly,
  emitForward,
  emitLong,
  emitSet,
  land,
  layOutSets,
  takeRegister,
  withinLatin1,
} from "./assembly";
import { markFinalRuns } from "./final-runs";
import { Form, LINE_BREAKS, Look, Pattern, Repeat, Term, UNLIMITED } from "./tree";

/** An address is one word. */
export const MAX_PROGRAM_WORDS = 0xffff;

/** The one code unit that the term matches, or -1. A surrogate may be half a character. */
function literalOf(term: Term): number {
  if (term.form !== Form.Character || term.bounds.length !== 2) return -1;
  const code = term.bounds[0];
  const isWhole = code < 0xd800 || (code >= 0xe000 && code <= 0xffff);
  return isWhole && term.bounds[1] === code + 1 ? code : -1;
}

function emitSequence(assembly: Assembly, terms: Term[], isBackwards: boolean): void {
  const { words } = assembly;
  let count = -1;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[isBackwards ? terms.length - 1 - i : i];
    const code = isBackwards ? -1 : literalOf(term);
    if (code < 0) {
      emit(assembly, term, isBackwards);
      count = -1;
      continue;
    }
    if (count < 0) count = words.push(Op.Literal, 0) - 1;
    words.push(code);
    words[count]++;
  }
}

/** A fork that tries `term` first. Gives the operand for the other way. */
function emitFork(
  assembly: Assembly,
  term: Term,
  isBackwards: boolean,
  isExclusive: boolean,
): number {
  const isGuarded = !isBackwards && !canBeEmpty(term);
  assembly.words.push(isGuarded ? Op.GuardedFork : Op.Fork);
  const other = emitForward(assembly);
  if (!isGuarded) return other;
  emitSet(assembly, withinLatin1(openersOf(term)));
  assembly.words.push(+isExclusive);
  return other;
}

function emitChoice(assembly: Assembly, terms: Term[], isBackwards: boolean): void {
  const exits: number[] = [];
  const areExclusive = exclusiveChoices(terms);
  for (let i = 0; i < terms.length - 1; i++) {
    const other = emitFork(assembly, terms[i], isBackwards, areExclusive[i]);
    emit(assembly, terms[i], isBackwards);
    assembly.words.push(Op.Jump);
    exits.push(emitForward(assembly));
    land(assembly, other);
  }
  emit(assembly, terms[terms.length - 1], isBackwards);
  for (let i = 0; i < exits.length; i++) land(assembly, exits[i]);
}

/** Each turn of a loop starts without the captures of the turn before. */
function emitTurn(assembly: Assembly, body: Term, isBackwards: boolean): void {
  const captures = listCaptures(body, []);
  if (captures.length > 0) assembly.words.push(Op.Clear, 2 * captures[0], 2 * captures.length);
  emit(assembly, body, isBackwards);
}

/** `?`, `*` and `+` of a body that takes something need no registers. */
function emitPlainLoop(assembly: Assembly, repeat: Repeat, isBackwards: boolean): void {
  const { words } = assembly;
  const start = words.length;
  if (repeat.least === 1) emitTurn(assembly, repeat.body, isBackwards);
  let exit: number;
  if (repeat.isGreedy) {
    exit = emitFork(assembly, repeat.body, isBackwards, false);
  } else {
    words.push(Op.Fork, words.length + 4, Op.Jump);
    exit = emitForward(assembly);
  }
  if (repeat.least === 0) emitTurn(assembly, repeat.body, isBackwards);
  if (repeat.most === UNLIMITED) words.push(Op.Jump, start);
  land(assembly, exit);
}

function emitCountedLoop(assembly: Assembly, repeat: Repeat, isBackwards: boolean): void {
  const { words } = assembly;
  const counter = takeRegister(assembly);
  const began = canBeEmpty(repeat.body) ? takeRegister(assembly) : 0;
  const start = words.push(Op.Clear, counter, 1);
  words.push(Op.Loop, counter);
  emitLong(assembly, repeat.least);
  emitLong(assembly, repeat.most);
  words.push(+repeat.isGreedy);
  const exit = emitForward(assembly);
  if (began !== 0) words.push(Op.Mark, began);
  emitTurn(assembly, repeat.body, isBackwards);
  words.push(Op.Again, start, began);
  land(assembly, exit);
}

function emitRepeat(assembly: Assembly, repeat: Repeat, isBackwards: boolean): void {
  const { body, least, most } = repeat;
  const isPlain = most === UNLIMITED ? least <= 1 : least === 0 && most === 1;
  if (body.form === Form.Character && !isBackwards && (repeat.isGreedy || least === most)) {
    assembly.words.push(Op.Run);
    emitSet(assembly, body.bounds);
    emitLong(assembly, least);
    emitLong(assembly, most);
    assembly.words.push(repeat.isFinal ? 1 : 0);
  } else if (isPlain && !canBeEmpty(body)) {
    emitPlainLoop(assembly, repeat, isBackwards);
  } else {
    emitCountedLoop(assembly, repeat, isBackwards);
  }
}

function emitLook(assembly: Assembly, look: Look): void {
  const saved = takeRegister(assembly);
  takeRegister(assembly);
  assembly.words.push(Op.Look, saved);
  const failure = look.isNegative ? assembly.words.push(Op.Fork, 0) - 1 : 0;
  emit(assembly, look.body, look.isBehind);
  assembly.words.push(look.isNegative ? Op.LookFails : Op.LookHolds, saved);
  if (look.isNegative) land(assembly, failure);
}

function emit(assembly: Assembly, term: Term, isBackwards: boolean): void {
  const { words } = assembly;
  switch (term.form) {
    case Form.Character:
      words.push(isBackwards ? Op.Previous : Op.Next);
      emitSet(assembly, term.bounds);
      break;
    case Form.Sequence:
      emitSequence(assembly, term.terms, isBackwards);
      break;
    case Form.Choice:
      emitChoice(assembly, term.terms, isBackwards);
      break;
    case Form.Capture:
      words.push(Op.Mark, 2 * term.capture + +isBackwards);
      emit(assembly, term.body, isBackwards);
      words.push(Op.Mark, 2 * term.capture + +!isBackwards);
      break;
    case Form.Repeat:
      emitRepeat(assembly, term, isBackwards);
      break;
    case Form.Look:
      emitLook(assembly, term);
      break;
    case Form.Edge:
      words.push(term.isEnd ? Op.End : Op.Start);
      if (term.isMultiline) emitSet(assembly, LINE_BREAKS);
      else words.push(0);
      break;
    case Form.Boundary:
      words.push(Op.Boundary);
      emitSet(assembly, term.bounds);
      words.push(+!term.isNegative);
      break;
    case Form.Reference:
      words.push(Op.Reference, term.capture, +isBackwards, +term.ignoresCase);
      break;
  }
}

function emitNames(words: number[], names: string[]): void {
  const start = words.length;
  for (let i = 0; i < names.length; i++) {
    words.push(names[i].length);
    for (let j = 0; j < names[i].length; j++) words.push(names[i].charCodeAt(j));
    if (names[i] !== "") words[ProgramField.Names] = start;
  }
}

/** Gives the program's words, which are of no use if there are more than `MAX_PROGRAM_WORDS`. */
export function generate(pattern: Pattern, flags: number): number[] {
  const captures = pattern.groupNames.length + 1;
  const words = [Flag.Wide | (flags & Flag.CodePoints), captures, 0, 0, 0];
  const assembly: Assembly = { words, sets: [], registers: 2 * captures };
  markFinalRuns(pattern.body, []);
  emit(assembly, pattern.body, false);
  words.push(Op.Accept);
  words[ProgramField.Registers] = takeRegister(assembly) + 1;
  if (!canBeEmpty(pattern.body)) {
    const bounds = withinLatin1(openersOf(pattern.body));
    assembly.sets.push({ bounds, operand: ProgramField.Openers });
  }
  layOutSets(assembly);
  emitNames(words, pattern.groupNames);
  return words;
}
