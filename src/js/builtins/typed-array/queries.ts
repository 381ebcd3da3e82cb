// The methods that read a typed array, which do as an array's do.

import {
  convertElements,
  filterElements,
  hasVerdict,
  mapElements,
  Seek,
  visitElements,
} from "../../kernel/array/callbacks";
import { requireCallable } from "../../language/checks";
import { lengthOf } from "../../layout/array";
import { Item } from "../../layout/item";
import { Thing, Value } from "../../layout/types";
import { fold, seek } from "../array/callbacks";
import { newArrayIterator } from "../array/iterators";
import {
  elementFromEitherEnd,
  finalIndexOf,
  firstIndexOf,
  hasElement,
  joinAll,
  joinLocalized,
} from "../array/queries";
import { newResult, requireTyped } from "./creation";

function lengthToVisit(array: Value, callback: Value): number {
  const length = lengthOf(requireTyped(array));
  requireCallable(callback);
  return length;
}

export class TypedQueries {
  forEach(callback: Value, self: Value): void {
    visitElements(this, lengthToVisit(this, callback), callback, self);
  }

  map(callback: Value, self: Value): Thing {
    const length = lengthToVisit(this, callback);
    return mapElements(newResult(this, length), this, length, callback, self);
  }

  filter(callback: Value, self: Value): Thing {
    const kept = filterElements([], this, lengthToVisit(this, callback), callback, self);
    const count = lengthOf(kept);
    return convertElements(newResult(this, count), kept, count, undefined, undefined);
  }

  some(callback: Value, self: Value): boolean {
    return hasVerdict(true, this, lengthToVisit(this, callback), callback, self);
  }

  every(callback: Value, self: Value): boolean {
    return !hasVerdict(false, this, lengthToVisit(this, callback), callback, self);
  }

  find(callback: Value, self: Value): Value {
    return seek(Seek.Element, requireTyped(this), callback, self);
  }

  findIndex(callback: Value, self: Value): number {
    return seek(Seek.Index, requireTyped(this), callback, self);
  }

  findLast(callback: Value, self: Value): Value {
    return seek(Seek.Element | Seek.Backwards, requireTyped(this), callback, self);
  }

  findLastIndex(callback: Value, self: Value): number {
    return seek(Seek.Index | Seek.Backwards, requireTyped(this), callback, self);
  }

  reduce(callback: Value, initial: Value): Value {
    return fold(1, arguments.length, requireTyped(this), callback, initial);
  }

  reduceRight(callback: Value, initial: Value): Value {
    return fold(-1, arguments.length, requireTyped(this), callback, initial);
  }

  at(position: Value): Value {
    return elementFromEitherEnd(requireTyped(this), position);
  }

  includes(wanted: Value, start: Value): boolean {
    return hasElement(requireTyped(this), wanted, start);
  }

  indexOf(wanted: Value, start: Value): number {
    return firstIndexOf(requireTyped(this), wanted, start);
  }

  lastIndexOf(wanted: Value, ...rest: Value[]): number {
    return finalIndexOf(requireTyped(this), wanted, rest);
  }

  join(separator: Value): string {
    return joinAll(requireTyped(this), separator);
  }

  toString(): string {
    return this.join(undefined);
  }

  toLocaleString(locales: Value, options: Value): string {
    return joinLocalized(requireTyped(this), locales, options);
  }

  keys(): Thing {
    return newArrayIterator(requireTyped(this), Item.Key);
  }

  values(): Thing {
    return newArrayIterator(requireTyped(this), Item.Value);
  }

  entries(): Thing {
    return newArrayIterator(requireTyped(this), Item.Entry);
  }

  [Symbol.iterator](): Thing {
    return newArrayIterator(requireTyped(this), Item.Value);
  }
}
