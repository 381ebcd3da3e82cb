// The methods that run an iterator to get an answer.

import { newArray } from "../../kernel/arrays";
import { call, call2 } from "../../kernel/functions";
import { requireCallable, requireObject } from "../../language/checks";
import { cursorOfIterator } from "../../language/iteration";
import { enterLoop, finishLoop, leaveLoop } from "../../language/loops";
import { appendRemaining } from "../../language/spread";
import { elementAt, lengthOf } from "../../layout/array";
import { List, Value } from "../../layout/types";
import { doneMark, isDone } from "../../layout/value";

/** The first item whose verdict is `wanted`, or `doneMark()`. With no `wanted`, none is. */
function seekItem(iterator: Value, method: string, callback: Value, wanted?: boolean): Value {
  requireObject(iterator, method);
  requireCallable(callback);
  const cursor = enterLoop(cursorOfIterator(iterator));
  let index = 0;
  for (let item = cursor.step(); !isDone(item); item = cursor.step()) {
    if (!!call2(callback, undefined, item, index++) === wanted) {
      leaveLoop(cursor);
      return item;
    }
  }
  finishLoop(cursor);
  return doneMark();
}

export class IteratorConsumers {
  toArray(): List {
    requireObject(this, "Iterator.prototype.toArray");
    const items = newArray(0, 0);
    appendRemaining(items, cursorOfIterator(this));
    return items;
  }

  forEach(callback: Value): void {
    seekItem(this, "Iterator.prototype.forEach", callback);
  }

  some(callback: Value): boolean {
    return !isDone(seekItem(this, "Iterator.prototype.some", callback, true));
  }

  every(callback: Value): boolean {
    return isDone(seekItem(this, "Iterator.prototype.every", callback, false));
  }

  find(callback: Value): Value {
    const item = seekItem(this, "Iterator.prototype.find", callback, true);
    return isDone(item) ? undefined : item;
  }

  reduce(callback: Value, ...rest: Value[]): Value {
    requireObject(this, "Iterator.prototype.reduce");
    requireCallable(callback);
    const cursor = enterLoop(cursorOfIterator(this));
    let index = lengthOf(rest) > 0 ? 0 : 1;
    let total = index === 0 ? elementAt(rest, 0) : cursor.step();
    if (isDone(total)) throw new TypeError("Reduce of a done iterator with no initial value");
    for (let item = cursor.step(); !isDone(item); item = cursor.step()) {
      total = call(callback, undefined, 3, total, item, index++);
    }
    finishLoop(cursor);
    return total;
  }
}
