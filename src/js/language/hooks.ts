// The functions that the kernel calls. Every program links them, and all that they name.

import { ErrorKind } from "../kernel/exceptions";
import { call0, call1 } from "../kernel/functions";
import { sliceText } from "../kernel/text";
import { Hook, setHook } from "../layout/roots";
import { codeAt, textLength } from "../layout/text";
import { Thing, Value } from "../layout/types";
import { hasKind, isFunction, isNullish, isObject, Kind } from "../layout/value";
import { describe, describeError, describeTyped } from "./describe";

const PERCENT_SIGN = 0x25;
const AT_SIGN = 0x40;

export function installHooks(): void {
  setHook(Hook.MakeError, makeError);
  setHook(Hook.ToPrimitive, convertToPrimitive);
  setHook(Hook.DescribeUncaught, describeUncaught);
}

function fill(template: string, first: Value, second: Value): string {
  for (let index = 0; index < textLength(template); index++) {
    const code = codeAt(template, index);
    if (code !== PERCENT_SIGN && code !== AT_SIGN) continue;
    const shown = code === AT_SIGN ? `${typeof first} '${describe(first)}'` : describe(first);
    const rest = sliceText(template, index + 1, textLength(template));
    return `${sliceText(template, 0, index)}${shown}${fill(rest, second, undefined)}`;
  }
  return template;
}

function makeError(kind: ErrorKind, template: string, first: Value, second: Value): Error {
  const message = fill(template, first, second);
  if (kind === ErrorKind.Type) return new TypeError(message);
  if (kind === ErrorKind.Range) return new RangeError(message);
  return kind === ErrorKind.Reference ? new ReferenceError(message) : new SyntaxError(message);
}

function convertToPrimitive(object: Thing, hint: string): Value {
  const method = object[Symbol.toPrimitive];
  if (isNullish(method)) return convertOrdinarily(object, hint);
  if (!isFunction(method)) throw new TypeError(`${describeTyped(method)} is not a function`);
  return requirePrimitive(call1(method, object, hint));
}

/** What conversion does for an object that has no `Symbol.toPrimitive`. */
export function convertOrdinarily(object: Thing, hint: string): Value {
  const result = convertBy(object, hint === "string" ? "toString" : "valueOf");
  if (!isObject(result)) return result;
  return requirePrimitive(convertBy(object, hint === "string" ? "valueOf" : "toString"));
}

function convertBy(object: Thing, name: string): Value {
  const method = object[name];
  return isFunction(method) ? call0(method, object) : object;
}

function requirePrimitive(value: Value): Value {
  if (isObject(value)) throw new TypeError("Cannot convert object to primitive value");
  return value;
}

function describeUncaught(thrown: Value): string {
  return hasKind(thrown, Kind.Error) ? describeError(thrown) : `Uncaught ${describe(thrown)}`;
}
