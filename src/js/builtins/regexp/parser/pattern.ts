// The parser of patterns that are built at run time. Literals go through regexpp at build time,
// but that is six times the source of this folder, most of it for validating and for Unicode's
// tables: more than the DS can spare, and slow to build, for the few programs with `new RegExp`.

import { refuse } from "../../../kernel/exceptions";
import { Flag } from "../../../layout/regexp";
import { Text } from "../../../layout/types";
import {
  Bounds,
  choiceOf,
  Form,
  LINE_BREAKS,
  Pattern,
  sequenceOf,
  Term,
  UNLIMITED,
} from "../compiler/tree";
import {
  complement,
  readCharacter,
  readClass,
  readClassEscape,
  spanOf,
  wordCharacters,
} from "./characters";
import { eat, fail, has, isAmong, newScanner, peek, readNumber, Scanner } from "./scanner";

/** The counts of a quantifier, if one is next. */
function readCounts(scanner: Scanner): number[] | undefined {
  if (eat(scanner, "*")) return [0, UNLIMITED];
  if (eat(scanner, "+")) return [1, UNLIMITED];
  if (eat(scanner, "?")) return [0, 1];
  const start = scanner.position;
  if (!eat(scanner, "{")) return undefined;
  const least = readNumber(scanner, 10, 1, UNLIMITED);
  const most = eat(scanner, ",") ? readNumber(scanner, 10, 1, UNLIMITED) : least;
  if (least >= 0 && eat(scanner, "}")) return [least, most < 0 ? UNLIMITED : most];
  scanner.position = start;
  return undefined;
}

function readGroupName(scanner: Scanner): Text {
  let name = "";
  while (name === "" || !eat(scanner, ">")) {
    const next = peek(scanner);
    if (next === "\\" || next > "\x7f") {
      refuse("In a pattern that is built at run time, a group's name must be plain ASCII");
    }
    const isLetter = (next >= "a" && next <= "z") || (next >= "A" && next <= "Z");
    if (!isLetter && !isAmong(next, name === "" ? "$_" : "$_0123456789")) {
      fail(scanner, "Invalid capture group name");
    }
    name += next;
    scanner.position++;
  }
  return name;
}

/** 0 if no group has that name. */
function captureNamed(names: Text[], name: Text): number {
  for (let i = 0; i < names.length; i++) if (names[i] === name) return i + 1;
  return 0;
}

function hasNamedGroup(names: Text[]): boolean {
  for (let i = 0; i < names.length; i++) if (names[i] !== "") return true;
  return false;
}

/** The capture that a back-reference here stands for, or else 0, and then nothing is read. */
function readReference(scanner: Scanner): number {
  const start = scanner.position;
  const letter = peek(scanner) === "\\" ? (scanner.pattern[start + 1] ?? "") : "";
  if (!isAmong(letter, "k123456789")) return 0;
  const names = scanner.allNames;
  scanner.needsNames = true;
  scanner.position++;
  if (!eat(scanner, "k")) {
    const capture = readNumber(scanner, 10, 1, UNLIMITED);
    if (names === undefined || capture <= names.length) return capture;
    if (scanner.isUnicode) fail(scanner, "Invalid escape");
  } else if (scanner.isUnicode || (names !== undefined && hasNamedGroup(names))) {
    if (!eat(scanner, "<")) fail(scanner, "Invalid named reference");
    const name = readGroupName(scanner);
    if (names === undefined) return 1;
    return captureNamed(names, name) || fail(scanner, "Invalid named capture referenced");
  }
  scanner.position = start;
  return 0;
}

function readGroupBody(scanner: Scanner): Term {
  const body = readChoice(scanner);
  if (!eat(scanner, ")")) fail(scanner, "Unterminated group");
  return body;
}

function readLook(scanner: Scanner, isBehind: boolean): Term | undefined {
  const isNegative = eat(scanner, isBehind ? "(?<!" : "(?!");
  if (!isNegative && !eat(scanner, isBehind ? "(?<=" : "(?=")) return undefined;
  return { form: Form.Look, body: readGroupBody(scanner), isBehind, isNegative };
}

/** What follows `(`. */
function readGroup(scanner: Scanner): Term {
  if (eat(scanner, "?:")) return readGroupBody(scanner);
  const name = eat(scanner, "?<") ? readGroupName(scanner) : "";
  if (name === "" && peek(scanner) === "?") fail(scanner, "Invalid group");
  if (name !== "" && captureNamed(scanner.groupNames, name) !== 0) {
    fail(scanner, "Duplicate capture group name");
  }
  const capture = scanner.groupNames.push(name);
  return { form: Form.Capture, capture, body: readGroupBody(scanner) };
}

function readBounds(scanner: Scanner): Bounds {
  if (eat(scanner, ".")) return complement(has(scanner, Flag.DotAll) ? [] : LINE_BREAKS);
  if (eat(scanner, "[")) return readClass(scanner);
  const escaped = readClassEscape(scanner);
  if (escaped !== undefined) return escaped;
  const point = readCharacter(scanner, false);
  return spanOf(scanner, point, point);
}

function readAtom(scanner: Scanner): Term {
  if (readCounts(scanner) !== undefined) fail(scanner, "Nothing to repeat");
  if (scanner.isUnicode && isAmong(peek(scanner), "{}]")) fail(scanner, "Lone quantifier brackets");
  if (eat(scanner, "(")) return readGroup(scanner);
  const capture = readReference(scanner);
  if (capture === 0) return { form: Form.Character, bounds: readBounds(scanner) };
  return { form: Form.Reference, capture, ignoresCase: has(scanner, Flag.IgnoreCase) };
}

function readTerm(scanner: Scanner): Term {
  const isEnd = eat(scanner, "$");
  if (isEnd || eat(scanner, "^")) {
    return { form: Form.Edge, isEnd, isMultiline: has(scanner, Flag.Multiline) };
  }
  const isNegative = eat(scanner, "\\B");
  if (isNegative || eat(scanner, "\\b")) {
    return { form: Form.Boundary, bounds: wordCharacters(scanner), isNegative };
  }
  const behind = readLook(scanner, true);
  const look = behind ?? readLook(scanner, false);
  const body = look ?? readAtom(scanner);
  const counts = readCounts(scanner);
  if (counts === undefined) {
    if (scanner.isUnicode && peek(scanner) === "{") fail(scanner, "Incomplete quantifier");
    return body;
  }
  if (counts[0] > counts[1]) fail(scanner, "numbers out of order in {} quantifier");
  if (behind !== undefined || (look !== undefined && scanner.isUnicode)) {
    fail(scanner, "Invalid quantifier");
  }
  const isGreedy = !eat(scanner, "?");
  return { form: Form.Repeat, body, least: counts[0], most: counts[1], isGreedy };
}

function readChoice(scanner: Scanner): Term {
  const choices: Term[] = [];
  do {
    const terms: Term[] = [];
    while (peek(scanner) !== "" && !isAmong(peek(scanner), "|)")) terms.push(readTerm(scanner));
    choices.push(sequenceOf(terms));
  } while (eat(scanner, "|"));
  return choiceOf(choices);
}

/** `\1` and `\k` mean one thing or another by the groups of the whole pattern: hence two passes. */
export function parsePattern(pattern: Text, flags: number): Pattern {
  let scanner = newScanner(pattern, flags, undefined);
  let body = readChoice(scanner);
  if (peek(scanner) !== "") fail(scanner, "Unmatched ')'");
  if (scanner.needsNames) {
    scanner = newScanner(pattern, flags, scanner.groupNames);
    body = readChoice(scanner);
  }
  return { body, groupNames: scanner.groupNames };
}
