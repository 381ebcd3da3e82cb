// What the language's own built-ins need to know of an object, beyond its properties.

import { elementsOf, lengthOf } from "../layout/array";
import { Attribute, moreOf } from "../layout/object";
import { Key, List, Text, Thing, Value } from "../layout/types";
import { DONE, HOLE, isSmall, setWord, tag } from "../layout/value";
import { newArray } from "./arrays";
import { findOwn, foundAttributes } from "./lookup";
import { newSymbol } from "./objects";
import { exoticValue } from "./own";
import { readFound } from "./properties";

/** Whether an object of another kind than `Object` has never had a property of its own. */
export function isBare(object: Thing): bool {
  return moreOf(object) === 0;
}

/** A key that no listing shows. */
export function newHiddenKey(description: Text): Key {
  const symbol = newSymbol(description);
  setWord(symbol, 2, tag(1));
  return symbol;
}

/** The value of an enumerable property of the object's own, or `doneMark()`. */
export function enumerableValue(object: Thing, key: Key): Value {
  const element = isSmall(key) ? exoticValue(object, key) : HOLE;
  if (element !== HOLE) return element;
  const address = findOwn(object, key);
  if (address === 0 || (foundAttributes() & Attribute.Enumerable) === 0) return DONE;
  return readFound(address, object);
}

/** A plain array with the same elements and the same holes. */
export function duplicateArray(array: List): List {
  const copy = newArray(lengthOf(array), 0);
  memory.copy(elementsOf(copy), elementsOf(array), (<usize>lengthOf(array)) << 2);
  return copy;
}
