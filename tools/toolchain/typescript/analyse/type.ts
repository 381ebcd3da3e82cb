// What is proven about a value: which kinds it may be, and for integers their range. Hints ride along.
// They prove nothing, and only choose which case the code tests for first.

import type { Operation, Primitive } from "../ir/nodes.js";

export const KIND = {
  undefined: 1,
  null: 2,
  boolean: 4,
  /** From `min` to `max`. Never -0. */
  integer: 8,
  /** Any other number. */
  double: 16,
  text: 32,
  symbol: 64,
  bigint: 128,
  array: 256,
  typedArray: 512,
  object: 1024,
};

export const NUMBERS = KIND.integer | KIND.double;
export const OBJECTS = KIND.array | KIND.typedArray | KIND.object;

/** The typed arrays whose elements are read inline, in the order of the kernel's `Kind`. */
export const TYPED_ARRAYS = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float32",
  "Float64",
].map((name) => `${name}Array`);

/** The low bits of the hints stand for `TYPED_ARRAYS`. */
export const HINT = { typedArrays: 511, wide: 512, text: 1024 };

export interface Type {
  kinds: number;
  min: number;
  max: number;
  /** It is a small number, or has come from one by steps of one or two. */
  isCount: boolean;
  hints: number;
  /** The array and object literals that it may be, and whether it may be any other object. */
  literals?: Operation[];
  isOpen?: boolean;
}

export const SMALL = 2 ** 30;
export const INT32 = 2 ** 31;
export const WIDE = 2 ** 51;
const COUNT_START = 2 ** 24;

export const NOTHING: Type = { kinds: 0, min: WIDE, max: -WIDE, isCount: true, hints: 0 };

export function ofKinds(kinds: number, hints = 0): Type {
  const isOpen = (kinds & OBJECTS) !== 0;
  if (!(kinds & KIND.integer)) return { ...NOTHING, kinds, hints, isOpen };
  return { kinds, min: -WIDE, max: WIDE - 1, isCount: false, hints, isOpen };
}

export const ANY = ofKinds(2047);
export const NUMBER = ofKinds(NUMBERS);
export const BOOLEAN = ofKinds(KIND.boolean);
export const TEXT = ofKinds(KIND.text, HINT.text);

/** Integers, or any number if they may not fit a wide value. */
export function integers(min: number, max: number): Type {
  if (!(min >= -WIDE && max < WIDE)) return NUMBER;
  const isCount = min >= -COUNT_START && max <= COUNT_START;
  return { kinds: KIND.integer, min: min + 0, max: max + 0, isCount, hints: 0 };
}

export const SIGNED = integers(-INT32, INT32 - 1);
export const UNSIGNED = integers(0, 2 * INT32 - 1);
export const LENGTH: Type = { ...integers(0, SMALL - 1), isCount: true };

export function typeOfConstant(value: Primitive): Type {
  if (typeof value === "string") return TEXT;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value !== "number") return ofKinds(value === null ? KIND.null : KIND.undefined);
  if (!Number.isInteger(value) || Object.is(value, -0)) return ofKinds(KIND.double);
  return integers(value, value);
}

export function union(a: Type, b: Type): Type {
  return {
    kinds: a.kinds | b.kinds,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    isCount: a.isCount && b.isCount,
    hints: a.hints | b.hints,
    literals:
      a.literals && b.literals
        ? [...new Set([...a.literals, ...b.literals])]
        : (a.literals ?? b.literals),
    isOpen: a.isOpen || b.isOpen,
  };
}

export function sameType(a: Type, b: Type): boolean {
  const haveRange = a.min === b.min && a.max === b.max && a.isCount === b.isCount;
  const haveObjects = !a.isOpen === !b.isOpen && a.literals?.length === b.literals?.length;
  return a.kinds === b.kinds && a.hints === b.hints && haveRange && haveObjects;
}

export function hinted(type: Type, hints: number): Type {
  return hints ? { ...type, hints: type.hints | hints } : type;
}

/** Whether it is always one of these kinds. */
export function is(type: Type, kinds: number): boolean {
  return type.kinds !== 0 && (type.kinds & ~kinds) === 0;
}

export function may(type: Type, kinds: number): boolean {
  return type.kinds === 0 || (type.kinds & kinds) !== 0;
}

/** Whether it is always an integer from `-limit` to `limit - 1`. */
export function within(type: Type, limit: number): boolean {
  return type.kinds === KIND.integer && type.min >= -limit && type.max < limit;
}

/** Whether it is better kept in 64 bits than tagged. */
export function wantsWide(type: Type): boolean {
  if (type.kinds === KIND.integer) return !within(type, SMALL);
  return (type.hints & HINT.wide) !== 0;
}

const UPPER_BOUNDS = [SMALL - 1, INT32 - 1, 2 * INT32 - 1, WIDE - 1];
const LOWER_BOUNDS = [0, -1, -SMALL, -INT32, -WIDE];

/** A range that keeps growing jumps to the next bound that matters. */
export function widened(before: Type, after: Type): Type {
  if (!(before.kinds & KIND.integer)) return after;
  const max = after.max > before.max ? UPPER_BOUNDS.find((bound) => bound >= after.max) : after.max;
  const min = after.min < before.min ? LOWER_BOUNDS.find((bound) => bound <= after.min) : after.min;
  return { ...after, min: min ?? -WIDE, max: max ?? WIDE - 1 };
}

/** The kernel's `Kind`s: `Array`, `Int8Array`, and the first whose elements may not fit a tag. */
export const PLAIN_ARRAY = 0x4a;
const FIRST_TYPED_ARRAY = 0x60;
export const FIRST_WIDE_ELEMENTS = 0x65;

/** The kind of array that a value is likely to be, if it is indexed. */
export function elementKind({ hints }: Type): number {
  const typed = hints & HINT.typedArrays;
  return typed ? FIRST_TYPED_ARRAY + 31 - Math.clz32(typed) : PLAIN_ARRAY;
}
