// Parses JSON. It runs no JavaScript but to throw, so its state can be in variables.

import { Attribute } from "../../layout/object";
import { codeAt, textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";
import { FALSE, NULL, TRUE, tag } from "../../layout/value";
import { newArray, push } from "../arrays";
import { toKey } from "../conversion";
import { ErrorKind, throwError } from "../exceptions";
import { box } from "../numbers";
import { newEmptyObject } from "../objects";
import { putOwn } from "../own";
import { appendCode, appendSlice, builtText, newBuilder } from "../strings/builder";
import { findText } from "../strings/search";
import { characterText, sliceText } from "../text";
import { fromString } from "../text-border";
import { textToNumber } from "../text-to-number";
import { throwUnexpected } from "./errors";
import { endOfPlain } from "./strings";

enum Token {
  End = -1,
  Quote = 0x22,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Zero = 0x30,
  Colon = 0x3a,
  CapitalE = 0x45,
  OpenArray = 0x5b,
  Backslash = 0x5c,
  CloseArray = 0x5d,
  E = 0x65,
  F = 0x66,
  N = 0x6e,
  T = 0x74,
  U = 0x75,
  OpenObject = 0x7b,
  CloseObject = 0x7d,
}

const MAX_SMALL_DIGITS = 9;

let position = 0;

function peek(text: Text): i32 {
  return position < textLength(text) ? codeAt(text, position) : Token.End;
}

function eat(text: Text, token: Token): bool {
  if (peek(text) !== token) return false;
  position++;
  return true;
}

function skipSpace(text: Text): i32 {
  let code = peek(text);
  while (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) {
    position++;
    code = peek(text);
  }
  return code;
}

function eatAfterSpace(text: Text, token: Token): bool {
  skipSpace(text);
  return eat(text, token);
}

function fail(problem: string): Value {
  const message = "% in JSON at position %";
  return throwError(ErrorKind.Syntax, message, fromString(problem), tag(position));
}

/** Gives whether there were any. */
function skipDigits(text: Text): bool {
  const start = position;
  while (<u32>(peek(text) - Token.Zero) < 10) position++;
  return position > start;
}

function parseNumber(text: Text): Value {
  const start = position;
  const isNegative = eat(text, Token.Minus);
  const digits = position;
  if (!skipDigits(text)) fail("No number after minus sign");
  const end = position;
  if (codeAt(text, digits) === Token.Zero && end > digits + 1) throwUnexpected(text, digits + 1);
  if (eat(text, Token.Point) && !skipDigits(text)) fail("Unterminated fractional number");
  if (eat(text, Token.E) || eat(text, Token.CapitalE)) {
    if (!eat(text, Token.Plus)) eat(text, Token.Minus);
    if (!skipDigits(text)) fail("Exponent part is missing a number");
  }
  if (position === end && end - digits <= MAX_SMALL_DIGITS) {
    let size = 0;
    for (let i = digits; i < end; i++) size = size * 10 + codeAt(text, i) - Token.Zero;
    if (size > 0 || !isNegative) return tag(isNegative ? -size : size);
  }
  return box(textToNumber(sliceText(text, start, position)));
}

function parseEscape(text: Text): i32 {
  if (eat(text, Token.U)) {
    let code = 0;
    for (const end = position + 4; position < end; position++) {
      const digit = peek(text) - Token.Zero;
      const letter = (peek(text) | 0x20) - 0x61;
      if (<u32>digit > 9 && <u32>letter > 5) fail("Bad Unicode escape");
      code = code * 16 + (<u32>digit <= 9 ? digit : 10 + letter);
    }
    return code;
  }
  if (<u32>peek(text) > 0xff) throwUnexpected(text, position);
  const place = findText(fromString('"\\/bfnrt'), characterText(peek(text)), 0);
  if (place < 0) fail("Bad escaped character");
  position++;
  return '"\\/\b\f\n\r\t'.charCodeAt(place);
}

function parseString(text: Text): Text {
  let start = position + 1;
  position = endOfPlain(text, start);
  if (eat(text, Token.Quote)) return sliceText(text, start, position - 1);
  const builder = newBuilder(position - start);
  while (true) {
    appendSlice(builder, text, start, position);
    if (eat(text, Token.Quote)) return builtText(builder);
    if (peek(text) === Token.End) fail("Unterminated string");
    if (!eat(text, Token.Backslash)) fail("Bad control character in string literal");
    appendCode(builder, parseEscape(text));
    start = position;
    position = endOfPlain(text, start);
  }
}

function parseWord(text: Text, spelling: string, value: Value): Value {
  for (let i = 0; i < spelling.length; i++) {
    if (!eat(text, spelling.charCodeAt(i))) throwUnexpected(text, position);
  }
  return value;
}

function parseArray(text: Text): Value {
  const array = newArray(0, 0);
  position++;
  if (eatAfterSpace(text, Token.CloseArray)) return array;
  do push(array, parseValue(text));
  while (eatAfterSpace(text, Token.Comma));
  if (!eat(text, Token.CloseArray)) fail("Expected ',' or ']' after array element");
  return array;
}

function parseObject(text: Text): Value {
  const object = newEmptyObject();
  position++;
  if (eatAfterSpace(text, Token.CloseObject)) return object;
  let isFirst = true;
  do {
    if (skipSpace(text) !== Token.Quote) {
      fail(isFirst ? "Expected property name or '}'" : "Expected double-quoted property name");
    }
    const key = toKey(parseString(text));
    if (!eatAfterSpace(text, Token.Colon)) {
      if (!isFirst) throwUnexpected(text, position);
      fail("Expected ':' after property name");
    }
    putOwn(object, key, parseValue(text), Attribute.Plain);
    isFirst = false;
  } while (eatAfterSpace(text, Token.Comma));
  if (!eat(text, Token.CloseObject)) fail("Expected ',' or '}' after property value");
  return object;
}

function parseValue(text: Text): Value {
  const code = skipSpace(text);
  if (code === Token.Minus || <u32>(code - Token.Zero) < 10) return parseNumber(text);
  if (code === Token.OpenArray) return parseArray(text);
  if (code === Token.Quote) return parseString(text);
  if (code === Token.OpenObject) return parseObject(text);
  if (code === Token.T) return parseWord(text, "true", TRUE);
  if (code === Token.F) return parseWord(text, "false", FALSE);
  if (code === Token.N) return parseWord(text, "null", NULL);
  return throwUnexpected(text, position);
}

export function parseJson(text: Text): Value {
  position = 0;
  const value = parseValue(text);
  if (skipSpace(text) === Token.End) return value;
  const message = "Unexpected non-whitespace character after JSON at position %";
  return throwError(ErrorKind.Syntax, message, tag(position), NULL);
}
