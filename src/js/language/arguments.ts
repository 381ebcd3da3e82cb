// The `arguments` object.

import { newExotic } from "../kernel/objects";
import { addOwn, newAccessorPair, putOwn } from "../kernel/own";
import { elementAt, lengthOf } from "../layout/array";
import { Attribute } from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { List, Thing, Value } from "../layout/types";
import { Kind } from "../layout/value";

function throwRestricted(): never {
  throw new TypeError(
    "'caller', 'callee', and 'arguments' properties may not be accessed on strict mode functions or the arguments objects for calls to them",
  );
}

/** `callee` is undefined in strict code. */
export function makeArguments(list: List, callee: Value): Thing {
  const object = newExotic(intrinsicPrototype(Intrinsic.Object), Kind.Arguments, 0);
  for (let index = 0; index < lengthOf(list); index++) {
    addOwn(object, index, elementAt(list, index), Attribute.Plain);
  }
  addOwn(object, "length", lengthOf(list), Attribute.Hidden);
  if (callee !== undefined) addOwn(object, "callee", callee, Attribute.Hidden);
  else
    addOwn(object, "callee", newAccessorPair(throwRestricted, throwRestricted), Attribute.Accessor);
  addOwn(object, Symbol.iterator, list[Symbol.iterator], Attribute.Hidden);
  return object;
}

/** In sloppy code an element and its parameter are one variable, which these two read and write. */
export function shareArgument(object: Thing, index: number, read: Thing, write: Thing): void {
  if (index >= object.length) return;
  const attributes = Attribute.Accessor | Attribute.Enumerable | Attribute.Configurable;
  putOwn(object, index, newAccessorPair(read, write), attributes);
}
