// The methods that search an array, or make text of it.

import {
  boundedInteger,
  getElement,
  lengthOfAny,
  relativeIndex,
} from "../../kernel/array/elements";
import { joinElements } from "../../kernel/array/join";
import { includesElement, indexOfElement } from "../../kernel/array/search";
import { toText } from "../../kernel/conversion";
import { call0 } from "../../kernel/functions";
import { toObject } from "../../kernel/objects";
import { elementAt, lengthOf } from "../../layout/array";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { List, Thing, Value } from "../../layout/types";
import { isFunction } from "../../layout/value";
import { toReceiver } from "./creation";

export function elementFromEitherEnd(source: Thing, position: Value): Value {
  const length = lengthOfAny(source);
  const relative = boundedInteger(position);
  const index = relative < 0 ? relative + length : relative;
  return index >= 0 && index < length ? getElement(source, index) : undefined;
}

export function hasElement(source: Thing, wanted: Value, start: Value): boolean {
  const length = lengthOfAny(source);
  return length > 0 && includesElement(source, length, wanted, relativeIndex(start, length, 0));
}

export function firstIndexOf(source: Thing, wanted: Value, start: Value): number {
  const length = lengthOfAny(source);
  if (length === 0) return -1;
  return indexOfElement(source, length, wanted, relativeIndex(start, length, 0), 1);
}

/** `rest` is the arguments after `wanted`. */
export function finalIndexOf(source: Thing, wanted: Value, rest: List): number {
  const length = lengthOfAny(source);
  if (length === 0) return -1;
  const relative = lengthOf(rest) > 0 ? boundedInteger(elementAt(rest, 0)) : -1;
  const start = relative < 0 ? relative + length : Math.min(relative, length - 1);
  return indexOfElement(source, length, wanted, start, -1);
}

export function joinAll(source: Thing, separator: Value): string {
  const length = lengthOfAny(source);
  return joinElements(source, length, separator === undefined ? "," : toText(separator));
}

export function joinLocalized(source: Thing, locales: Value, options: Value): string {
  const length = lengthOfAny(source);
  let text = "";
  for (let index = 0; index < length; index++) {
    const element = getElement(source, index);
    if (index > 0) text += ",";
    if (element !== undefined && element !== null)
      text += toText(element.toLocaleString(locales, options));
  }
  return text;
}

export class ArrayQueries {
  at(position: Value): Value {
    return elementFromEitherEnd(toObject(this), position);
  }

  includes(wanted: Value, start: Value): boolean {
    return hasElement(toObject(this), wanted, start);
  }

  indexOf(wanted: Value, start: Value): number {
    return firstIndexOf(toReceiver(this, "Array.prototype.indexOf"), wanted, start);
  }

  lastIndexOf(wanted: Value, ...rest: Value[]): number {
    return finalIndexOf(toObject(this), wanted, rest);
  }

  join(separator: Value): string {
    return joinAll(toObject(this), separator);
  }

  toString(): string {
    const object = toObject(this);
    const join = object.join;
    return call0(isFunction(join) ? join : intrinsicPrototype(Intrinsic.Object).toString, object);
  }

  toLocaleString(locales: Value, options: Value): string {
    return joinLocalized(toObject(this), locales, options);
  }
}
