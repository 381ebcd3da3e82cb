// Single characters, their escapes, and classes.

import { refuse } from "../../../kernel/exceptions";
import { knownCase } from "../../../kernel/strings/case";
import {
  FIRST_ASTRAL,
  isLead,
  isTrail,
  LAST_POINT,
  leadOf,
  pointAt,
  pointOfPair,
} from "../../../kernel/strings/code-points";
import { findText } from "../../../kernel/strings/search";
import { Flag } from "../../../layout/regexp";
import { codeAt } from "../../../layout/text";
import { Bounds, UNLIMITED, unite } from "../compiler/tree";
import { eat, fail, has, isAmong, peek, readNumber, Scanner } from "./scanner";

const DIGITS: Bounds = [0x30, 0x3a];
const WORD: Bounds = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b];
const SPACES: Bounds = [
  0x09, 0x0e, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f,
  0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00,
];
/** Small letters of Latin-1, each before a wide character that matches it if case is ignored. */
const WIDE_CASES = "\xb5\u039c\xb5\u03bc\xff\u0178";
const UNICODE_WIDE_CASES = `${WIDE_CASES}k\u212as\u017f\xe5\u212b\xdf\u1e9e`;
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const CASE_BIT = 0x20;

export function complement(bounds: Bounds): Bounds {
  const others: Bounds = [];
  for (let i = 0; i <= bounds.length; i += 2) {
    const start = bounds[i - 1] ?? 0;
    const end = bounds[i] ?? LAST_POINT + 1;
    if (start < end) others.push(start, end);
  }
  return others;
}

/** The characters from `first` to `last`, in every case if case is ignored. */
export function spanOf(scanner: Scanner, first: number, last: number): Bounds {
  let bounds = [first, last + 1];
  if (!has(scanner, Flag.IgnoreCase)) return bounds;
  const wideCases = scanner.isUnicode ? UNICODE_WIDE_CASES : WIDE_CASES;
  for (let point = first; point <= last; point++) {
    const code = point < FIRST_ASTRAL ? point : leadOf(point);
    const small = knownCase(code, false);
    const capital = knownCase(code, true);
    if (small !== capital && code > 0xff) {
      refuse("A pattern that is built at run time can ignore the case of Latin-1 letters only");
    }
    const other = code ^ CASE_BIT;
    if (small !== capital && capital <= 0xff) bounds = unite(bounds, [other, other + 1]);
    for (let i = 0; i < wideCases.length; i += 2) {
      const wide = codeAt(wideCases, i + 1);
      if (codeAt(wideCases, i) === small) bounds = unite(bounds, [wide, wide + 1]);
    }
  }
  return bounds;
}

export function wordCharacters(scanner: Scanner): Bounds {
  const foldsUnicode = scanner.isUnicode && has(scanner, Flag.IgnoreCase);
  return foldsUnicode ? unite(WORD, [0x17f, 0x180, 0x212a, 0x212b]) : WORD;
}

/** Reads `\d` or the like, if that is next. */
export function readClassEscape(scanner: Scanner): Bounds | undefined {
  const letter = peek(scanner) === "\\" ? (scanner.pattern[scanner.position + 1] ?? "") : "";
  if (scanner.isUnicode && isAmong(letter, "pP")) {
    refuse("\\p{...} is supported only in a literal, not in a pattern that is built at run time");
  }
  if (!isAmong(letter, "dDsSwW")) return undefined;
  scanner.position += 2;
  let bounds = wordCharacters(scanner);
  if (!isAmong(letter, "wW")) bounds = isAmong(letter, "dD") ? DIGITS : SPACES;
  return isAmong(letter, "DSW") ? complement(bounds) : bounds;
}

function readLiteral(scanner: Scanner): number {
  const { pattern, position } = scanner;
  const point = scanner.isUnicode ? pointAt(pattern, position) : codeAt(pattern, position);
  scanner.position += point < FIRST_ASTRAL ? 1 : 2;
  return point;
}

/** What follows `\u`, or -1. */
function readUnicodeEscape(scanner: Scanner): number {
  if (scanner.isUnicode && eat(scanner, "{")) {
    const point = readNumber(scanner, 16, 1, UNLIMITED);
    return point <= LAST_POINT && eat(scanner, "}") ? point : -1;
  }
  const code = readNumber(scanner, 16, 4, 4);
  const end = scanner.position;
  if (!scanner.isUnicode || !isLead(code) || !eat(scanner, "\\u")) return code;
  const trail = readNumber(scanner, 16, 4, 4);
  if (isTrail(trail)) return pointOfPair(code, trail);
  scanner.position = end;
  return code;
}

function readControlEscape(scanner: Scanner, isInClass: boolean): number {
  const isLoose = isInClass && !scanner.isUnicode && isAmong(peek(scanner), "0123456789_");
  if (isLoose || isAmong(peek(scanner), LETTERS)) return readLiteral(scanner) & 0x1f;
  if (scanner.isUnicode) fail(scanner, "Invalid Unicode escape");
  scanner.position -= 2;
  return readLiteral(scanner);
}

function readDigitEscape(scanner: Scanner, isInClass: boolean): number {
  if (!scanner.isUnicode) return readNumber(scanner, 8, 1, peek(scanner) < "4" ? 3 : 2);
  const isZero = eat(scanner, "0");
  if (isZero && !isAmong(peek(scanner), "0123456789")) return 0;
  return fail(scanner, isInClass ? "Invalid class escape" : "Invalid decimal escape");
}

/** One character, escaped or not. */
export function readCharacter(scanner: Scanner, isInClass: boolean): number {
  if (!eat(scanner, "\\")) return readLiteral(scanner);
  const letter = peek(scanner);
  if (letter === "") fail(scanner, "\\ at end of pattern");
  if (isAmong(letter, "01234567")) return readDigitEscape(scanner, isInClass);
  const itself = readLiteral(scanner);
  if (isAmong(letter, "btnvfr")) return 8 + findText("btnvfr", letter, 0);
  if (letter === "c") return readControlEscape(scanner, isInClass);
  let point = -1;
  if (letter === "x") point = readNumber(scanner, 16, 2, 2);
  else if (letter === "u") point = readUnicodeEscape(scanner);
  else if (isAmong(letter, "^$\\.*+?()[]{}|/") || (isInClass && letter === "-")) point = itself;
  if (point >= 0) return point;
  if (scanner.isUnicode)
    fail(scanner, letter === "u" ? "Invalid Unicode escape" : "Invalid escape");
  return itself;
}

function readClassAtom(scanner: Scanner): Bounds | number {
  if (peek(scanner) === "") fail(scanner, "Unterminated character class");
  return readClassEscape(scanner) ?? readCharacter(scanner, true);
}

function boundsOf(scanner: Scanner, atom: Bounds | number): Bounds {
  return typeof atom === "number" ? spanOf(scanner, atom, atom) : atom;
}

function readClassRange(scanner: Scanner): Bounds {
  const first = readClassAtom(scanner);
  if (scanner.pattern[scanner.position + 1] === "]" || !eat(scanner, "-")) {
    return boundsOf(scanner, first);
  }
  const last = readClassAtom(scanner);
  if (typeof first === "number" && typeof last === "number") {
    if (first > last) fail(scanner, "Range out of order in character class");
    return spanOf(scanner, first, last);
  }
  if (scanner.isUnicode) fail(scanner, "Invalid character class");
  return unite(unite(boundsOf(scanner, first), boundsOf(scanner, last)), [0x2d, 0x2e]);
}

/** What follows `[`. */
export function readClass(scanner: Scanner): Bounds {
  if (has(scanner, Flag.UnicodeSets)) {
    refuse("With the flag v, a class is supported only in a literal");
  }
  const isNegative = eat(scanner, "^");
  let bounds: Bounds = [];
  while (!eat(scanner, "]")) bounds = unite(bounds, readClassRange(scanner));
  return isNegative ? complement(bounds) : bounds;
}
