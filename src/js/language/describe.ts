// Values as V8 shows them in error messages. Nothing here runs the user's code.

import { toText } from "../kernel/conversion";
import { ABSENT, ownAttributes, ownValue } from "../kernel/own";
import { isArray } from "../layout/array";
import { declaredName } from "../layout/call";
import { Attribute, isPrivateSymbol, prototypeOf, symbolDescription } from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { Key, Thing, Value } from "../layout/types";
import { hasKind, isFunction, isObject, Kind } from "../layout/value";

/** The value of a property, own or inherited, or undefined if it is an accessor. */
export function peek(object: Thing, key: Key): Value {
  for (let holder = object; holder !== null; holder = prototypeOf(holder)) {
    const attributes = ownAttributes(holder, key);
    if (attributes === ABSENT) continue;
    return (attributes & Attribute.Accessor) === 0 ? ownValue(holder, key) : undefined;
  }
  return undefined;
}

function peekText(object: Thing, key: Key): string {
  const value = peek(object, key);
  return typeof value === "string" ? value : "";
}

export function joinNameAndMessage(name: string, message: string): string {
  return name === "" || message === "" ? `${name}${message}` : `${name}: ${message}`;
}

export function describeError(error: Thing): string {
  return joinNameAndMessage(peekText(error, "name"), peekText(error, "message"));
}

export function describeSymbol(symbol: Key): string {
  const description = symbolDescription(symbol) ?? "";
  return isPrivateSymbol(symbol) ? description : `Symbol(${description})`;
}

/** A function's source text is not kept, so it is shown as a built-in would be. */
export function describeFunction(callee: Thing): string {
  return `function ${declaredName(callee)}() { [native code] }`;
}

export function describe(value: Value): string {
  if (!isObject(value)) return hasKind(value, Kind.Symbol) ? describeSymbol(value) : toText(value);
  if (isFunction(value)) return describeFunction(value);
  if (hasKind(value, Kind.Error)) return describeError(value);
  const maker = peek(value, "constructor");
  const name = isFunction(maker) ? peekText(maker, "name") : "";
  const usual = peek(intrinsicPrototype(Intrinsic.Object), "toString");
  if (name !== "" && peek(value, "toString") === usual) return `#<${name}>`;
  return `[object ${peekText(value, Symbol.toStringTag) || (isArray(value) ? "Array" : "Object")}]`;
}

/** How V8 shows a value that has no source text to quote: `number 5`, `object null`, `object`. */
export function describeTyped(value: Value): string {
  if (typeof value === "string") return `string "${value}"`;
  const isShown = value === null || typeof value === "number" || typeof value === "boolean";
  return isShown ? `${typeof value} ${value}` : typeof value;
}
