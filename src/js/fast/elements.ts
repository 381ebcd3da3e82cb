// Elements of arrays, of typed arrays and of strings.

import { push } from "../kernel/arrays";
import { getIndexed, setIndexed, slowCharCodeAt } from "../kernel/indexed";
import { isArrayByBirth } from "../kernel/syntax";
import { ArraySlot, elementAddress, isPlainArray, lengthOf, taggedLength } from "../layout/array";
import { at } from "../layout/call";
import { latin1Character } from "../layout/image";
import { setSlot, slot } from "../layout/object";
import { codeAt, taggedTextLength } from "../layout/text";
import { Count, List, Text, Value } from "../layout/types";
import { HOLE, hasKind, isSmall, Kind, tag, untag } from "../layout/value";

function isElement(target: Value, key: Value, kind: Kind): bool {
  return isSmall(key) && hasKind(target, kind) && key < taggedLength(target);
}

export function getElement(target: Value, key: Value, site: i32): Value {
  if (isElement(target, key, Kind.Array)) {
    const element = load<usize>(elementAddress(target, key));
    if (element !== HOLE) return element;
  }
  at(site);
  return getIndexed(target, key);
}

export function putElementFast(
  target: Value,
  key: Value,
  value: Value,
  isStrict: bool,
  site: i32,
): void {
  if (isElement(target, key, Kind.Array)) {
    store<usize>(elementAddress(target, key), value);
    return;
  }
  at(site);
  setIndexed(target, key, value, isStrict);
}

/** `index` is not negative. */
export function itemAt(array: List, index: i32): Value {
  if (tag(index) < taggedLength(array)) {
    const element = load<usize>(elementAddress(array, tag(index)));
    if (element !== HOLE) return element;
  }
  return getIndexed(array, tag(index));
}

/** Whether iterating it is the same as counting through it. */
export function iteratesPlainly(value: Value): bool {
  return isPlainArray(value) || isArrayByBirth(value);
}

export function pushFast(array: List, value: Value, site: i32): Count {
  const length = taggedLength(array);
  if (length !== slot(array, ArraySlot.Capacity)) {
    store<usize>(elementAddress(array, length), value);
    setSlot(array, ArraySlot.Length, length + 2);
    return lengthOf(array);
  }
  at(site);
  return push(array, value);
}

export function getCharacter(target: Value, key: Value, site: i32): Value {
  if (isSmall(key) && hasKind(target, Kind.Text) && key < taggedTextLength(target)) {
    return latin1Character(codeAt(target, untag(key)));
  }
  at(site);
  return getIndexed(target, key);
}

export function charCodeAtFast(text: Text, index: Value, site: i32): Value {
  if (isSmall(index) && index < taggedTextLength(text)) return tag(codeAt(text, untag(index)));
  at(site);
  return slowCharCodeAt(text, index);
}
