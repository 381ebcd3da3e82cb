// Percent-encoding: `encodeURI` and its kin, and the older `escape` and `unescape`.
// biome-ignore-all lint/suspicious/noShadowRestrictedNames: these are those globals.

import { argumentText } from "../kernel/strings/arguments";
import {
  appendCode,
  appendPoint,
  appendSlice,
  appendText,
  builtText,
  newBuilder,
} from "../kernel/strings/builder";
import { FIRST_ASTRAL, isSurrogate, LAST_POINT, pointAt } from "../kernel/strings/code-points";
import { findText } from "../kernel/strings/search";
import { characterText } from "../kernel/text";
import { codeAt } from "../layout/text";
import { Text, Value } from "../layout/types";

const ALPHANUMERIC = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const UNRESERVED = `${ALPHANUMERIC}-_.!~*'()`;
const RESERVED = ";/?:@&=+$,#";
const HEX_DIGITS = "0123456789ABCDEFabcdef";
/** The least code point that takes one, two, three and four bytes of UTF-8. */
const LEAST_POINTS = [0, 0x80, 0x800, FIRST_ASTRAL];

function malformed(): never {
  throw new URIError("URI malformed");
}

function hexOf(byte: number): Text {
  return HEX_DIGITS[byte >> 4] + HEX_DIGITS[byte & 15];
}

/** -1 unless there are that many digits. */
function readHex(text: Text, start: number, count: number): number {
  let number = 0;
  for (let i = start; i < start + count; i++) {
    const place = i < text.length ? findText(HEX_DIGITS, text[i], 0) : -1;
    if (place < 0) return -1;
    number = number * 16 + (place < 16 ? place : place - 6);
  }
  return number;
}

function encode(text: Text, kept: Text): Text {
  const builder = newBuilder(text.length);
  for (let i = 0; i < text.length; i++) {
    const point = pointAt(text, i);
    if (findText(kept, text[i], 0) >= 0) {
      appendCode(builder, point);
      continue;
    }
    if (isSurrogate(point)) malformed();
    if (point >= FIRST_ASTRAL) i++;
    let more = 3;
    while (point < LEAST_POINTS[more]) more--;
    const marks = more === 0 ? 0 : (0xff80 >> more) & 0xff;
    appendText(builder, `%${hexOf(marks | (point >> (6 * more)))}`);
    while (more-- > 0) appendText(builder, `%${hexOf(0x80 | ((point >> (6 * more)) & 0x3f))}`);
  }
  return builtText(builder);
}

function readByte(text: Text, at: number): number {
  const byte = text[at] === "%" ? readHex(text, at + 1, 2) : -1;
  return byte < 0 ? malformed() : byte;
}

function decode(text: Text, kept: Text): Text {
  const builder = newBuilder(text.length);
  for (let i = 0; i < text.length; ) {
    if (text[i] !== "%") {
      appendCode(builder, codeAt(text, i++));
      continue;
    }
    const start = i;
    const first = readByte(text, i);
    if ((first >= 0x80 && first < 0xc0) || first >= 0xf8) malformed();
    const more = +(first >= 0xc0) + +(first >= 0xe0) + +(first >= 0xf0);
    let point = more === 0 ? first : first & (0x3f >> more);
    for (i += 3; i <= start + 3 * more; i += 3) {
      const byte = readByte(text, i);
      if (byte >> 6 !== 2) malformed();
      point = (point << 6) | (byte & 0x3f);
    }
    if (point < LEAST_POINTS[more] || point > LAST_POINT || isSurrogate(point)) malformed();
    const isKept = more === 0 && findText(kept, characterText(point), 0) >= 0;
    if (isKept) appendSlice(builder, text, start, i);
    else appendPoint(builder, point);
  }
  return builtText(builder);
}

export function encodeURI(uri: Value): Text {
  return encode(argumentText(uri), UNRESERVED + RESERVED);
}

export function encodeURIComponent(component: Value): Text {
  return encode(argumentText(component), UNRESERVED);
}

export function decodeURI(uri: Value): Text {
  return decode(argumentText(uri), RESERVED);
}

export function decodeURIComponent(component: Value): Text {
  return decode(argumentText(component), "");
}

export function escapeText(value: Value): Text {
  const text = argumentText(value);
  const kept = `${ALPHANUMERIC}@*_+-./`;
  let escaped = "";
  for (let i = 0; i < text.length; i++) {
    const code = codeAt(text, i);
    if (findText(kept, text[i], 0) >= 0) escaped += text[i];
    else escaped += code < 256 ? `%${hexOf(code)}` : `%u${hexOf(code >> 8)}${hexOf(code & 0xff)}`;
  }
  return escaped;
}

export function unescapeText(value: Value): Text {
  const text = argumentText(value);
  const builder = newBuilder(text.length);
  for (let i = 0; i < text.length; i++) {
    const isWide = text[i + 1] === "u";
    const code = text[i] === "%" ? readHex(text, isWide ? i + 2 : i + 1, isWide ? 4 : 2) : -1;
    appendCode(builder, code < 0 ? codeAt(text, i) : code);
    if (code >= 0) i += isWide ? 5 : 2;
  }
  return builtText(builder);
}
