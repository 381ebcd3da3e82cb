// Numbers, booleans and strings on their way into AssemblyScript, and wide integers on their way out.
// `subject` names the argument, for an error.

import { isText } from "../../layout/text";
import { Value } from "../../layout/types";
import { isBoolean, isNumber, isSmall, TRUE, UNDEFINED, untag } from "../../layout/value";
import { WIDE_MINUS_ZERO } from "../../layout/wide";
import { bigintOfInteger, bigintOfUnsigned, lowBitsOfBigint } from "../bigint";
import { isNegativeBigint, limbCount } from "../bigint/block";
import { isBigint } from "../conversion";
import { ErrorKind, throwError } from "../exceptions";
import { numberToText } from "../number-to-text";
import { box, doubleOf, NOT_SAFE, safeIntegerOf, widen, wideOfInteger } from "../numbers";
import { toAssemblyString } from "../text-border";

const MAX_SAFE: i64 = (1 << 53) - 1;

export function throwMismatch(value: Value, subject: string, wanted: string): void {
  const message = `${subject} must be ${wanted}, not ${value === UNDEFINED ? "%" : "the @"}`;
  throwError(ErrorKind.Type, message, value, UNDEFINED);
}

function throwOutOfRange(value: Value, subject: string, wanted: string): void {
  throwError(ErrorKind.Range, `${subject} must be ${wanted}, not %`, value, UNDEFINED);
}

function shown(integer: i64): string {
  return toAssemblyString(numberToText(wideOfInteger(integer)));
}

function takeSafeInteger(value: Value, subject: string, least: i64, most: i64): i64 {
  if (!isNumber(value)) throwMismatch(value, subject, "a number");
  const number = widen(value);
  const integer = number === WIDE_MINUS_ZERO ? 0 : safeIntegerOf(number);
  if (integer === NOT_SAFE || integer < least || integer > most) {
    throwOutOfRange(value, subject, `a whole number from ${shown(least)} to ${shown(most)}`);
  }
  return integer;
}

/** For a type of up to 32 bits. */
export function takeInteger(value: Value, subject: string, least: i64, most: i64): i32 {
  const small = untag(value);
  if (isSmall(value) && small >= <i32>least && small <= <i32>min<i64>(most, i32.MAX_VALUE)) {
    return small;
  }
  return <i32>takeSafeInteger(value, subject, least, most);
}

export function takeLong(value: Value, subject: string, isSigned: bool): i64 {
  if (isSmall(value) && isSigned) return untag(value);
  if (!USES_BIGINT || !isBigint(value)) {
    return takeSafeInteger(value, subject, isSigned ? -MAX_SAFE : 0, MAX_SAFE);
  }
  const bits = lowBitsOfBigint(value);
  if (limbCount(value) > 2 || isNegativeBigint(value) !== (isSigned && bits < 0)) {
    throwOutOfRange(value, subject, isSigned ? "within an i64" : "within a u64");
  }
  return bits;
}

export function takeDouble(value: Value, subject: string): f64 {
  if (!isNumber(value)) throwMismatch(value, subject, "a number");
  return doubleOf(widen(value));
}

export function takeBoolean(value: Value, subject: string): bool {
  if (!isBoolean(value)) throwMismatch(value, subject, "a boolean");
  return value === TRUE;
}

export function takeString(value: Value, subject: string): string {
  if (!isText(value)) throwMismatch(value, subject, "a string");
  return toAssemblyString(value);
}

/** A number if that is exact, and else a BigInt. */
export function giveLong(bits: i64, isSigned: bool): Value {
  const isSafe = <u64>(isSigned ? abs(bits) : bits) <= <u64>MAX_SAFE;
  if (isSafe) return box(wideOfInteger(bits));
  return isSigned ? bigintOfInteger(bits) : bigintOfUnsigned(bits);
}
