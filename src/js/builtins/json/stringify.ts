// `JSON.stringify`. Programs use it for keys and deep copies, so it writes straight into one buffer.

import { pop, push } from "../../kernel/arrays";
import { keyToValue, toKey, toText } from "../../kernel/conversion";
import { call1, call2 } from "../../kernel/functions";
import { appendQuoted } from "../../kernel/json/strings";
import { Listing, ownKeys } from "../../kernel/keys";
import { clampedPosition } from "../../kernel/strings/arguments";
import { appendText, builtText, newBuilder } from "../../kernel/strings/builder";
import { relativeSlice } from "../../kernel/strings/pieces";
import { repeatText } from "../../kernel/strings/repeat";
import { isArray, lengthOf } from "../../layout/array";
import { slot } from "../../layout/object";
import { Key, List, Text, Thing, Value } from "../../layout/types";
import { hasKind, isObject, isSmall, Kind } from "../../layout/value";
import { throwCircular } from "./circular";

const MAX_GAP = 10;
const EXPECTED_LENGTH = 32;

interface Writer {
  readonly builder: Value;
  readonly replacer: Thing | undefined;
  /** The only keys to write, if the replacer was an array. */
  readonly chosenKeys: Key[] | undefined;
  readonly gap: Text;
  /** The key and the value of each object that is being written, from the outermost on. */
  readonly trail: Value[];
}

function unwrapped(value: Value): Value {
  if (!hasKind(value, Kind.Wrapper)) return value;
  const inside = slot(value, 0);
  if (typeof inside === "number") return +value;
  if (typeof inside === "string") return toText(value);
  return typeof inside === "symbol" ? value : inside;
}

/** What to write for `holder[key]`, or undefined for nothing. */
function prepared(writer: Writer, holder: Thing, key: Key): Value {
  let value = holder[key];
  if (isObject(value) || typeof value === "bigint") {
    const method = value.toJSON;
    if (typeof method === "function") value = call1(method, value, keyToValue(key));
  }
  if (writer.replacer !== undefined) value = call2(writer.replacer, holder, keyToValue(key), value);
  return typeof value === "function" || typeof value === "symbol" ? undefined : unwrapped(value);
}

function breakLine(writer: Writer, depth: number): void {
  if (writer.gap !== "") appendText(writer.builder, `\n${repeatText(writer.gap, depth)}`);
}

function writeMembers(writer: Writer, object: Thing, depth: number): void {
  const { builder } = writer;
  const keys = isArray(object)
    ? undefined
    : (writer.chosenKeys ?? ownKeys(object, Listing.Strings));
  const count = lengthOf(keys ?? object);
  let isEmpty = true;
  appendText(builder, keys === undefined ? "[" : "{");
  for (let i = 0; i < count; i++) {
    const key = keys === undefined ? i : keys[i];
    const value = prepared(writer, object, key);
    if (value === undefined && keys !== undefined) continue;
    if (!isEmpty) appendText(builder, ",");
    isEmpty = false;
    breakLine(writer, depth);
    if (keys !== undefined) {
      appendQuoted(builder, keyToValue(key));
      appendText(builder, writer.gap === "" ? ":" : ": ");
    }
    write(writer, key, value ?? null);
  }
  if (!isEmpty) breakLine(writer, depth - 1);
  appendText(builder, keys === undefined ? "]" : "}");
}

function write(writer: Writer, key: Key, value: Value): void {
  if (isObject(value)) {
    const { trail } = writer;
    for (let i = 1; i < lengthOf(trail); i += 2) {
      if (trail[i] === value) throwCircular(trail, i, key);
    }
    push(trail, key);
    writeMembers(writer, value, push(trail, value) >> 1);
    pop(trail);
    pop(trail);
  } else if (typeof value === "string") {
    appendQuoted(writer.builder, value);
  } else if (typeof value === "bigint") {
    throw new TypeError("Do not know how to serialize a BigInt");
  } else {
    const isWritable = isSmall(value) || (value > -Infinity && value < Infinity);
    appendText(writer.builder, isWritable ? toText(value) : "null");
  }
}

function listKeys(replacer: List): Key[] {
  const keys: Key[] = [];
  for (let i = 0; i < lengthOf(replacer); i++) {
    const item = replacer[i];
    const inside = hasKind(item, Kind.Wrapper) ? slot(item, 0) : item;
    if (typeof inside !== "string" && typeof inside !== "number") continue;
    const key = toKey(toText(item));
    let place = 0;
    while (place < lengthOf(keys) && keys[place] !== key) place++;
    keys[place] = key;
  }
  return keys;
}

function gapOf(space: Value): Text {
  if (typeof space === "number") return repeatText(" ", clampedPosition(space, MAX_GAP, 0));
  return typeof space === "string" ? relativeSlice(space, 0, MAX_GAP) : "";
}

export function stringify(whole: Value, replacer: Value, space: Value): Text | undefined {
  const writer: Writer = {
    builder: newBuilder(EXPECTED_LENGTH),
    replacer: typeof replacer === "function" ? replacer : undefined,
    chosenKeys: isArray(replacer) ? listKeys(replacer) : undefined,
    gap: gapOf(unwrapped(space)),
    trail: [],
  };
  const value = prepared(writer, { "": whole }, "");
  if (value === undefined) return undefined;
  write(writer, "", value);
  return builtText(writer.builder);
}
