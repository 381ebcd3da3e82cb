// Replacing a string, and the `$` patterns of a replacement.

import { elementAt, lengthOf } from "../../layout/array";
import { invoke } from "../../layout/call";
import { latin1Character } from "../../layout/image";
import { codeAt, textLength } from "../../layout/text";
import { List, Text, Value } from "../../layout/types";
import { isFunction, tag, UNDEFINED } from "../../layout/value";
import { newArray, push } from "../arrays";
import { toText } from "../conversion";
import { getProperty } from "../properties";
import { sliceText } from "../text";
import { appendCode, appendSlice, appendText, builtText, newBuilder } from "./builder";
import { findText } from "./search";

const DOLLAR = 0x24;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const ZERO = 0x30;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const BACKTICK = 0x60;

export function hasPatterns(template: Text): bool {
  return findText(template, latin1Character(DOLLAR), 0) >= 0;
}

function digitAt(text: Text, index: i32): i32 {
  const digit = index < textLength(text) ? codeAt(text, index) - ZERO : -1;
  return <u32>digit <= 9 ? digit : -1;
}

function appendCapture(builder: Value, capture: Value): void {
  if (capture !== UNDEFINED) appendText(builder, toText(capture));
}

/** Takes the `1`, `12` or `<name>` at `at`, and gives how long it is, or 0 if it means nothing. */
function appendGroup(builder: Value, template: Text, at: i32, captures: List, groups: Value): i32 {
  if (codeAt(template, at) === LESS_THAN) {
    const end = findText(template, latin1Character(GREATER_THAN), at);
    if (end < 0 || groups === UNDEFINED) return 0;
    appendCapture(builder, getProperty(groups, sliceText(template, at + 1, end)));
    return end + 1 - at;
  }
  const first = digitAt(template, at);
  const second = digitAt(template, at + 1);
  const hasTwo = first >= 0 && second >= 0 && first * 10 + second < lengthOf(captures);
  const group = hasTwo ? first * 10 + second : first;
  if (group < 1 || group >= lengthOf(captures)) return 0;
  appendCapture(builder, elementAt(captures, group));
  return hasTwo ? 2 : 1;
}

/** The first of `captures` is the whole match, which lies at `start` in `subject`. */
export function appendSubstitution(
  builder: Value,
  template: Text,
  subject: Text,
  start: i32,
  captures: List,
  groups: Value,
): void {
  const matched = elementAt(captures, 0);
  const length = textLength(template);
  for (let at = 0; at < length; ) {
    const code = codeAt(template, at++);
    if (code !== DOLLAR || at === length) {
      appendCode(builder, code);
      continue;
    }
    const next = codeAt(template, at);
    let taken = 1;
    if (next === DOLLAR) appendCode(builder, DOLLAR);
    else if (next === AMPERSAND) appendText(builder, matched);
    else if (next === BACKTICK) appendSlice(builder, subject, 0, start);
    else if (next === APOSTROPHE) {
      appendSlice(builder, subject, start + textLength(matched), textLength(subject));
    } else taken = appendGroup(builder, template, at, captures, groups);
    if (taken === 0) appendCode(builder, DOLLAR);
    at += taken;
  }
}

/** `replacement` is a function or a string. */
export function replaceText(text: Text, needle: Text, replacement: Value, isAll: bool): Text {
  let start = findText(text, needle, 0);
  if (start < 0) return text;
  const builder = newBuilder(textLength(text));
  let captures = UNDEFINED;
  if (!isFunction(replacement) && hasPatterns(replacement)) {
    captures = newArray(0, 1);
    push(captures, needle);
  }
  let done = 0;
  while (start >= 0) {
    appendSlice(builder, text, done, start);
    if (isFunction(replacement)) {
      appendText(builder, toText(invoke(replacement, UNDEFINED, 3, needle, tag(start), text)));
    } else if (captures === UNDEFINED) {
      appendText(builder, replacement);
    } else {
      appendSubstitution(builder, replacement, text, start, captures, UNDEFINED);
    }
    done = start + textLength(needle);
    start = isAll ? findText(text, needle, max(done, start + 1)) : -1;
  }
  appendSlice(builder, text, done, textLength(text));
  return builtText(builder);
}
