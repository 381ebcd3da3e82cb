// The state of a parse, and the reading of single tokens.

import { findText, occursAt } from "../../../kernel/strings/search";
import { Flag } from "../../../layout/regexp";
import { codeAt, textLength } from "../../../layout/text";
import { Text } from "../../../layout/types";
import { UNLIMITED } from "../compiler/tree";
import { writeFlags } from "../flags";

export interface Scanner {
  readonly pattern: Text;
  readonly flagBits: number;
  /** With `u` or `v`: the strict grammar, and code points. */
  readonly isUnicode: boolean;
  position: number;
  /** Those of the groups so far. */
  readonly groupNames: Text[];
  /** Those of all the groups, once a first pass has found them. */
  readonly allNames: Text[] | undefined;
  /** Whether this pass met an escape whose meaning depends on `allNames`. */
  needsNames: boolean;
}

export function newScanner(pattern: Text, flagBits: number, allNames: Text[] | undefined): Scanner {
  const isUnicode = (flagBits & Flag.CodePoints) !== 0;
  return { pattern, flagBits, isUnicode, position: 0, groupNames: [], allNames, needsNames: false };
}

export function fail(scanner: Scanner, reason: string): never {
  const literal = `/${scanner.pattern}/${writeFlags(scanner.flagBits)}`;
  throw new SyntaxError(`Invalid regular expression: ${literal}: ${reason}`);
}

export function has(scanner: Scanner, flag: Flag): boolean {
  return (scanner.flagBits & flag) !== 0;
}

/** The next code unit, or "" at the end. */
export function peek(scanner: Scanner): Text {
  return scanner.pattern[scanner.position] ?? "";
}

export function isAmong(character: Text, characters: Text): boolean {
  return character !== "" && findText(characters, character, 0) >= 0;
}

export function eat(scanner: Scanner, token: Text): boolean {
  if (!occursAt(scanner.pattern, token, scanner.position)) return false;
  scanner.position += textLength(token);
  return true;
}

function digitOf(character: Text): number {
  const code = character === "" ? 0 : codeAt(character, 0);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  return (code | 0x20) >= 0x61 ? 10 + (code | 0x20) - 0x61 : UNLIMITED;
}

/** Reads from `least` to `most` digits. Without enough, it reads nothing and gives -1. */
export function readNumber(scanner: Scanner, radix: number, least: number, most: number): number {
  const start = scanner.position;
  let number = 0;
  while (scanner.position - start < most && digitOf(peek(scanner)) < radix) {
    number = number * radix + digitOf(peek(scanner));
    if (number > UNLIMITED) number = UNLIMITED;
    scanner.position++;
  }
  if (scanner.position - start >= least) return number;
  scanner.position = start;
  return -1;
}
