// The methods that make a new array from one.

import { concatenatePlain } from "../../kernel/array/concat";
import {
  boundedInteger,
  defineElement,
  lengthOfAny,
  relativeIndex,
  setLength,
} from "../../kernel/array/elements";
import { flatLength, flattenElements } from "../../kernel/array/flatten";
import { copyElements, fillHoles, reverseElements, sliceElements } from "../../kernel/array/ranges";
import { sortedElements } from "../../kernel/array/sort";
import { newArray, reserve } from "../../kernel/arrays";
import { toObject } from "../../kernel/objects";
import { toIntegerOrInfinity } from "../../language/checks";
import { elementAt, isArray, isPlainArray, lengthOf, storeElement } from "../../layout/array";
import { List, Thing, Value } from "../../layout/types";
import { isObject } from "../../layout/value";
import { requireComparator, spliceCount, spliceItems, spliceStart } from "./changes";
import { newResult, toReceiver } from "./creation";

function isSpreadable(value: Value): boolean {
  if (isPlainArray(value)) return true;
  if (!isObject(value)) return false;
  const choice = value[Symbol.isConcatSpreadable];
  return choice === undefined ? isArray(value) : !!choice;
}

/** Gives the new count of elements. */
function appendPiece(result: Thing, count: number, piece: Value): number {
  if (!isSpreadable(piece)) {
    defineElement(result, count, piece);
    return count + 1;
  }
  const length = lengthOfAny(piece);
  copyElements(result, count, piece, 0, length);
  return count + length;
}

function concatenateAny(first: Thing, others: List): Thing {
  const result = newResult(first, 0);
  let count = appendPiece(result, 0, first);
  for (let index = 0; index < lengthOf(others); index++) {
    count = appendPiece(result, count, elementAt(others, index));
  }
  setLength(result, count);
  return result;
}

export class ArrayCopies {
  slice(start: Value, end: Value): Thing {
    const source = toObject(this);
    const length = lengthOfAny(source);
    const from = relativeIndex(start, length, 0);
    const to = relativeIndex(end, length, length);
    const count = to > from ? to - from : 0;
    if (isPlainArray(source)) return sliceElements(source, from, count);
    const result = newResult(source, count);
    copyElements(result, 0, source, from, count);
    setLength(result, count);
    return result;
  }

  concat(...others: Value[]): Thing {
    const first = toReceiver(this, "Array.prototype.concat");
    return concatenatePlain(first, others) ?? concatenateAny(first, others);
  }

  flat(depth: Value): Thing {
    const source = toObject(this);
    const length = lengthOfAny(source);
    const levels = depth === undefined ? 1 : boundedInteger(depth);
    const result = newResult(source, 0);
    if (isPlainArray(source) && isPlainArray(result)) reserve(result, flatLength(source));
    flattenElements(result, 0, source, length, levels, undefined, undefined);
    return result;
  }

  toReversed(): List {
    const source = toObject(this);
    const length = lengthOfAny(source);
    return reverseElements(fillHoles(sliceElements(source, 0, length)), length);
  }

  toSorted(comparator: Value): List {
    requireComparator(comparator);
    const source = toObject(this);
    return fillHoles(sortedElements(source, lengthOfAny(source), comparator));
  }

  toSpliced(...given: Value[]): List {
    const source = toObject(this);
    const length = lengthOfAny(source);
    const start = spliceStart(given, length);
    const end = start + spliceCount(given, length - start);
    const items = spliceItems(given);
    const resumption = start + lengthOf(items);
    const result = newArray(resumption + length - end, 0);
    copyElements(result, 0, source, 0, start);
    copyElements(result, start, items, 0, lengthOf(items));
    copyElements(result, resumption, source, end, length - end);
    return fillHoles(result);
  }

  with(position: Value, value: Value): List {
    const source = toObject(this);
    const length = lengthOfAny(source);
    const relative = toIntegerOrInfinity(position);
    const index = relative < 0 ? relative + length : relative;
    if (index < 0 || index >= length) throw new RangeError(`Invalid index : ${relative}`);
    const result = newArray(length, 0);
    copyElements(result, 0, source, 0, index);
    storeElement(result, index, value);
    copyElements(result, index + 1, source, index + 1, length - index - 1);
    return fillHoles(result);
  }
}
