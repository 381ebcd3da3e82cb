// The methods that change or copy a typed array.

import { getElement, relativeIndex } from "../../kernel/array/elements";
import { reverseElements } from "../../kernel/array/ranges";
import { sortElements } from "../../kernel/array/sort";
import { toBigint } from "../../kernel/bigint";
import { construct } from "../../kernel/functions";
import { toObject } from "../../kernel/objects";
import { cloneTyped, copyTyped, fillTyped } from "../../kernel/typed-array/ranges";
import { sortTyped } from "../../kernel/typed-array/sort";
import { byteOffsetOf } from "../../kernel/typed-array/storage";
import { elementShift, writeTyped } from "../../kernel/typed-elements";
import { toIntegerOrInfinity, toLength } from "../../language/checks";
import { isTypedArray, lengthOf } from "../../layout/array";
import { Thing, Value } from "../../layout/types";
import { Kind, kindOf } from "../../layout/value";
import { requireComparator } from "../array/changes";
import { speciesOf } from "../array/creation";
import { bufferOf } from "./buffer";
import { builtInPrototypeOf, newResult, requireSameContent, requireTyped } from "./creation";

const OUT_OF_BOUNDS = "offset is out of bounds";

function toElement(array: Thing, value: Value): number | bigint {
  return kindOf(array) >= Kind.BigInt64Array ? toBigint(value) : +value;
}

function duplicate(array: Value): Thing {
  return cloneTyped(array, builtInPrototypeOf(requireTyped(array)));
}

function sortInPlace(array: Thing, comparator: Value): Thing {
  if (comparator === undefined) sortTyped(array);
  else sortElements(array, lengthOf(array), comparator);
  return array;
}

export class TypedRanges {
  fill(value: Value, start: Value, end: Value): this {
    const length = lengthOf(requireTyped(this));
    const element = toElement(this, value);
    fillTyped(this, element, relativeIndex(start, length, 0), relativeIndex(end, length, length));
    return this;
  }

  set(source: Value, position: Value): void {
    const length = lengthOf(requireTyped(this));
    const offset = toIntegerOrInfinity(position);
    if (offset < 0) throw new RangeError(OUT_OF_BOUNDS);
    const items = toObject(source);
    const count = isTypedArray(items) ? lengthOf(items) : toLength(items.length);
    if (offset + count > length) throw new RangeError(OUT_OF_BOUNDS);
    if (isTypedArray(items)) {
      requireSameContent(kindOf(this), kindOf(items));
      copyTyped(this, offset, items, 0, count);
      return;
    }
    for (let index = 0; index < count; index++)
      writeTyped(this, offset + index, getElement(items, index));
  }

  copyWithin(target: Value, start: Value, end: Value): this {
    const length = lengthOf(requireTyped(this));
    const to = relativeIndex(target, length, 0);
    const from = relativeIndex(start, length, 0);
    const count = Math.min(relativeIndex(end, length, length) - from, length - to);
    if (count > 0) copyTyped(this, to, this, from, count);
    return this;
  }

  reverse(): Thing {
    return reverseElements(this, lengthOf(requireTyped(this)));
  }

  sort(comparator: Value): Thing {
    requireComparator(comparator);
    return sortInPlace(requireTyped(this), comparator);
  }

  slice(start: Value, end: Value): Thing {
    const length = lengthOf(requireTyped(this));
    const from = relativeIndex(start, length, 0);
    const count = Math.max(relativeIndex(end, length, length) - from, 0);
    const result = newResult(this, count);
    copyTyped(result, 0, this, from, count);
    return result;
  }

  subarray(start: Value, end: Value): Thing {
    const length = lengthOf(requireTyped(this));
    const from = relativeIndex(start, length, 0);
    const count = Math.max(relativeIndex(end, length, length) - from, 0);
    const offset = byteOffsetOf(this) + (from << elementShift(kindOf(this)));
    const maker = speciesOf(this, builtInPrototypeOf(this).constructor);
    return requireTyped(construct(maker, maker, 3, bufferOf(this), offset, count));
  }

  toReversed(): Thing {
    const copy = duplicate(this);
    return reverseElements(copy, lengthOf(copy));
  }

  toSorted(comparator: Value): Thing {
    requireComparator(comparator);
    return sortInPlace(duplicate(this), comparator);
  }

  with(position: Value, value: Value): Thing {
    const length = lengthOf(requireTyped(this));
    const relative = toIntegerOrInfinity(position);
    const index = relative < 0 ? relative + length : relative;
    const element = toElement(this, value);
    if (index < 0 || index >= length) throw new RangeError("Invalid typed array index");
    const copy = duplicate(this);
    writeTyped(copy, index, element);
    return copy;
  }
}
