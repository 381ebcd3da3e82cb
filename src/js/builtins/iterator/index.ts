import { call0 } from "../../kernel/functions";
import { inheritsFrom, newObject } from "../../kernel/objects";
import { putOwn } from "../../kernel/own";
import { getMethod, requireObject } from "../../language/checks";
import { Attribute } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { IteratorConsumers } from "./consumers";
import { IteratorHelpers, iteratorOfEither } from "./lazy";

/** Makes an iterator that does not inherit the helpers into one that does. */
function wrap(inner: Thing, nextMethod: Value): Thing {
  const prototype = newObject(IteratorBuiltin.prototype);
  const members = {
    next: () => call0(nextMethod, inner),
    return() {
      const method = getMethod(inner, "return");
      return method === undefined ? { value: undefined, done: true } : call0(method, inner);
    },
  };
  putOwn(prototype, "next", members.next, Attribute.Hidden);
  putOwn(prototype, "return", members.return, Attribute.Hidden);
  return newObject(prototype);
}

export class IteratorBuiltin {
  static readonly parts = [IteratorConsumers, IteratorHelpers];

  static {
    putOwn(IteratorBuiltin.prototype, Symbol.toStringTag, "Iterator", Attribute.Hidden);
  }

  constructor() {
    if (new.target === IteratorBuiltin) {
      throw new TypeError("Abstract class Iterator not directly constructable");
    }
  }

  static from(source: Value): Thing {
    if (typeof source !== "string") requireObject(source, "Iterator.from");
    const iterator = iteratorOfEither(source, "Iterator.from");
    const nextMethod = iterator.next;
    return inheritsFrom(iterator, IteratorBuiltin.prototype)
      ? iterator
      : wrap(iterator, nextMethod);
  }

  [Symbol.iterator](): this {
    return this;
  }
}
