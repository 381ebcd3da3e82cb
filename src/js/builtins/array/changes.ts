// The methods that change an array.

import {
  boundedInteger,
  getElement,
  lengthOfAny,
  relativeIndex,
  setLength,
} from "../../kernel/array/elements";
import {
  copyElements,
  fillElements,
  moveElements,
  reverseElements,
} from "../../kernel/array/ranges";
import { sortElements } from "../../kernel/array/sort";
import { replaceElements } from "../../kernel/array/splice";
import { pop, shift } from "../../kernel/arrays";
import { toObject } from "../../kernel/objects";
import { elementAt, isPlainArray, lengthOf } from "../../layout/array";
import { List, Thing, Value } from "../../layout/types";
import { isFunction } from "../../layout/value";
import { newResult } from "./creation";

export function requireComparator(comparator: Value): void {
  if (comparator === undefined || isFunction(comparator)) return;
  throw new TypeError("The comparison function must be either a function or undefined");
}

/** These three read the arguments of `splice` and of `toSpliced`. */
export function spliceStart(given: List, length: number): number {
  return lengthOf(given) > 0 ? relativeIndex(elementAt(given, 0), length, 0) : length;
}

export function spliceCount(given: List, available: number): number {
  const wanted = lengthOf(given) > 1 ? boundedInteger(elementAt(given, 1)) : available;
  return Math.max(0, Math.min(wanted, available));
}

export function spliceItems(given: List): List {
  shift(given);
  shift(given);
  return given;
}

function removeEnd(object: Thing, isLast: boolean): Value {
  const length = lengthOfAny(object);
  if (length === 0) {
    setLength(object, 0);
    return undefined;
  }
  const index = isLast ? length - 1 : 0;
  const element = getElement(object, index);
  replaceElements(object, length, index, 1, []);
  return element;
}

export class ArrayChanges {
  push(...items: Value[]): number {
    const object = toObject(this);
    const length = lengthOfAny(object);
    return replaceElements(object, length, length, 0, items);
  }

  pop(): Value {
    return isPlainArray(this) ? pop(this) : removeEnd(toObject(this), true);
  }

  shift(): Value {
    return isPlainArray(this) ? shift(this) : removeEnd(toObject(this), false);
  }

  unshift(...items: Value[]): number {
    const object = toObject(this);
    return replaceElements(object, lengthOfAny(object), 0, 0, items);
  }

  splice(...given: Value[]): Thing {
    const object = toObject(this);
    const length = lengthOfAny(object);
    const start = spliceStart(given, length);
    const count = spliceCount(given, length - start);
    const removed = newResult(object, count);
    copyElements(removed, 0, object, start, count);
    setLength(removed, count);
    replaceElements(object, length, start, count, spliceItems(given));
    return removed;
  }

  fill(value: Value, start: Value, end: Value): Thing {
    const object = toObject(this);
    const length = lengthOfAny(object);
    const first = relativeIndex(start, length, 0);
    return fillElements(object, value, first, relativeIndex(end, length, length));
  }

  copyWithin(target: Value, start: Value, end: Value): Thing {
    const object = toObject(this);
    const length = lengthOfAny(object);
    const to = relativeIndex(target, length, 0);
    const from = relativeIndex(start, length, 0);
    const count = Math.min(relativeIndex(end, length, length) - from, length - to);
    if (count > 0) moveElements(object, to, from, count, from < to && to < from + count);
    return object;
  }

  reverse(): Thing {
    const object = toObject(this);
    return reverseElements(object, lengthOfAny(object));
  }

  sort(comparator: Value): Thing {
    requireComparator(comparator);
    const object = toObject(this);
    return sortElements(object, lengthOfAny(object), comparator);
  }
}
