// AssemblyScript's objects in JavaScript, and JavaScript's functions in AssemblyScript.

import { countSlot, setSlot, slot } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { hasKind, isFunction, isSmall, Kind, tag } from "../../layout/value";
import { refuseString } from "../exceptions";
import { newExotic } from "../objects";
import { Held, heldValue, hold } from "./held";
import { throwMismatch } from "./primitives";

enum ForeignSlot {
  /** Tagged if the object is unmanaged, since it may then lie anywhere. */
  Address = 0,
  /** Its class's number among those that cross. */
  Class = 1,
  Count = 2,
}

export function wrapObject(address: usize, isManaged: bool, which: i32, prototype: Held): Thing {
  const wrapper = newExotic(heldValue(prototype), Kind.Foreign, ForeignSlot.Count);
  setSlot(wrapper, ForeignSlot.Address, isManaged ? address : tag(<i32>address));
  setSlot(wrapper, ForeignSlot.Class, tag(which));
  return wrapper;
}

/** -1 for any other value. */
export function classOf(value: Value): i32 {
  return hasKind(value, Kind.Foreign) ? countSlot(value, ForeignSlot.Class) : -1;
}

export function addressOf(wrapper: Thing): usize {
  const address = slot(wrapper, ForeignSlot.Address);
  return isSmall(address) ? address >> 1 : address;
}

export function holdCallback(value: Value, subject: string): Held {
  if (!isFunction(value)) throwMismatch(value, subject, "a function");
  return hold(value);
}

/** AssemblyScript has no closures, so a callback lasts only as long as the call that passes it. */
export function callbackIn(held: Held | null, subject: string): Value {
  if (held === null) refuseString(`${subject} cannot be called after the call that passed it`);
  return heldValue(changetype<Held>(held));
}
