// The eleven classes of typed arrays.

import { Value } from "../../layout/types";
import { Kind } from "../../layout/value";
import { registerKind } from "./creation";
import { TypedArrayBuiltin } from "./typed-array";

export class Int8ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 1;

  static {
    registerKind(Kind.Int8Array, Int8ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Int8Array);
  }
}

export class Uint8ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 1;

  static {
    registerKind(Kind.Uint8Array, Uint8ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Uint8Array);
  }
}

export class Uint8ClampedArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 1;

  static {
    registerKind(Kind.Uint8ClampedArray, Uint8ClampedArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Uint8ClampedArray);
  }
}

export class Int16ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 2;

  static {
    registerKind(Kind.Int16Array, Int16ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Int16Array);
  }
}

export class Uint16ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 2;

  static {
    registerKind(Kind.Uint16Array, Uint16ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Uint16Array);
  }
}

export class Int32ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 4;

  static {
    registerKind(Kind.Int32Array, Int32ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Int32Array);
  }
}

export class Uint32ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 4;

  static {
    registerKind(Kind.Uint32Array, Uint32ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Uint32Array);
  }
}

export class Float32ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 4;

  static {
    registerKind(Kind.Float32Array, Float32ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Float32Array);
  }
}

export class Float64ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 8;

  static {
    registerKind(Kind.Float64Array, Float64ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.Float64Array);
  }
}

export class BigInt64ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 8;

  static {
    registerKind(Kind.BigInt64Array, BigInt64ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.BigInt64Array);
  }
}

export class BigUint64ArrayBuiltin extends TypedArrayBuiltin {
  static readonly BYTES_PER_ELEMENT = 8;

  static {
    registerKind(Kind.BigUint64Array, BigUint64ArrayBuiltin.prototype);
  }

  constructor(source: Value, offset: Value, length: Value) {
    super(source, offset, length, Kind.BigUint64Array);
  }
}
