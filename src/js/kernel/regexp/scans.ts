// The loops of `match`, `split` and `replace` over the matches of a regular expression.

import { lengthOf } from "../../layout/array";
import { Flag } from "../../layout/regexp";
import { textLength } from "../../layout/text";
import { List, Text, Thing, Value } from "../../layout/types";
import { isFunction, NULL, tag, UNDEFINED } from "../../layout/value";
import { newArray, push } from "../arrays";
import { toText } from "../conversion";
import { callWithList } from "../functions";
import { appendSlice, appendText, builtText, newBuilder } from "../strings/builder";
import { appendSubstitution, hasPatterns } from "../strings/replace";
import { sliceText } from "../text";
import { captureCount, captureList, captureText, namedGroups } from "./results";
import {
  advance,
  captureEnd,
  captureStart,
  execute,
  hasFlag,
  nextStart,
  searchFrom,
  searchOn,
  setLastIndex,
} from "./search";

/** An array of strings, or null. */
export function allMatches(regexp: Thing, text: Text): Value {
  setLastIndex(regexp, 0);
  if (!searchOn(regexp, text, 0)) return NULL;
  const matches = newArray(0, 0);
  do push(matches, captureText(regexp, text, 0));
  while (searchOn(regexp, text, nextStart(regexp, text)));
  return matches;
}

export function splitAtMatches(regexp: Thing, text: Text, limit: i32): List {
  const pieces = newArray(0, 0);
  const length = textLength(text);
  if (limit === 0 || (length === 0 && searchFrom(regexp, text, 0, true))) return pieces;
  let done = 0;
  let from = 0;
  while (from < length && searchFrom(regexp, text, from, false)) {
    if (captureStart(regexp, 0) === length) break;
    if (captureEnd(regexp, 0) === done) {
      from = advance(regexp, text, from);
      continue;
    }
    push(pieces, sliceText(text, done, captureStart(regexp, 0)));
    for (let i = 1; i < captureCount(regexp) && lengthOf(pieces) < limit; i++) {
      push(pieces, captureText(regexp, text, i));
    }
    if (lengthOf(pieces) === limit) return pieces;
    done = captureEnd(regexp, 0);
    from = done;
  }
  push(pieces, sliceText(text, done, length));
  return pieces;
}

function appendReplacement(builder: Value, regexp: Thing, text: Text, replacement: Value): void {
  const start = captureStart(regexp, 0);
  const captures = captureList(regexp, text, 3);
  const groups = namedGroups(regexp, captures);
  if (!isFunction(replacement)) {
    appendSubstitution(builder, replacement, text, start, captures, groups);
    return;
  }
  push(captures, tag(start));
  push(captures, text);
  if (groups !== UNDEFINED) push(captures, groups);
  appendText(builder, toText(callWithList(replacement, UNDEFINED, captures)));
}

/** `replacement` is a function, which may use the same regular expression, or a string. */
export function replaceMatches(regexp: Thing, text: Text, replacement: Value): Text {
  const isGlobal = hasFlag(regexp, Flag.Global);
  if (isGlobal) setLastIndex(regexp, 0);
  if (!(isGlobal ? searchOn(regexp, text, 0) : execute(regexp, text))) return text;
  const isPlain = !isFunction(replacement) && !hasPatterns(replacement);
  const builder = newBuilder(textLength(text));
  let done = 0;
  let from = 0;
  do {
    appendSlice(builder, text, done, captureStart(regexp, 0));
    done = captureEnd(regexp, 0);
    from = nextStart(regexp, text);
    if (isPlain) appendText(builder, replacement);
    else appendReplacement(builder, regexp, text, replacement);
  } while (isGlobal && searchOn(regexp, text, from));
  appendSlice(builder, text, done, textLength(text));
  return builtText(builder);
}
