// Built-in iterators: objects of the kind `Iterator`, whose slot 0 is a cursor.

import { newExotic, newObject } from "../kernel/objects";
import { putOwn } from "../kernel/own";
import { Attribute, setSlot, slot } from "../layout/object";
import { Thing, Value } from "../layout/types";
import { hasKind, isDone, Kind } from "../layout/value";
import { Cursor } from "./cursor";
import { describe } from "./describe";

/** %IteratorPrototype%. Its members are those of the global `Iterator`. */
export const iteratorPrototype: Thing = Iterator.prototype;

export function newIterator(prototype: Thing, cursor: Cursor): Thing {
  const iterator = newExotic(prototype, Kind.Iterator, 1);
  setSlot(iterator, 0, cursor);
  return iterator;
}

/** Sets `Symbol.toStringTag` as built-ins have it. */
export function setTag(holder: Thing, tag: string): void {
  putOwn(holder, Symbol.toStringTag, tag, Attribute.Configurable);
}

/** A prototype for `newIterator`, with `next` and a tag such as "Array Iterator". */
export function newIteratorPrototype(tag: string): Thing {
  const members = {
    next(this: Value): IteratorResult<Value> {
      if (!hasKind(this, Kind.Iterator)) {
        throw new TypeError(`next method called on incompatible receiver ${describe(this)}`);
      }
      const item = slot(this, 0).step();
      return isDone(item) ? { value: undefined, done: true } : { value: item, done: false };
    },
  };
  const prototype = newObject(iteratorPrototype);
  putOwn(prototype, "next", members.next, Attribute.Hidden);
  setTag(prototype, tag);
  return prototype;
}
