// The checks and conversions that built-ins apply to their arguments.

import { newArray, push } from "../kernel/arrays";
import { Thing, Value } from "../layout/types";
import { hasKind, isFunction, isNullish, isObject, isSmall, Kind } from "../layout/value";
import { describe } from "./describe";

const MAX_LENGTH = 9007199254740991;

export function requireCallable(value: Value): void {
  if (!isFunction(value)) throw new TypeError(`${describe(value)} is not a function`);
}

/** `method` is a full name, such as "Map.prototype.get". */
export function throwIncompatible(receiver: Value, method: string): never {
  throw new TypeError(`Method ${method} called on incompatible receiver ${describe(receiver)}`);
}

export function requireKind(receiver: Value, kind: Kind, method: string): void {
  if (!hasKind(receiver, kind)) throwIncompatible(receiver, method);
}

export function requireObject(value: Value, method: string): void {
  if (!isObject(value)) throw new TypeError(`${method} called on non-object`);
}

export function requireCoercible(value: Value, method: string): void {
  if (isNullish(value)) throw new TypeError(`${method} called on null or undefined`);
}

/** A function, or undefined if the property is null or undefined. */
export function getMethod(target: Value, key: Value): Value {
  const method = target[key];
  if (isNullish(method)) return undefined;
  requireCallable(method);
  return method;
}

export function toIntegerOrInfinity(value: Value): number {
  return isSmall(value) ? value : Math.trunc(+value) || 0;
}

export function toLength(value: Value): number {
  return Math.min(Math.max(toIntegerOrInfinity(value), 0), MAX_LENGTH);
}

/** From 0 to `length`. A negative value counts from the end, and undefined gives `fallback`. */
export function relativeIndex(value: Value, length: number, fallback: number): number {
  if (value === undefined) return fallback;
  const index = toIntegerOrInfinity(value);
  return index < 0 ? Math.max(index + length, 0) : Math.min(index, length);
}

/** A new array without holes, as `callWithList` takes. */
export function listFromArrayLike(source: Thing): Value[] {
  requireObject(source, "CreateListFromArrayLike");
  const length = toLength(source.length);
  if (!isSmall(length)) throw new RangeError("Invalid array length");
  const list = newArray(0, length);
  for (let index = 0; index < length; index++) push(list, source[index]);
  return list;
}
