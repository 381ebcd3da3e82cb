import { newExotic } from "../kernel/objects";
import { addOwn } from "../kernel/own";
import { elementAt, lengthOf } from "../layout/array";
import { Attribute } from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { List, Thing } from "../layout/types";
import { Kind } from "../layout/value";

/** The `arguments` object. Its elements are copies, as in strict mode. */
export function makeArguments(list: List): Thing {
  const object = newExotic(intrinsicPrototype(Intrinsic.Object), Kind.Arguments, 0);
  for (let index = 0; index < lengthOf(list); index++) {
    addOwn(object, index, elementAt(list, index), Attribute.Plain);
  }
  addOwn(object, "length", lengthOf(list), Attribute.Hidden);
  addOwn(object, Symbol.iterator, list[Symbol.iterator], Attribute.Hidden);
  return object;
}
