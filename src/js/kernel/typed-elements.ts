// The elements of typed arrays.

import { lengthOf, typedElementsOf } from "../layout/array";
import { isText } from "../layout/text";
import { Count, Key, Thing, Value, WideNumber } from "../layout/types";
import { isSmall, Kind, kindOf } from "../layout/value";
import { isWideInteger, WIDE_NAN } from "../layout/wide";
import { bigintOfInteger, bigintOfUnsigned, lowBitsOfBigint, toBigint } from "./bigint";
import { toNumber, toText } from "./conversion";
import { box, doubleOf, int32Of, wideOfDouble } from "./numbers";
import { equalTexts } from "./text";
import { fromString } from "./text-border";

/** An element takes 2 to the power of this many bytes. */
export function elementShift(kind: Kind): Count {
  if (kind < Kind.Int16Array) return 0;
  if (kind < Kind.Int32Array) return 1;
  return kind < Kind.Float64Array ? 2 : 3;
}

/** A typed array takes any key that spells a number for an index, even "1.5", "-0" and "NaN". */
export function isNumericKey(key: Key): bool {
  if (!isText(key)) return isSmall(key);
  return equalTexts(key, fromString("-0")) || equalTexts(key, toText(box(toNumber(key))));
}

export function addressOf(array: Thing, index: i32): usize {
  return typedElementsOf(array) + <usize>(index << elementShift(kindOf(array)));
}

/** `address` is aligned, and the kind is not one of BigInts. */
export function loadNumber(kind: Kind, address: usize): WideNumber {
  switch (kind) {
    case Kind.Int8Array:
      return load<i8>(address);
    case Kind.Int16Array:
      return load<i16>(address);
    case Kind.Uint16Array:
      return load<u16>(address);
    case Kind.Int32Array:
      return load<i32>(address);
    case Kind.Uint32Array:
      return load<u32>(address);
    case Kind.Float32Array:
      return wideOfDouble(load<f32>(address));
    case Kind.Float64Array:
      return wideOfDouble(load<f64>(address));
    default:
      return load<u8>(address);
  }
}

function clampToByte(number: WideNumber): i32 {
  if (isWideInteger(number)) return <i32>max<i64>(0, min<i64>(number, 255));
  return number === WIDE_NAN ? 0 : <i32>nearest(max<f64>(0, min<f64>(doubleOf(number), 255)));
}

export function storeNumber(kind: Kind, address: usize, number: WideNumber): void {
  if (kind === Kind.Float64Array) store<f64>(address, doubleOf(number));
  else if (kind === Kind.Float32Array) store<f32>(address, <f32>doubleOf(number));
  else if (kind >= Kind.Int32Array) store<i32>(address, int32Of(number));
  else if (kind >= Kind.Int16Array) store<u16>(address, int32Of(number));
  else store<u8>(address, kind === Kind.Uint8ClampedArray ? clampToByte(number) : int32Of(number));
}

export function loadTyped(kind: Kind, address: usize): Value {
  if (!USES_BIGINT || kind < Kind.BigInt64Array) return box(loadNumber(kind, address));
  const bits = load<i64>(address);
  return kind === Kind.BigInt64Array ? bigintOfInteger(bits) : bigintOfUnsigned(<u64>bits);
}

/** Converts the value, and then stores it unless `address` is 0. */
export function storeTyped(kind: Kind, address: usize, value: Value): void {
  if (USES_BIGINT && kind >= Kind.BigInt64Array) {
    const bits = lowBitsOfBigint(toBigint(value));
    if (address !== 0) store<i64>(address, bits);
    return;
  }
  const number = toNumber(value);
  if (address !== 0) storeNumber(kind, address, number);
}

/** `index` is in range. */
export function readTyped(array: Thing, index: i32): Value {
  return loadTyped(kindOf(array), addressOf(array, index));
}

/** Converts the value, and then stores it if `index` is in range. */
export function writeTyped(array: Thing, index: i32, value: Value): void {
  const isInRange = <u32>index < <u32>lengthOf(array);
  storeTyped(kindOf(array), isInRange ? addressOf(array, index) : 0, value);
}
