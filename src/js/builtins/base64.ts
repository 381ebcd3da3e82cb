// `btoa` and `atob`: between base 64 and a string of bytes.

import { argumentText } from "../kernel/strings/arguments";
import { appendCode, appendText, builtText, newBuilder } from "../kernel/strings/builder";
import { findText } from "../kernel/strings/search";
import { codeAt } from "../layout/text";
import { Text, Value } from "../layout/types";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const SPACES = "\t\n\f\r ";

class DOMException extends Error {
  override get name(): string {
    return "InvalidCharacterError";
  }

  get code(): number {
    return 5;
  }
}

export function btoa(value: Value): Text {
  const bytes = argumentText(value);
  const builder = newBuilder(bytes.length + (bytes.length >> 1));
  for (let i = 0; i < bytes.length; i += 3) {
    let group = 0;
    for (let j = i; j < i + 3; j++) {
      const byte = j < bytes.length ? codeAt(bytes, j) : 0;
      if (byte > 0xff) throw new DOMException("Invalid character");
      group = (group << 8) | byte;
    }
    for (let j = 0; j < 4; j++) {
      appendText(builder, i + j <= bytes.length ? DIGITS[(group >> (18 - 6 * j)) & 63] : "=");
    }
  }
  return builtText(builder);
}

export function atob(value: Value): Text {
  const text = argumentText(value);
  const builder = newBuilder(text.length);
  let digits = 0;
  let padding = 0;
  let group = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "=") padding++;
    if (text[i] === "=" || findText(SPACES, text[i], 0) >= 0) continue;
    const digit = findText(DIGITS, text[i], 0);
    if (digit < 0 || padding > 0) throw new DOMException("Invalid character");
    group = ((group << 6) | digit) & 0xfff;
    if (++digits % 4 !== 1) appendCode(builder, (group >> ((6 * digits) % 8)) & 0xff);
  }
  if (padding > 2 || (padding > 0 && (digits + padding) % 4 !== 0)) {
    throw new DOMException("Invalid character");
  }
  if (digits % 4 === 1)
    throw new DOMException("The string to be decoded is not correctly encoded.");
  return builtText(builder);
}
