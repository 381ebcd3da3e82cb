// V8's messages for a character that JSON does not allow where it stands.

import { codeAt, textLength } from "../../layout/text";
import { Text, Value } from "../../layout/types";
import { tag } from "../../layout/value";
import { concatenate } from "../concatenation";
import { ErrorKind, throwError } from "../exceptions";
import { characterText, equalTexts, sliceText } from "../text";
import { fromString } from "../text-border";

/** How much of the text is quoted on either side. */
const CONTEXT = 10;

/** Whether the text is what some value other than a string was turned into. */
function isStrayValue(text: Text): bool {
  return (
    equalTexts(text, fromString("undefined")) ||
    equalTexts(text, fromString("NaN")) ||
    equalTexts(text, fromString("Infinity")) ||
    equalTexts(text, fromString("[object Object]"))
  );
}

function excerpt(text: Text, position: i32): Text {
  const length = textLength(text);
  const isLong = length > 2 * CONTEXT;
  const cutsStart = isLong && position >= CONTEXT;
  const cutsEnd = isLong && position < length - CONTEXT;
  const start = cutsStart ? position - CONTEXT : 0;
  const kept = sliceText(text, start, cutsEnd ? position + CONTEXT : length);
  const opened = concatenate(fromString(cutsStart ? '..."' : '"'), kept);
  return concatenate(opened, fromString(cutsEnd ? '"...' : '"'));
}

function throwSyntax(message: string, first: Value, second: Value): Value {
  return throwError(ErrorKind.Syntax, message, first, second);
}

export function throwUnexpected(text: Text, position: i32): Value {
  if (position === textLength(text)) throwSyntax("Unexpected end of JSON input", text, text);
  const code = codeAt(text, position);
  if (code === 0x22) throwSyntax("Unexpected string in JSON at position %", tag(position), text);
  if (code === 0x2d || <u32>(code - 0x30) < 10) {
    throwSyntax("Unexpected number in JSON at position %", tag(position), text);
  }
  if (isStrayValue(text)) throwSyntax('"%" is not valid JSON', text, text);
  const quoted = excerpt(text, position);
  return throwSyntax("Unexpected token '%', % is not valid JSON", characterText(code), quoted);
}
