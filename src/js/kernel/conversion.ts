// JavaScript's conversions between types.

import { invoke } from "../layout/call";
import { emptyText, minusZeroBox, Name, nameText, nanBox } from "../layout/image";
import { Hook, hook } from "../layout/roots";
import { codeAt, isText, isTextKind, textLength } from "../layout/text";
import { Key, Text, Value, WideNumber } from "../layout/types";
import {
  FALSE,
  fitsSmall,
  hasKind,
  isBlock,
  isBoolean,
  isObject,
  isSmall,
  Kind,
  kindOf,
  NULL,
  TRUE,
  tag,
  UNDEFINED,
  untag,
} from "../layout/value";
import { unbox, WIDE_NAN } from "../layout/wide";
import { bigintToText, isZeroBigint } from "./bigint";
import { smallToText } from "./concatenation";
import { throwTypeError } from "./exceptions";
import { numberToText } from "./number-to-text";
import { int32Of } from "./numbers";
import { textToNumber } from "./text-to-number";

const ZERO = 0x30;
const MINUS = 0x2d;
const MAX_SMALL_CHARACTERS = 11;

export function isBigint(value: Value): bool {
  return USES_BIGINT && hasKind(value, Kind.BigInt);
}

export function isTruthy(value: Value): bool {
  if (!isBlock(value)) return isSmall(value) ? value !== tag(0) : value === TRUE;
  if (isBigint(value)) return !isZeroBigint(value);
  return value !== emptyText() && value !== nanBox() && value !== minusZeroBox();
}

/** `hint` is `Name.Default`, `Name.number` or `Name.string`. */
export function toPrimitive(value: Value, hint: Name): Value {
  if (!isObject(value)) return value;
  return invoke(hook(Hook.ToPrimitive), UNDEFINED, 2, value, nameText(hint), UNDEFINED);
}

export function toNumber(value: Value): WideNumber {
  if (isSmall(value)) return <i64>untag(value);
  if (!isBlock(value)) return value === UNDEFINED ? WIDE_NAN : <i64>(value === TRUE);
  const kind = kindOf(value);
  if (kind === Kind.Number) return unbox(value);
  if (isTextKind(kind)) return textToNumber(value);
  if (kind === Kind.Symbol) throwTypeError("Cannot convert a Symbol value to a number", value);
  if (isBigint(value)) throwTypeError("Cannot convert a BigInt value to a number", value);
  return toNumber(toPrimitive(value, Name.number));
}

export function toInt32(value: Value): i32 {
  return isSmall(value) ? untag(value) : int32Of(toNumber(value));
}

export function toText(value: Value): Text {
  if (isSmall(value)) return smallToText(untag(value));
  if (value === UNDEFINED) return nameText(Name.undefined);
  if (value === NULL) return nameText(Name.null);
  if (isBoolean(value)) return nameText(value === FALSE ? Name.False : Name.True);
  const kind = kindOf(value);
  if (isTextKind(kind)) return value;
  if (kind === Kind.Number) return numberToText(unbox(value));
  if (kind === Kind.Symbol) throwTypeError("Cannot convert a Symbol value to a string", value);
  if (isBigint(value)) return bigintToText(value, 10);
  return toText(toPrimitive(value, Name.string));
}

/** What concatenation takes: a string, or a small integer as it is. */
export function toPart(value: Value): Value {
  return isSmall(value) || isText(value) ? value : toText(value);
}

export function toKey(value: Value): Key {
  if (isSmall(value)) return value;
  if (isText(value)) return keyOfText(value);
  const primitive = toPrimitive(value, Name.string);
  return hasKind(primitive, Kind.Symbol) ? primitive : keyOfText(toText(primitive));
}

/** The small integer that a string spells in the usual way, or else the string. */
function keyOfText(text: Text): Key {
  const length = textLength(text);
  if (length === 0 || length > MAX_SMALL_CHARACTERS) return text;
  const start = <i32>(codeAt(text, 0) === MINUS);
  if (start === length || (length > 1 && codeAt(text, start) === ZERO)) return text;
  let magnitude: i32 = 0;
  for (let i = start; i < length; i++) {
    const digit = codeAt(text, i) - ZERO;
    if (<u32>digit > 9 || magnitude > 107374182) return text;
    magnitude = magnitude * 10 + digit;
  }
  const integer = start === 0 ? magnitude : -magnitude;
  return fitsSmall(integer) ? tag(integer) : text;
}

/** A key as JavaScript shows it: a string or a symbol. */
export function keyToValue(key: Key): Value {
  return isSmall(key) ? smallToText(untag(key)) : key;
}

export function typeOf(value: Value): Text {
  return nameText(typeName(value));
}

export function typeName(value: Value): Name {
  if (isSmall(value)) return Name.number;
  if (value === UNDEFINED) return Name.undefined;
  if (!isBlock(value)) return isBoolean(value) ? Name.boolean : Name.object;
  const kind = kindOf(value);
  if (kind >= Kind.Object) return kind === Kind.Function ? Name.Function : Name.object;
  if (isTextKind(kind)) return Name.string;
  if (kind === Kind.Number) return Name.number;
  return kind === Kind.Symbol ? Name.symbol : Name.bigint;
}
