// The methods that make one iterator of another, which does nothing until it is asked for an item.

import { call0, call2 } from "../../kernel/functions";
import { putOwn } from "../../kernel/own";
import {
  getMethod,
  requireCallable,
  requireKind,
  requireObject,
  toIntegerOrInfinity,
} from "../../language/checks";
import { Cursor } from "../../language/cursor";
import { describe } from "../../language/describe";
import { cursorOfIterator } from "../../language/iteration";
import { newIterator, newIteratorPrototype } from "../../language/iterator";
import { enterLoop, finishLoop, leaveLoop } from "../../language/loops";
import { Attribute, slot } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { doneMark, isDone, Kind } from "../../layout/value";

/** Gives the next item, or `doneMark()`. */
type Producer = (outer: Cursor, helper: HelperCursor) => Value;

class HelperCursor extends Cursor {
  /** Undefined once it has ended. */
  outer: Cursor | undefined;
  /** The iterator that `flatMap` is in the middle of. */
  inner: Cursor | undefined = undefined;
  readonly produce: Producer;
  isRunning = false;

  constructor(outer: Cursor, produce: Producer) {
    super();
    this.outer = outer;
    this.produce = produce;
  }

  step(): Value {
    requireIdle(this);
    if (this.outer === undefined) return doneMark();
    this.isRunning = true;
    enterLoop(this);
    const item = this.produce(this.outer, this);
    finishLoop(this);
    this.isRunning = false;
    if (isDone(item)) this.outer = undefined;
    return item;
  }

  override close(): void {
    const outer = this.outer;
    this.outer = undefined;
    this.isRunning = false;
    if (outer === undefined) return;
    enterLoop(outer);
    this.inner?.close();
    leaveLoop(outer);
  }
}

function requireIdle(helper: HelperCursor): void {
  if (helper.isRunning) throw new TypeError("Generator is already running");
}

function newHelperPrototype(): Thing {
  const members = {
    return(this: Value): IteratorResult<Value> {
      requireKind(this, Kind.Iterator, "Iterator Helper.prototype.return");
      requireIdle(slot(this, 0));
      slot(this, 0).close();
      return { value: undefined, done: true };
    },
  };
  const prototype = newIteratorPrototype("Iterator Helper");
  putOwn(prototype, "return", members.return, Attribute.Hidden);
  return prototype;
}

let helperPrototype: Thing | undefined;

function newHelper(iterator: Thing, produce: Producer): Thing {
  helperPrototype ??= newHelperPrototype();
  return newIterator(helperPrototype, new HelperCursor(cursorOfIterator(iterator), produce));
}

function toLimit(value: Value): number {
  const number = +value;
  if (number > -1) return toIntegerOrInfinity(number);
  throw new RangeError(`${describe(value)} must be positive`);
}

/** The iterator of an iterable, or what must be an iterator itself. */
export function iteratorOfEither(source: Value, method: string): Thing {
  const open = getMethod(source, Symbol.iterator);
  const iterator = open === undefined ? source : call0(open, source);
  requireObject(iterator, method);
  return iterator;
}

export class IteratorHelpers {
  map(callback: Value): Thing {
    requireObject(this, "Iterator.prototype.map");
    requireCallable(callback);
    let index = 0;
    return newHelper(this, (outer) => {
      const item = outer.step();
      return isDone(item) ? item : call2(callback, undefined, item, index++);
    });
  }

  filter(callback: Value): Thing {
    requireObject(this, "Iterator.prototype.filter");
    requireCallable(callback);
    let index = 0;
    return newHelper(this, (outer) => {
      for (;;) {
        const item = outer.step();
        if (isDone(item) || call2(callback, undefined, item, index++)) return item;
      }
    });
  }

  take(limit: Value): Thing {
    requireObject(this, "Iterator.prototype.take");
    let remaining = toLimit(limit);
    return newHelper(this, (outer, helper) => {
      if (remaining-- > 0) return outer.step();
      helper.close();
      return doneMark();
    });
  }

  drop(limit: Value): Thing {
    requireObject(this, "Iterator.prototype.drop");
    let remaining = toLimit(limit);
    return newHelper(this, (outer) => {
      let item = outer.step();
      for (; remaining > 0 && !isDone(item); remaining--) item = outer.step();
      return item;
    });
  }

  flatMap(callback: Value): Thing {
    const method = "Iterator.prototype.flatMap";
    requireObject(this, method);
    requireCallable(callback);
    let index = 0;
    return newHelper(this, (outer, helper) => {
      for (;;) {
        const item = helper.inner === undefined ? doneMark() : helper.inner.step();
        if (!isDone(item)) return item;
        helper.inner = undefined;
        const group = outer.step();
        if (isDone(group)) return group;
        const mapped = call2(callback, undefined, group, index++);
        requireObject(mapped, method);
        helper.inner = cursorOfIterator(iteratorOfEither(mapped, method));
      }
    });
  }
}
