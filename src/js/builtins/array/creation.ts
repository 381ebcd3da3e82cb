// The objects that the methods of arrays work on, and those that they give.

import { newArray } from "../../kernel/arrays";
import { construct, isConstructor } from "../../kernel/functions";
import { toObject } from "../../kernel/objects";
import { assignLength } from "../../kernel/properties";
import { requireCoercible } from "../../language/checks";
import { isArray, isPlainArray } from "../../layout/array";
import { List, Thing, Value } from "../../layout/types";
import { isObject, isSmall } from "../../layout/value";

/** For the methods whose error names them. */
export function toReceiver(value: Value, method: string): Thing {
  if (isObject(value)) return value;
  requireCoercible(value, method);
  return toObject(value);
}

export function newArrayOfLength(length: number): List {
  if (isSmall(length) && length >= 0) return newArray(length, 0);
  const array = newArray(0, 0);
  assignLength(array, length);
  return array;
}

/** The class that makes the results of an object's methods, or else `usual`. */
export function speciesOf(original: Thing, usual: Value): Value {
  const maker = original.constructor;
  const species = isObject(maker) ? (maker[Symbol.species] ?? undefined) : maker;
  if (species === undefined) return usual;
  if (isConstructor(species)) return species;
  throw new TypeError("object.constructor[Symbol.species] is not a constructor");
}

/** An array of holes, of the subclass that `original` has if it has one. */
export function newResult(original: Thing, length: number): Thing {
  if (isPlainArray(original) || !isArray(original)) return newArray(length, 0);
  const maker = speciesOf(original, Array);
  return construct(maker, maker, 1, length, undefined, undefined);
}
