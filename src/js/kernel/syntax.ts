// The small steps that pieces of syntax are desugared into.

import { elementsOf } from "../layout/array";
import { Name, nameText } from "../layout/image";
import {
  Attribute,
  hasTable,
  moreOf,
  prototypeOf,
  ShapeField,
  shapeNumber,
  shapeOf,
  symbolDescription,
} from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { tableSize } from "../layout/table";
import { isText } from "../layout/text";
import { Key, List, Text, Thing, Value } from "../layout/types";
import {
  HOLE,
  hasKind,
  isNullish,
  isObject,
  Kind,
  NULL,
  newUnclearedBlock,
  payloadBytes,
  setWord,
  UNDEFINED,
  word,
} from "../layout/value";
import { newArray, pushElements } from "./arrays";
import { isTruthy } from "./conversion";
import { ErrorKind, quoteOr, throwError, throwTypeError, throwUndeclared } from "./exceptions";
import { changePrototype, toObject } from "./objects";
import { getFrom, getProperty, hasProperty } from "./properties";

/** Whether a variable that is given its value on first use has none yet. */
export function isUnset(stored: Value): bool {
  return stored === HOLE;
}

/** An array with named properties of its own, such as a match, but with the usual iterator. */
export function isArrayByBirth(value: Value): bool {
  if (!hasKind(value, Kind.SpecialArray)) return false;
  if (hasTable(value) && tableSize(moreOf(value)) > 0) return false;
  let shape = shapeOf(value);
  for (; word(shape, ShapeField.Parent) !== HOLE; shape = word(shape, ShapeField.Parent)) {
    if (!isText(word(shape, ShapeField.Key))) return false;
  }
  return prototypeOf(value) === intrinsicPrototype(Intrinsic.Array);
}

export function itemsFrom(array: List, start: i32): List {
  const rest = newArray(0, 0);
  pushElements(rest, array, start);
  return rest;
}

export function arrayOfRow(row: usize, length: i32): List {
  const array = newArray(length, 0);
  memory.copy(elementsOf(array), row, (<usize>length) << 2);
  return array;
}

/** The last shape that `canClone` passed. Those that start from Object.prototype are never freed. */
let clonable: Value = 0;

/** Whether `{ ...source }` is a copy of its words. */
export function canClone(source: Value): bool {
  if (!hasKind(source, Kind.Object) || moreOf(source) !== HOLE) return false;
  let shape = shapeOf(source);
  if (shape === clonable) return true;
  for (; word(shape, ShapeField.Parent) !== HOLE; shape = word(shape, ShapeField.Parent)) {
    const isPlain = shapeNumber(shape, ShapeField.Attributes) === Attribute.Plain;
    if (!isPlain || !isText(word(shape, ShapeField.Key))) return false;
  }
  if (prototypeOf(source) !== intrinsicPrototype(Intrinsic.Object)) return false;
  clonable = shapeOf(source);
  return true;
}

export function cloneObject(source: Thing): Thing {
  const words = <i32>(payloadBytes(source) >> 2);
  const copy = newUnclearedBlock(Kind.Object, payloadBytes(source));
  for (let index = 0; index < words; index++) setWord(copy, index, word(source, index));
  return copy;
}

export function setLiteralPrototype(object: Thing, prototype: Value): void {
  if (prototype === NULL || isObject(prototype)) changePrototype(object, prototype);
}

/** `for...in` passes over a key that has been deleted since it began. */
export function stillHas(source: Value, key: Value): bool {
  return !isObject(source) || hasProperty(key, source);
}

export function iteratorResult(result: Value): Value {
  return isObject(result) ? result : throwTypeError("Iterator result % is not an object", result);
}

export function throwDestructuring(value: Value, name: Value): void {
  const quote = quoteOr(value);
  if (name === UNDEFINED)
    throwError(ErrorKind.Type, "Cannot destructure '%' as it is %.", quote, value);
  const message =
    value === NULL
      ? "Cannot destructure property '%' of '%' as it is null."
      : "Cannot destructure property '%' of '%' as it is undefined.";
  throwError(ErrorKind.Type, message, name, quote);
}

/** `start` is the prototype of the method's home. */
export function getSuper(start: Value, key: Key, receiver: Value): Value {
  return start === NULL ? getProperty(start, key) : getFrom(start, key, receiver);
}

export function throwMethodAssignment(key: Key): void {
  throwTypeError("Private method '%' is not writable", symbolDescription(key));
}

export function sloppyThis(given: Value, global: Thing): Thing {
  return isNullish(given) ? global : toObject(given);
}

export function initializedThis(self: Value): Value {
  if (self !== UNDEFINED) return self;
  const message =
    "Must call super constructor in derived class before accessing 'this' or returning from derived constructor";
  return throwError(ErrorKind.Reference, message, UNDEFINED, UNDEFINED);
}

export function checkFirstSuper(self: Value): void {
  if (self === UNDEFINED) return;
  throwError(
    ErrorKind.Reference,
    "Super constructor may only be called once",
    UNDEFINED,
    UNDEFINED,
  );
}

/** What `new` gives when a class's constructor returns `result`. */
export function constructed(result: Value, self: Value, isDerived: bool): Value {
  if (isObject(result)) return result;
  if (isDerived && result !== UNDEFINED) {
    throwTypeError("Derived constructors may only return object or undefined", UNDEFINED);
  }
  return initializedThis(self);
}

export function readGlobal(global: Thing, name: Text): Value {
  return hasProperty(name, global) ? getProperty(global, name) : throwUndeclared(name);
}

/** What an ES module takes for a CommonJS module's default export. `flag` is "__esModule". */
export function defaultExport(exports: Value, flag: Text): Value {
  const isCompiled = isObject(exports) && isTruthy(getProperty(exports, flag));
  const name = nameText(Name.Default);
  return isCompiled && hasProperty(name, exports) ? getProperty(exports, name) : exports;
}
