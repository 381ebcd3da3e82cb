// The elements of anything that is like an array, as the methods of arrays read and write them.
// Each operation is quick on a flat array, and otherwise does what the operator would.

import {
  heldElement,
  isArray,
  isPlainArray,
  isTypedArray,
  lengthOf,
  storeElement,
} from "../../layout/array";
import { Name, nameText } from "../../layout/image";
import { hasTable, prototypeOf } from "../../layout/object";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { Count, Thing, Value } from "../../layout/types";
import { HOLE, isSmall, Kind, kindOf, tag, UNDEFINED, untag } from "../../layout/value";
import { isWideInteger, WIDE_NAN } from "../../layout/wide";
import { push, resizeArray } from "../arrays";
import { getLength } from "../caches";
import { toNumber } from "../conversion";
import { ErrorKind, refuseString, throwError } from "../exceptions";
import { doubleOf } from "../numbers";
import { inheritsElements } from "../own";
import { defineField, deleteKey, getProperty, hasProperty, setProperty } from "../properties";
import { readTyped, writeTyped } from "../typed-elements";

/** No length reaches this, so it serves for any larger integer and for infinity. */
export const BEYOND_LENGTH: i32 = (1 << 30) - 1;

/** An array that takes any change, whose elements are all in its row, and whose holes hide none. */
export function isFlat(object: Thing): bool {
  if (inheritsElements()) return false;
  if (kindOf(object) === Kind.Array) return true;
  return kindOf(object) === Kind.SpecialArray && hasOnlyNames(object, Intrinsic.Array);
}

function hasOnlyNames(object: Thing, kin: Intrinsic): bool {
  return !hasTable(object) && prototypeOf(object) === intrinsicPrototype(kin);
}

/** ToIntegerOrInfinity, held to `BEYOND_LENGTH` in size. */
export function boundedInteger(value: Value): i32 {
  if (isSmall(value)) return untag(value);
  const number = toNumber(value);
  if (number === WIDE_NAN) return 0;
  const limit = BEYOND_LENGTH;
  if (isWideInteger(number)) return <i32>max<i64>(-limit, min<i64>(number, limit));
  const double = doubleOf(number);
  return double > limit ? limit : double < -limit ? -limit : <i32>double;
}

/** An argument that counts from the end if it is negative, as an index from 0 to `length`. */
export function relativeIndex(value: Value, length: i32, fallback: i32): Count {
  if (value === UNDEFINED) return fallback;
  const index = boundedInteger(value);
  return index < 0 ? max(length + index, 0) : min(index, length);
}

export function lengthOfAny(object: Thing): Count {
  if (isArray(object)) return lengthOf(object);
  const length = boundedInteger(getLength(object));
  if (length === BEYOND_LENGTH) refuseString("A length of 2^30 or more is not supported");
  return max(length, 0);
}

/** The element, or a hole if the object neither has it nor inherits it. */
export function findElement(object: Thing, index: i32): Value {
  const held = heldElement(object, index);
  if (held !== HOLE || isFlat(object)) return held;
  if (USES_TYPED_ARRAYS && isTypedArray(object)) {
    return index < lengthOf(object) ? readTyped(object, index) : HOLE;
  }
  const isBare = kindOf(object) === Kind.Object && hasOnlyNames(object, Intrinsic.Object);
  if (isBare && !inheritsElements()) return HOLE;
  return hasProperty(tag(index), object) ? getProperty(object, tag(index)) : HOLE;
}

export function getElement(object: Thing, index: i32): Value {
  const element = findElement(object, index);
  return element !== HOLE ? element : UNDEFINED;
}

/** Assigns the element, or deletes it if `value` is a hole. */
export function setElement(object: Thing, index: i32, value: Value): void {
  if (isFlat(object) && index < lengthOf(object)) {
    storeElement(object, index, value);
  } else if (USES_TYPED_ARRAYS && isTypedArray(object) && value !== HOLE) {
    writeTyped(object, index, value);
  } else if (value !== HOLE) {
    setProperty(object, tag(index), value, true);
  } else if (!deleteKey(object, tag(index))) {
    throwError(ErrorKind.Type, "Cannot delete property '%' of %", tag(index), object);
  }
}

/** Gives an element to a method's result, whatever the prototypes hold. */
export function defineElement(result: Thing, index: i32, value: Value): void {
  if (isPlainArray(result) && index <= lengthOf(result)) {
    if (index < lengthOf(result)) storeElement(result, index, value);
    else push(result, value);
  } else if (USES_TYPED_ARRAYS && isTypedArray(result)) {
    writeTyped(result, index, value);
  } else {
    defineField(result, tag(index), value);
  }
}

export function setLength(object: Thing, length: i32): void {
  if (!isPlainArray(object)) setProperty(object, nameText(Name.length), tag(length), true);
  else if (length !== lengthOf(object)) resizeArray(object, length);
}
