// Making typed arrays: from a constructor's arguments, and as the results of methods.

import { convertElements } from "../../kernel/array/callbacks";
import { construct, isConstructor } from "../../kernel/functions";
import { addOwn } from "../../kernel/own";
import { isBare } from "../../kernel/reflection";
import { copyTyped } from "../../kernel/typed-array/ranges";
import { bufferBytes, newBufferView, newTypedArray } from "../../kernel/typed-array/storage";
import { elementShift } from "../../kernel/typed-elements";
import { toLength } from "../../language/checks";
import { describe } from "../../language/describe";
import { isPlainArray, isTypedArray, lengthOf } from "../../layout/array";
import { prototypeOf } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { hasKind, isNullish, isObject, Kind, kindOf } from "../../layout/value";
import { speciesOf } from "../array/creation";
import { collectItems } from "../array/sources";
import { affordable, toIndex } from "./buffer";

/** In the order of their kinds. */
const NAMES = [
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
  "BigUint64Array",
];

export function nameOfKind(kind: Kind): string {
  return NAMES[kind - Kind.Int8Array];
}

export function requireTyped(value: Value): Thing {
  if (isTypedArray(value)) return value;
  throw new TypeError("this is not a typed array.");
}

export function requireSameContent(first: Kind, second: Kind): void {
  if (first >= Kind.BigInt64Array === second >= Kind.BigInt64Array) return;
  throw new TypeError("Cannot mix BigInt and other types, use explicit conversions");
}

function throwBadLength(length: Value): never {
  throw new RangeError(`Invalid typed array length: ${describe(length)}`);
}

function throwMisfit(subject: string, kind: Kind): never {
  const size = 1 << elementShift(kind);
  throw new RangeError(`${subject} of ${nameOfKind(kind)} should be a multiple of ${size}`);
}

function newOnBuffer(
  prototype: Thing,
  kind: Kind,
  buffer: Thing,
  start: Value,
  length: Value,
): Thing {
  const size = 1 << elementShift(kind);
  const offset = toIndex(start);
  if (offset >= 0 && offset % size !== 0) throwMisfit("start offset", kind);
  const available = bufferBytes(buffer) - offset;
  if (offset >= 0 && length === undefined && available % size !== 0) {
    throwMisfit("byte length", kind);
  }
  if (offset < 0 || (length === undefined && available < 0)) {
    throw new RangeError(`Start offset ${describe(start)} is outside the bounds of the buffer`);
  }
  const count = length === undefined ? available / size : toIndex(length);
  if (count < 0 || count * size > available) throwBadLength(length);
  return newBufferView(prototype, kind, buffer, offset, count);
}

/** An iterable's items as an array. Anything else is taken to be like an array already. */
export function toArrayLike(source: Value): Value {
  if (isPlainArray(source) || (!isNullish(source) && isNullish(source[Symbol.iterator])))
    return source;
  return collectItems(Array, source, undefined, undefined);
}

export function newFromArguments(
  prototype: Thing,
  kind: Kind,
  source: Value,
  start: Value,
  length: Value,
): Thing {
  if (hasKind(source, Kind.ArrayBuffer)) return newOnBuffer(prototype, kind, source, start, length);
  if (!isObject(source)) {
    const count = toIndex(source);
    if (count < 0) throwBadLength(source);
    return newTypedArray(prototype, kind, affordable(count));
  }
  if (isTypedArray(source)) {
    requireSameContent(kind, kindOf(source));
    const copy = newTypedArray(prototype, kind, lengthOf(source));
    copyTyped(copy, 0, source, 0, lengthOf(source));
    return copy;
  }
  const items = toArrayLike(source);
  const count = affordable(toLength(items.length));
  return convertElements(newTypedArray(prototype, kind, count), items, count, undefined, undefined);
}

export function newOfClass(maker: Value, length: number): Thing {
  if (!isConstructor(maker)) throw new TypeError(`${describe(maker)} is not a constructor`);
  const result = requireTyped(construct(maker, maker, 1, length, undefined, undefined));
  if (lengthOf(result) >= length) return result;
  throw new TypeError("Derived TypedArray constructor created an array which was too small");
}

/** By kind. Each class that is linked puts its own here. */
const prototypes: Thing[] = [];

export function registerKind(kind: Kind, prototype: Thing): void {
  prototypes[kind - Kind.Int8Array] = prototype;
  addOwn(prototype, "BYTES_PER_ELEMENT", 1 << elementShift(kind), 0);
}

/** The prototype of the built-in class that an array is of, or that its class extends. */
export function builtInPrototypeOf(array: Thing): Thing {
  return prototypes[kindOf(array) - Kind.Int8Array];
}

/** Zeros, of the subclass that `original` has if it has one. */
export function newResult(original: Thing, length: number): Thing {
  const usual = builtInPrototypeOf(original);
  if (prototypeOf(original) === usual && isBare(original))
    return newTypedArray(usual, kindOf(original), length);
  const result = newOfClass(speciesOf(original, usual.constructor), length);
  requireSameContent(kindOf(original), kindOf(result));
  return result;
}
