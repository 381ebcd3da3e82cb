// A value is 32 bits. With the lowest bit set it is a 31-bit integer. With the low bits 10 it is
// one of the constants below. Otherwise it is the address of a block, whose id gives its kind.

import { FIRST_LEAF_ID, HEADER_BYTES } from "../../runtime/block";
import { allocate, allocateUncleared } from "../../runtime/heap";
import { Value } from "./types";

/** A missing element, or a variable before its declaration. JavaScript never holds it. */
export const HOLE: Value = 0;
export const UNDEFINED: Value = 2;
export const NULL: Value = 6;
export const FALSE: Value = 10;
export const TRUE: Value = 14;
/** What a cursor gives after its last item. Only built-ins hold it. */
export const DONE: Value = 18;

/** The low byte of a block's id. From `View` on, the collector takes every word for a value. */
export enum Kind {
  Text = 0x00,
  WideText = 0x01,
  Number = 0x02,
  BigInt = 0x03,
  /** Raw memory. It is never a JavaScript value, but a built-in may hold it. */
  Bytes = 0x04,
  View = 0x40,
  WideView = 0x41,
  Symbol = 0x42,
  /** A row of values: elements, a shape, a table, a cell. Never a JavaScript value either. */
  Slots = 0x44,
  Object = 0x48,
  Function = 0x49,
  /** An array with the usual prototype, and no property but its elements and its length. */
  Array = 0x4a,
  SpecialArray = 0x4b,
  Map = 0x4c,
  Set = 0x4d,
  WeakMap = 0x4e,
  WeakSet = 0x4f,
  /** Slot 0 holds the site at which it was made. */
  Error = 0x50,
  /** Slot 0 holds a primitive. */
  Wrapper = 0x51,
  Arguments = 0x52,
  RegExp = 0x53,
  Date = 0x54,
  Promise = 0x55,
  Generator = 0x56,
  AsyncGenerator = 0x57,
  Iterator = 0x58,
  ArrayBuffer = 0x59,
  DataView = 0x5a,
  /** Slot 0 holds an AssemblyScript object. */
  Foreign = 0x5b,
  WeakRef = 0x5c,
  Int8Array = 0x60,
  Uint8Array = 0x61,
  Uint8ClampedArray = 0x62,
  Int16Array = 0x63,
  Uint16Array = 0x64,
  Int32Array = 0x65,
  Uint32Array = 0x66,
  Float32Array = 0x67,
  Float64Array = 0x68,
  BigInt64Array = 0x69,
  BigUint64Array = 0x6a,
}

const SMALL_LIMIT: i32 = 1 << 30;

export function isSmall(value: Value): bool {
  return (value & 1) !== 0;
}

export function areSmall(a: Value, b: Value): bool {
  return (a & b & 1) !== 0;
}

export function fitsSmall(integer: i32): bool {
  return integer + SMALL_LIMIT >= 0;
}

export function tag(integer: i32): Value {
  return <usize>((integer << 1) + 1);
}

export function untag(value: Value): i32 {
  return <i32>value >> 1;
}

export function isBlock(value: Value): bool {
  return (value & 3) === 0;
}

/** `block` must be one. */
export function kindOf(block: Value): Kind {
  return <Kind>load<u8>(block - HEADER_BYTES);
}

export function setKind(block: Value, kind: Kind): void {
  store<u8>(block - HEADER_BYTES, kind);
}

export function hasKind(value: Value, kind: Kind): bool {
  return isBlock(value) && kindOf(value) === kind;
}

/** Functions are objects too. */
export function isObject(value: Value): bool {
  return isBlock(value) && kindOf(value) >= Kind.Object;
}

export function isFunction(value: Value): bool {
  return hasKind(value, Kind.Function);
}

export function isNumber(value: Value): bool {
  return isSmall(value) || hasKind(value, Kind.Number);
}

export function isUndefined(value: Value): bool {
  return value === UNDEFINED;
}

export function isNullish(value: Value): bool {
  return (value | 4) === NULL;
}

export function isBoolean(value: Value): bool {
  return (value | 4) === TRUE;
}

export function tagBoolean(truth: bool): Value {
  return FALSE + ((<usize>truth) << 2);
}

export function doneMark(): Value {
  return DONE;
}

export function isDone(value: Value): bool {
  return value === DONE;
}

export function payloadBytes(block: Value): usize {
  return load<u32>(block - 4);
}

export function word(block: usize, index: i32): Value {
  return load<usize>(block + ((<usize>index) << 2));
}

export function setWord(block: usize, index: i32, value: Value): void {
  store<usize>(block + ((<usize>index) << 2), value);
}

/** A block of holes, or of zeros. Its first word must never be left 0 if JavaScript is to hold it. */
export function newBlock(kind: Kind, bytes: usize): Value {
  return allocate(bytes, FIRST_LEAF_ID + kind);
}

/** The caller fills every word before anything else is allocated. */
export function newUnclearedBlock(kind: Kind, bytes: usize): Value {
  return allocateUncleared(bytes, FIRST_LEAF_ID + kind);
}

/** The lowering replaces these two with the processor's overflow flag. */
export function sumOverflows(a: i32, b: i32): bool {
  return ((a ^ (a + b)) & (b ^ (a + b))) < 0;
}

export function differenceOverflows(a: i32, b: i32): bool {
  return ((a ^ b) & (a ^ (a - b))) < 0;
}
