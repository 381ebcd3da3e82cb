// Array.of, Array.from and Array.fromAsync. A subclass inherits them, and they make one of it.

import { convertElements } from "../../kernel/array/callbacks";
import { defineElement, setLength } from "../../kernel/array/elements";
import { newArray } from "../../kernel/arrays";
import { call2, construct, isConstructor } from "../../kernel/functions";
import { toObject } from "../../kernel/objects";
import { requireCallable, toLength } from "../../language/checks";
import { openCursor } from "../../language/iteration";
import { enterLoop, finishLoop } from "../../language/loops";
import { appendAll } from "../../language/spread";
import { isPlainArray, lengthOf } from "../../layout/array";
import { Thing, Value } from "../../layout/types";
import { isDone, isNullish } from "../../layout/value";
import { newArrayOfLength } from "./creation";

/** `length` is undefined if it is not known yet. */
function newOfClass(maker: Value, length: number | undefined): Thing {
  if (maker === Array || !isConstructor(maker)) return newArrayOfLength(length ?? 0);
  return construct(maker, maker, length === undefined ? 0 : 1, length, undefined, undefined);
}

function fromArrayLike(maker: Value, source: Thing, mapper: Value, self: Value): Thing {
  const length = toLength(source.length);
  const result = convertElements(newOfClass(maker, length), source, length, mapper, self);
  setLength(result, length);
  return result;
}

/** Array.from, where `mapper` is a function or undefined. */
export function collectItems(maker: Value, items: Value, mapper: Value, self: Value): Thing {
  const isQuick = isPlainArray(items) || typeof items === "string";
  if (isQuick && maker === Array && mapper === undefined) return appendAll(newArray(0, 0), items);
  if (!isNullish(items) && isNullish(items[Symbol.iterator])) {
    return fromArrayLike(maker, toObject(items), mapper, self);
  }
  const result = newOfClass(maker, undefined);
  const cursor = enterLoop(openCursor(items));
  let count = 0;
  for (let item = cursor.step(); !isDone(item); item = cursor.step()) {
    defineElement(result, count, mapper === undefined ? item : call2(mapper, self, item, count));
    count++;
  }
  finishLoop(cursor);
  setLength(result, count);
  return result;
}

export class ArraySources {
  static of(...items: Value[]): Thing {
    const result = newOfClass(this, lengthOf(items));
    convertElements(result, items, lengthOf(items), undefined, undefined);
    setLength(result, lengthOf(items));
    return result;
  }

  static from(items: Value, mapper: Value, self: Value): Thing {
    if (mapper !== undefined) requireCallable(mapper);
    return collectItems(this, items, mapper, self);
  }

  static async fromAsync(items: Value, mapper: Value, self: Value): Promise<Thing> {
    if (mapper !== undefined) requireCallable(mapper);
    const isIterable = !isNullish(items[Symbol.asyncIterator] ?? items[Symbol.iterator]);
    const length = isIterable ? undefined : toLength(items.length);
    const result = newOfClass(this, length);
    let count = 0;
    if (length === undefined) {
      for await (const item of items) {
        defineElement(result, count, mapper ? await call2(mapper, self, item, count) : item);
        count++;
      }
    } else {
      for (; count < length; count++) {
        const item = await items[count];
        defineElement(result, count, mapper ? await call2(mapper, self, item, count) : item);
      }
    }
    setLength(result, count);
    return result;
  }
}
