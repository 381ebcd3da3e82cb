import { relativeIndex } from "../../kernel/array/elements";
import { outOfMemory, refuse } from "../../kernel/exceptions";
import { construct, prototypeFor } from "../../kernel/functions";
import {
  attachBuffer,
  bufferBytes,
  copyBufferBytes,
  newBuffer,
} from "../../kernel/typed-array/storage";
import { requireKind, toIntegerOrInfinity } from "../../language/checks";
import { setTag } from "../../language/iterator";
import { isTypedArray, TypedSlot } from "../../layout/array";
import { slot } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { hasKind, isObject, isSmall, Kind } from "../../layout/value";
import { speciesOf } from "../array/creation";

/** An offset or a length, or -1 if it cannot be one. */
export function toIndex(value: Value): number {
  const index = toIntegerOrInfinity(value);
  return index >= 0 && index <= Number.MAX_SAFE_INTEGER ? index : -1;
}

/** Passes a length that is to be allocated. */
export function affordable(length: number): number {
  if (!isSmall(length)) outOfMemory();
  return length;
}

export function bufferOf(view: Thing): Thing {
  return slot(view, TypedSlot.Buffer) ?? attachBuffer(view, ArrayBufferBuiltin.prototype);
}

export class ArrayBufferBuiltin {
  static {
    setTag(ArrayBufferBuiltin.prototype, "ArrayBuffer");
  }

  constructor(length: Value, options: Value) {
    const bytes = toIndex(length);
    if (bytes < 0) throw new RangeError("Invalid array buffer length");
    if (isObject(options) && options.maxByteLength !== undefined) {
      refuse("An ArrayBuffer that can be resized is not supported");
    }
    return newBuffer(prototypeFor(new.target, ArrayBufferBuiltin.prototype), affordable(bytes));
  }

  static isView(value: Value): boolean {
    return isTypedArray(value) || hasKind(value, Kind.DataView);
  }

  static get [Symbol.species](): Value {
    return this;
  }

  get byteLength(): number {
    requireKind(this, Kind.ArrayBuffer, "ArrayBuffer.prototype.byteLength");
    return bufferBytes(this);
  }

  get maxByteLength(): number {
    requireKind(this, Kind.ArrayBuffer, "ArrayBuffer.prototype.maxByteLength");
    return bufferBytes(this);
  }

  get resizable(): boolean {
    requireKind(this, Kind.ArrayBuffer, "ArrayBuffer.prototype.resizable");
    return false;
  }

  slice(start: Value, end: Value): Thing {
    requireKind(this, Kind.ArrayBuffer, "ArrayBuffer.prototype.slice");
    const length = bufferBytes(this);
    const from = relativeIndex(start, length, 0);
    const count = Math.max(relativeIndex(end, length, length) - from, 0);
    const maker = speciesOf(this, ArrayBufferBuiltin);
    const result = construct(maker, maker, 1, count, undefined, undefined);
    requireKind(result, Kind.ArrayBuffer, "ArrayBuffer.prototype.slice");
    if (result === this)
      throw new TypeError("ArrayBuffer subclass returned this from species constructor");
    if (bufferBytes(result) < count)
      throw new TypeError("ArrayBuffer subclass returned too short a buffer");
    copyBufferBytes(result, this, from, count);
    return result;
  }
}
