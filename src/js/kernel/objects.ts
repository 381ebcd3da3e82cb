// Making objects, and changing their prototypes.

import { lastSite } from "../layout/call";
import {
  Mode,
  OBJECT_HEAD_BYTES,
  prototypeOf,
  ShapeField,
  setShape,
  setSlot,
  shapeNumber,
  shapeOf,
} from "../layout/object";
import { Intrinsic, intrinsicPrototype, Root, root } from "../layout/roots";
import { isText } from "../layout/text";
import { Key, Thing, Value } from "../layout/types";
import {
  hasKind,
  isBoolean,
  isNullish,
  isNumber,
  isObject,
  Kind,
  NULL,
  newBlock,
  setWord,
  tag,
  UNDEFINED,
} from "../layout/value";
import { throwTypeError } from "./exceptions";
import { completeFunction } from "./functions";
import { forgetLookups } from "./lookup";
import { isPrototype, makeDictionary, makePrototype, rootShape } from "./shapes";

/** The room in `{}`, and in an object whose prototype expects no number of properties. */
export const USUAL_CAPACITY = 4;

export function newObjectOfShape(shape: Value): Thing {
  const capacity = <usize>shapeNumber(shape, ShapeField.Capacity);
  const object = newBlock(Kind.Object, OBJECT_HEAD_BYTES + (capacity << 2));
  setShape(object, shape);
  return object;
}

export function newEmptyObject(): Thing {
  return newObjectOfShape(root(Root.EmptyObject));
}

/** `prototype` is an object or null. */
export function newObject(prototype: Value): Thing {
  const expected =
    prototype === NULL ? 0 : shapeNumber(makePrototype(prototype), ShapeField.Capacity);
  return newObjectOfShape(rootShape(prototype, expected > 0 ? expected : USUAL_CAPACITY));
}

/** An object of another kind than `Object`, with slots that hold undefined. */
export function newExotic(prototype: Value, kind: Kind, slots: i32): Thing {
  const shape = rootShape(prototype, 0);
  const object = newBlock(kind, OBJECT_HEAD_BYTES + ((<usize>slots) << 2));
  setShape(object, shape);
  for (let index = 0; index < slots; index++) setSlot(object, index, UNDEFINED);
  return object;
}

export function newError(prototype: Value): Thing {
  const error = newExotic(prototype, Kind.Error, 1);
  setSlot(error, 0, tag(lastSite()));
  return error;
}

/** `description` is a string or undefined. */
export function newSymbol(description: Value): Key {
  const symbol = newBlock(Kind.Symbol, 12);
  setWord(symbol, 0, tag(0));
  setWord(symbol, 1, description);
  setWord(symbol, 2, tag(0));
  return symbol;
}

export function prototypeOfPrimitive(value: Value): Thing {
  if (isText(value)) return intrinsicPrototype(Intrinsic.String);
  if (isNumber(value)) return intrinsicPrototype(Intrinsic.Number);
  if (isBoolean(value)) return intrinsicPrototype(Intrinsic.Boolean);
  return intrinsicPrototype(hasKind(value, Kind.Symbol) ? Intrinsic.Symbol : Intrinsic.BigInt);
}

export function toObject(value: Value): Thing {
  if (isObject(value)) return value;
  if (isNullish(value)) throwTypeError("Cannot convert undefined or null to object", value);
  const wrapper = newExotic(prototypeOfPrimitive(value), Kind.Wrapper, 1);
  setSlot(wrapper, 0, value);
  return wrapper;
}

/** Checks nothing: the caller refuses cycles, and objects that cannot be extended. */
export function changePrototype(object: Thing, prototype: Value): void {
  if (visiblePrototype(object) === prototype) return;
  makeDictionary(object);
  const shared = rootShape(prototype, Mode.Dictionary);
  if (isPrototype(object)) {
    setWord(shapeOf(object), ShapeField.Prototype, prototype);
    forgetLookups();
  } else {
    setShape(object, shared);
  }
}

/** As JavaScript sees it: an async function, say, gets its true prototype only when it is asked for. */
export function visiblePrototype(object: Thing): Value {
  if (shapeOf(object) === root(Root.FreshFunction)) completeFunction(object);
  return prototypeOf(object);
}

export function inheritsFrom(value: Value, prototype: Value): bool {
  if (!isObject(value)) return false;
  for (let next = visiblePrototype(value); next !== NULL; next = prototypeOf(next)) {
    if (next === prototype) return true;
  }
  return false;
}
