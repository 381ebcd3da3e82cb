import { toBigint } from "../../kernel/bigint";
import { prototypeFor } from "../../kernel/functions";
import { readView, writeView } from "../../kernel/typed-array/data-view";
import { bufferBytes, byteOffsetOf, newBufferView } from "../../kernel/typed-array/storage";
import { elementShift } from "../../kernel/typed-elements";
import { requireKind, throwIncompatible } from "../../language/checks";
import { describe } from "../../language/describe";
import { setTag } from "../../language/iterator";
import { lengthOf } from "../../layout/array";
import { Thing, Value } from "../../layout/types";
import { hasKind, Kind } from "../../layout/value";
import { bufferOf, toIndex } from "./buffer";

const OUTSIDE = "Offset is outside the bounds of the DataView";

function toOffset(view: Value, method: string, position: Value): number {
  if (!hasKind(view, Kind.DataView)) throwIncompatible(view, `DataView.prototype.${method}`);
  const offset = toIndex(position);
  if (offset < 0) throw new RangeError(OUTSIDE);
  return offset;
}

function requireInside(view: Thing, kind: Kind, offset: number): void {
  if (offset + (1 << elementShift(kind)) > lengthOf(view)) throw new RangeError(OUTSIDE);
}

function read(view: Thing, kind: Kind, offset: number, isLittleEndian: Value): Value {
  requireInside(view, kind, offset);
  return readView(view, kind, offset, isLittleEndian);
}

function write(view: Thing, kind: Kind, offset: number, value: Value, isLittleEndian: Value): void {
  requireInside(view, kind, offset);
  writeView(view, kind, offset, value, isLittleEndian);
}

export class DataViewBuiltin {
  static {
    setTag(DataViewBuiltin.prototype, "DataView");
  }

  constructor(buffer: Value, start: Value, length: Value) {
    if (!hasKind(buffer, Kind.ArrayBuffer)) {
      throw new TypeError("First argument to DataView constructor must be an ArrayBuffer");
    }
    const offset = toIndex(start);
    const available = bufferBytes(buffer) - offset;
    if (offset < 0 || available < 0) {
      throw new RangeError(`Start offset ${describe(start)} is outside the bounds of the buffer`);
    }
    const bytes = length === undefined ? available : toIndex(length);
    if (bytes < 0 || bytes > available)
      throw new RangeError(`Invalid DataView length ${describe(length)}`);
    const prototype = prototypeFor(new.target, DataViewBuiltin.prototype);
    return newBufferView(prototype, Kind.DataView, buffer, offset, bytes);
  }

  get buffer(): Thing {
    requireKind(this, Kind.DataView, "DataView.prototype.buffer");
    return bufferOf(this);
  }

  get byteLength(): number {
    requireKind(this, Kind.DataView, "DataView.prototype.byteLength");
    return lengthOf(this);
  }

  get byteOffset(): number {
    requireKind(this, Kind.DataView, "DataView.prototype.byteOffset");
    return byteOffsetOf(this);
  }

  getInt8(position: Value): number {
    return read(this, Kind.Int8Array, toOffset(this, "getInt8", position), true);
  }

  setInt8(position: Value, value: Value): void {
    write(this, Kind.Int8Array, toOffset(this, "setInt8", position), +value, true);
  }

  getUint8(position: Value): number {
    return read(this, Kind.Uint8Array, toOffset(this, "getUint8", position), true);
  }

  setUint8(position: Value, value: Value): void {
    write(this, Kind.Uint8Array, toOffset(this, "setUint8", position), +value, true);
  }

  getInt16(position: Value, isLittleEndian: Value): number {
    return read(this, Kind.Int16Array, toOffset(this, "getInt16", position), isLittleEndian);
  }

  setInt16(position: Value, value: Value, isLittleEndian: Value): void {
    write(this, Kind.Int16Array, toOffset(this, "setInt16", position), +value, isLittleEndian);
  }

  getUint16(position: Value, isLittleEndian: Value): number {
    return read(this, Kind.Uint16Array, toOffset(this, "getUint16", position), isLittleEndian);
  }

  setUint16(position: Value, value: Value, isLittleEndian: Value): void {
    write(this, Kind.Uint16Array, toOffset(this, "setUint16", position), +value, isLittleEndian);
  }

  getInt32(position: Value, isLittleEndian: Value): number {
    return read(this, Kind.Int32Array, toOffset(this, "getInt32", position), isLittleEndian);
  }

  setInt32(position: Value, value: Value, isLittleEndian: Value): void {
    write(this, Kind.Int32Array, toOffset(this, "setInt32", position), +value, isLittleEndian);
  }

  getUint32(position: Value, isLittleEndian: Value): number {
    return read(this, Kind.Uint32Array, toOffset(this, "getUint32", position), isLittleEndian);
  }

  setUint32(position: Value, value: Value, isLittleEndian: Value): void {
    write(this, Kind.Uint32Array, toOffset(this, "setUint32", position), +value, isLittleEndian);
  }

  getFloat32(position: Value, isLittleEndian: Value): number {
    return read(this, Kind.Float32Array, toOffset(this, "getFloat32", position), isLittleEndian);
  }

  setFloat32(position: Value, value: Value, isLittleEndian: Value): void {
    write(this, Kind.Float32Array, toOffset(this, "setFloat32", position), +value, isLittleEndian);
  }

  getFloat64(position: Value, isLittleEndian: Value): number {
    return read(this, Kind.Float64Array, toOffset(this, "getFloat64", position), isLittleEndian);
  }

  setFloat64(position: Value, value: Value, isLittleEndian: Value): void {
    write(this, Kind.Float64Array, toOffset(this, "setFloat64", position), +value, isLittleEndian);
  }

  getBigInt64(position: Value, isLittleEndian: Value): bigint {
    return read(this, Kind.BigInt64Array, toOffset(this, "getBigInt64", position), isLittleEndian);
  }

  setBigInt64(position: Value, value: Value, isLittleEndian: Value): void {
    write(
      this,
      Kind.BigInt64Array,
      toOffset(this, "setBigInt64", position),
      toBigint(value),
      isLittleEndian,
    );
  }

  getBigUint64(position: Value, isLittleEndian: Value): bigint {
    return read(
      this,
      Kind.BigUint64Array,
      toOffset(this, "getBigUint64", position),
      isLittleEndian,
    );
  }

  setBigUint64(position: Value, value: Value, isLittleEndian: Value): void {
    write(
      this,
      Kind.BigUint64Array,
      toOffset(this, "setBigUint64", position),
      toBigint(value),
      isLittleEndian,
    );
  }
}
