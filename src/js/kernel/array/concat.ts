// concat, where there is nothing to look up: on plain arrays and primitives.

import { elementAt, elementsOf, isPlainArray, lengthOf, storeElement } from "../../layout/array";
import { List, Value } from "../../layout/types";
import { isObject, UNDEFINED } from "../../layout/value";
import { newArray } from "../arrays";
import { inheritsElements } from "../own";
import { BEYOND_LENGTH } from "./elements";
import { addressOfElement, moveWords } from "./ranges";

/** Gives undefined if `first` is not a plain array, or one of `others` is some other object. */
export function concatenatePlain(first: Value, others: List): Value {
  if (!isPlainArray(first) || inheritsElements()) return UNDEFINED;
  let length = lengthOf(first);
  for (let index = 0; index < lengthOf(others); index++) {
    const piece = elementAt(others, index);
    if (isPlainArray(piece)) length = min(length + lengthOf(piece), BEYOND_LENGTH);
    else if (isObject(piece)) return UNDEFINED;
    else length++;
  }
  const result = newArray(length, 0);
  let count = 0;
  for (let index = -1; index < lengthOf(others); index++) {
    const piece = index < 0 ? first : elementAt(others, index);
    if (isPlainArray(piece)) {
      moveWords(addressOfElement(result, count), elementsOf(piece), lengthOf(piece));
      count += lengthOf(piece);
    } else {
      storeElement(result, count++, piece);
    }
  }
  return result;
}
