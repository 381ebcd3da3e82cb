// The methods of arrays that call a function for each element.

import {
  filterElements,
  hasVerdict,
  mapElements,
  reduceElements,
  Seek,
  seekElement,
  visitElements,
} from "../../kernel/array/callbacks";
import { lengthOfAny } from "../../kernel/array/elements";
import { flattenElements } from "../../kernel/array/flatten";
import { toObject } from "../../kernel/objects";
import { requireCallable } from "../../language/checks";
import { Thing, Value } from "../../layout/types";
import { isFunction } from "../../layout/value";
import { newResult, toReceiver } from "./creation";

/** Reads the length, and only then checks the callback. */
function lengthToVisit(source: Thing, callback: Value): number {
  const length = lengthOfAny(source);
  if (!isFunction(callback)) requireCallable(callback);
  return length;
}

/** `count` is the number of arguments, which says whether there is an initial value. */
export function fold(
  step: number,
  count: number,
  source: Thing,
  callback: Value,
  initial: Value,
): Value {
  return reduceElements(
    step,
    source,
    lengthToVisit(source, callback),
    callback,
    count > 1,
    initial,
  );
}

export function seek(how: number, source: Thing, callback: Value, self: Value): Value {
  return seekElement(how, source, lengthToVisit(source, callback), callback, self);
}

export class ArrayCallbacks {
  forEach(callback: Value, self: Value): void {
    const source = toReceiver(this, "Array.prototype.forEach");
    visitElements(source, lengthToVisit(source, callback), callback, self);
  }

  map(callback: Value, self: Value): Thing {
    const source = toReceiver(this, "Array.prototype.map");
    const length = lengthToVisit(source, callback);
    return mapElements(newResult(source, length), source, length, callback, self);
  }

  filter(callback: Value, self: Value): Thing {
    const source = toReceiver(this, "Array.prototype.filter");
    const length = lengthToVisit(source, callback);
    return filterElements(newResult(source, 0), source, length, callback, self);
  }

  flatMap(callback: Value, self: Value): Thing {
    const source = toObject(this);
    const length = lengthOfAny(source);
    if (!isFunction(callback)) throw new TypeError("flatMap mapper function is not callable");
    const result = newResult(source, 0);
    flattenElements(result, 0, source, length, 1, callback, self);
    return result;
  }

  some(callback: Value, self: Value): boolean {
    const source = toReceiver(this, "Array.prototype.some");
    return hasVerdict(true, source, lengthToVisit(source, callback), callback, self);
  }

  every(callback: Value, self: Value): boolean {
    const source = toReceiver(this, "Array.prototype.every");
    return !hasVerdict(false, source, lengthToVisit(source, callback), callback, self);
  }

  find(callback: Value, self: Value): Value {
    const source = toReceiver(this, "Array.prototype.find");
    return seek(Seek.Element, source, callback, self);
  }

  findIndex(callback: Value, self: Value): number {
    const source = toReceiver(this, "Array.prototype.findIndex");
    return seek(Seek.Index, source, callback, self);
  }

  findLast(callback: Value, self: Value): Value {
    const source = toReceiver(this, "Array.prototype.findLast");
    return seek(Seek.Element | Seek.Backwards, source, callback, self);
  }

  findLastIndex(callback: Value, self: Value): number {
    const source = toReceiver(this, "Array.prototype.findLastIndex");
    return seek(Seek.Index | Seek.Backwards, source, callback, self);
  }

  reduce(callback: Value, initial: Value): Value {
    return fold(1, arguments.length, toReceiver(this, "Array.prototype.reduce"), callback, initial);
  }

  reduceRight(callback: Value, initial: Value): Value {
    return fold(
      -1,
      arguments.length,
      toReceiver(this, "Array.prototype.reduceRight"),
      callback,
      initial,
    );
  }
}
