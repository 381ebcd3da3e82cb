// `target[key]` where the inline test has failed: the next likeliest cases, and then the general one.

import { elementAt, isArray, isPlainArray, isTypedArray, taggedLength } from "../layout/array";
import { nanBox } from "../layout/image";
import { codeAt, isText, taggedTextLength, textLength } from "../layout/text";
import { Text, Value, Wide } from "../layout/types";
import { HOLE, isSmall, Kind, kindOf, tag, UNDEFINED, untag } from "../layout/value";
import { isWideInteger, isWideNumber, WIDE_NAN } from "../layout/wide";
import { truncationOfNumber } from "./arithmetic";
import { push } from "./arrays";
import { toNumber } from "./conversion";
import { box, doubleOf, widen } from "./numbers";
import { inheritsElements } from "./own";
import { getProperty, setProperty } from "./properties";
import { characterText } from "./text";
import { addressOf, loadNumber, readTyped, storeNumber, writeTyped } from "./typed-elements";

function isTypedElement(target: Value, key: Value): bool {
  return USES_TYPED_ARRAYS && isSmall(key) && isTypedArray(target) && key < taggedLength(target);
}

export function getIndexed(target: Value, key: Value): Value {
  if (isTypedElement(target, key)) return readTyped(target, untag(key));
  if (isSmall(key)) {
    if (isText(target) && key < taggedTextLength(target))
      return characterText(codeAt(target, untag(key)));
    if (isArray(target) && key < taggedLength(target)) {
      const element = elementAt(target, untag(key));
      if (element !== HOLE) return element;
    }
    if ((isPlainArray(target) || isText(target)) && !inheritsElements()) return UNDEFINED;
  }
  return getProperty(target, key);
}

export function setIndexed(target: Value, key: Value, value: Value, isStrict: bool): void {
  if (isTypedElement(target, key)) writeTyped(target, untag(key), value);
  else if (isPlainArray(target) && key === taggedLength(target) && !inheritsElements())
    push(target, value);
  else setProperty(target, key, value, isStrict);
}

function isNumberElement(target: Value, key: Value): bool {
  return isTypedElement(target, key) && kindOf(target) < Kind.BigInt64Array;
}

export function getIndexedWide(target: Value, key: Value): Wide {
  if (isNumberElement(target, key))
    return loadNumber(kindOf(target), addressOf(target, untag(key)));
  return widen(getIndexed(target, key));
}

export function setIndexedWide(target: Value, key: Value, value: Wide, isStrict: bool): void {
  if (isNumberElement(target, key) && isWideNumber(value)) {
    storeNumber(kindOf(target), addressOf(target, untag(key)), value);
  } else {
    setIndexed(target, key, box(value), isStrict);
  }
}

export function slowCharCodeAt(text: Text, index: Value): Value {
  const number = toNumber(index);
  const isNearZero = number === WIDE_NAN || Math.abs(doubleOf(number)) < 1;
  const position = isNearZero ? 0 : truncationOfNumber(number);
  const isInside = isWideInteger(position) && <u64>position < <u64>textLength(text);
  return isInside ? tag(codeAt(text, <i32>position)) : nanBox();
}
