// The class that every typed array's class extends.

import { convertElements } from "../../kernel/array/callbacks";
import { prototypeFor } from "../../kernel/functions";
import { toObject } from "../../kernel/objects";
import { byteLengthOf, byteOffsetOf } from "../../kernel/typed-array/storage";
import { requireCallable, throwIncompatible, toLength } from "../../language/checks";
import { isTypedArray, lengthOf } from "../../layout/array";
import { Thing, Value } from "../../layout/types";
import { Kind, kindOf } from "../../layout/value";
import { affordable, bufferOf } from "./buffer";
import { nameOfKind, newFromArguments, newOfClass, toArrayLike } from "./creation";
import { TypedQueries } from "./queries";
import { TypedRanges } from "./ranges";

function receiverOf(value: Value, getter: string): Thing {
  return isTypedArray(value) ? value : throwIncompatible(value, getter);
}

export class TypedArrayBuiltin {
  static readonly parts = [TypedQueries, TypedRanges];

  constructor(source: Value, offset: Value, length: Value, kind?: Kind) {
    if (kind === undefined || new.target === TypedArrayBuiltin) {
      throw new TypeError("Abstract class TypedArray not directly constructable");
    }
    const prototype = prototypeFor(new.target, TypedArrayBuiltin.prototype);
    return newFromArguments(prototype, kind, source, offset, length);
  }

  static of(...items: Value[]): Thing {
    const length = lengthOf(items);
    return convertElements(newOfClass(this, length), items, length, undefined, undefined);
  }

  static from(source: Value, mapper: Value, self: Value): Thing {
    if (mapper !== undefined) requireCallable(mapper);
    const items = toObject(toArrayLike(source));
    const length = affordable(toLength(items.length));
    return convertElements(newOfClass(this, length), items, length, mapper, self);
  }

  static get [Symbol.species](): Value {
    return this;
  }

  get length(): number {
    return lengthOf(receiverOf(this, "get TypedArray.prototype.length"));
  }

  get byteLength(): number {
    return byteLengthOf(receiverOf(this, "get TypedArray.prototype.byteLength"));
  }

  get byteOffset(): number {
    return byteOffsetOf(receiverOf(this, "get TypedArray.prototype.byteOffset"));
  }

  get buffer(): Thing {
    return bufferOf(receiverOf(this, "get TypedArray.prototype.buffer"));
  }

  get [Symbol.toStringTag](): string | undefined {
    return isTypedArray(this) ? nameOfKind(kindOf(this)) : undefined;
  }
}
