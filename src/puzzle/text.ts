// For solvers that work with strings: splitting and reading numbers, with errors that name a line.

import { inputError } from "../runtime/solver";
import { Char, isDigit } from "./char";
import { Scanner } from "./scanner";

const LONGEST_QUOTE = 24;

/** The parts of a line between its spaces and tabs. */
export function words(line: string): string[] {
  const found: string[] = [];
  let start = 0;
  for (let end = 0; end <= line.length; end++) {
    const code = end < line.length ? line.charCodeAt(end) : <i32>Char.Space;
    if (code !== Char.Space && code !== Char.Tab) continue;
    if (end > start) found.push(line.substring(start, end));
    start = end + 1;
  }
  return found;
}

/**
 * The whole number that all of `text` spells, from `least` to `most`. Anything else is an `input`
 * error on `line`, where `i32.parse` would give 0 or wrap round.
 */
export function toInteger(
  text: string,
  line: i32,
  least: i64 = i64.MIN_VALUE,
  most: i64 = i64.MAX_VALUE,
): i64 {
  const bytes = new Uint8Array(text.length + 1);
  for (let index = 0; index < text.length; index++) {
    bytes[index] = <u8>min(text.charCodeAt(index), 0xff);
  }
  bytes[text.length] = Char.Newline;
  const scanner = new Scanner(bytes);
  scanner.firstLine = line;
  const isSigned = scanner.peek() === Char.Minus || scanner.peek() === Char.Plus;
  const value = isDigit(scanner.peek(<u32>isSigned)) ? scanner.signed64(least, most) : 0;
  if (scanner.position !== max(text.length, 1)) {
    inputError(line, `expected a number, found ${quote(text)}`);
  }
  return value;
}

/** Part of the input as an error message shows it: in quotation marks, and cut if it is long. */
export function quote(text: string): string {
  if (text.length === 0) return "nothing";
  if (text.length <= LONGEST_QUOTE) return `"${text}"`;
  const splitsPair = text.codePointAt(LONGEST_QUOTE - 1) > 0xffff;
  return `"${text.substring(0, LONGEST_QUOTE - <i32>splitsPair)}..."`;
}
