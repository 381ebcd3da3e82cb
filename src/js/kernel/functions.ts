// Function objects, calls with a list of arguments, and `new`.

import { elementAt, elementsOf, lengthOf, storeElement } from "../layout/array";
import {
  declaredFields,
  declaredLength,
  declaredName,
  invoke,
  moreArguments,
  passMore,
  REGISTER_ARGUMENTS,
  Trait,
  takeCount,
  traitsOf,
} from "../layout/call";
import { Name, nameText } from "../layout/image";
import {
  Attribute,
  OBJECT_HEAD_BYTES,
  ShapeField,
  setShape,
  setShapeNumber,
  setSlot,
} from "../layout/object";
import {
  Intrinsic,
  intrinsicPrototype,
  intrinsicShape,
  Root,
  root,
  setRoot,
} from "../layout/roots";
import { List, Thing, Value } from "../layout/types";
import { isFunction, isObject, Kind, newBlock, tag, UNDEFINED, word } from "../layout/value";
import { newArray } from "./arrays";
import { getNamed } from "./caches";
import { quoteOr, throwTypeError } from "./exceptions";
import { newEmptyObject, newObject } from "./objects";
import { addOwn } from "./own";
import { makePrototype } from "./shapes";

export function newFunction(code: i32, captures: i32): Thing {
  const callee = newBlock(Kind.Function, OBJECT_HEAD_BYTES + ((<usize>(1 + captures)) << 2));
  setShape(callee, root(Root.FreshFunction));
  setSlot(callee, 0, tag(code));
  return callee;
}

function kindOfFunction(traits: i32): Intrinsic {
  const isAsync = (traits & Trait.Async) !== 0;
  if ((traits & Trait.Generator) === 0)
    return isAsync ? Intrinsic.AsyncFunction : Intrinsic.Function;
  return isAsync ? Intrinsic.AsyncGeneratorFunction : Intrinsic.GeneratorFunction;
}

/** Gives a function the properties that it has had all along, as far as JavaScript can tell. */
export function completeFunction(callee: Thing): void {
  setShape(callee, intrinsicShape(kindOfFunction(traitsOf(callee))));
  addOwn(callee, nameText(Name.length), tag(declaredLength(callee)), Attribute.Configurable);
  addOwn(callee, nameText(Name.name), declaredName(callee), Attribute.Configurable);
  if ((traitsOf(callee) & Trait.Generator) !== 0) {
    const isAsync = (traitsOf(callee) & Trait.Async) !== 0;
    const parent = intrinsicPrototype(isAsync ? Intrinsic.AsyncGenerator : Intrinsic.Generator);
    addOwn(callee, nameText(Name.prototype), newObject(parent), Attribute.Writable);
  }
  if ((traitsOf(callee) & Trait.Constructor) === 0) return;
  const prototype = newEmptyObject();
  addOwn(prototype, nameText(Name.constructor), callee, Attribute.Hidden);
  setShapeNumber(makePrototype(prototype), ShapeField.Capacity, declaredFields(callee));
  addOwn(callee, nameText(Name.prototype), prototype, Attribute.Writable);
}

export function throwNotFunction(callee: Value): Value {
  return throwTypeError("% is not a function", quoteOr(callee));
}

export function call(callee: Value, self: Value, count: i32, a: Value, b: Value, c: Value): Value {
  return isFunction(callee) ? invoke(callee, self, count, a, b, c) : throwNotFunction(callee);
}

export function call0(callee: Value, self: Value): Value {
  return call(callee, self, 0, UNDEFINED, UNDEFINED, UNDEFINED);
}

export function call1(callee: Value, self: Value, a: Value): Value {
  return call(callee, self, 1, a, UNDEFINED, UNDEFINED);
}

export function call2(callee: Value, self: Value, a: Value, b: Value): Value {
  return call(callee, self, 2, a, b, UNDEFINED);
}

function listed(list: List, index: i32): Value {
  return index < lengthOf(list) ? elementAt(list, index) : UNDEFINED;
}

function passList(list: List): void {
  setRoot(Root.ArgumentList, list);
  passMore(elementsOf(list) + 4 * REGISTER_ARGUMENTS);
}

/** `list` has no holes. */
export function callWithList(callee: Value, self: Value, list: List): Value {
  passList(list);
  return call(callee, self, lengthOf(list), listed(list, 0), listed(list, 1), listed(list, 2));
}

/** The arguments of the call that has just begun, from `start` on. */
export function restOfArguments(start: i32, a: Value, b: Value, c: Value): List {
  const count = takeCount();
  const rest = newArray(max(count - start, 0), 1);
  for (let i = start; i < count; i++) {
    const isSpare = i >= REGISTER_ARGUMENTS;
    const value = isSpare
      ? word(moreArguments(), i - REGISTER_ARGUMENTS)
      : i === 0
        ? a
        : i === 1
          ? b
          : c;
    storeElement(rest, i - start, value);
  }
  return rest;
}

export function isConstructor(value: Value): bool {
  return isFunction(value) && (traitsOf(value) & (Trait.Constructor | Trait.Class)) !== 0;
}

/** The prototype of what `new target` makes, or `fallback` if it names no object. */
export function prototypeFor(target: Value, fallback: Value): Thing {
  const prototype = getNamed(target, nameText(Name.prototype));
  return isObject(prototype) ? prototype : fallback;
}

export function newInstance(target: Value): Thing {
  return newObject(prototypeFor(target, intrinsicPrototype(Intrinsic.Object)));
}

export function construct(
  callee: Value,
  target: Value,
  count: i32,
  a: Value,
  b: Value,
  c: Value,
): Thing {
  if (!isConstructor(callee)) throwTypeError("% is not a constructor", quoteOr(callee));
  const traits = traitsOf(callee);
  const self = (traits & Trait.Class) !== 0 ? UNDEFINED : newInstance(target);
  if ((traits & Trait.Target) !== 0) setRoot(Root.NewTarget, target);
  const result = invoke(callee, self, count, a, b, c);
  return isObject(result) ? result : self;
}

/** `list` has no holes. */
export function constructWithList(callee: Value, target: Value, list: List): Thing {
  passList(list);
  return construct(
    callee,
    target,
    lengthOf(list),
    listed(list, 0),
    listed(list, 1),
    listed(list, 2),
  );
}
