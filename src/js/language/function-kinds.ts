// The classes of async functions and of generator functions, which have no global names.

import { changePrototype } from "../kernel/objects";
import { putOwn } from "../kernel/own";
import { Attribute } from "../layout/object";
import { Intrinsic, intrinsicPrototype } from "../layout/roots";
import { Thing, Value } from "../layout/types";
import { AsyncGeneratorBuiltin } from "./async-generator";
import { GeneratorBuiltin } from "./generator";

/** `made` is the prototype of the generators that such functions make. */
function deriveFromFunction(maker: Thing, made?: Thing): void {
  const { prototype } = maker;
  changePrototype(maker, Function);
  changePrototype(prototype, intrinsicPrototype(Intrinsic.Function));
  putOwn(prototype, "constructor", maker, Attribute.Configurable);
  putOwn(prototype, Symbol.toStringTag, maker.name, Attribute.Configurable);
  if (made === undefined) return;
  putOwn(prototype, "prototype", made, Attribute.Configurable);
  putOwn(made, "constructor", prototype, Attribute.Configurable);
}

function refuseSource(source: Value): Thing {
  return Function.prototype.constructor(source);
}

/** @intrinsic AsyncFunction @callable */
export class AsyncFunctionBuiltin {
  static {
    deriveFromFunction(AsyncFunctionBuiltin);
  }

  constructor(source: Value) {
    return refuseSource(source);
  }
}

/** @intrinsic GeneratorFunction @callable */
export class GeneratorFunctionBuiltin {
  static {
    deriveFromFunction(GeneratorFunctionBuiltin, GeneratorBuiltin.prototype);
  }

  constructor(source: Value) {
    return refuseSource(source);
  }
}

/** @intrinsic AsyncGeneratorFunction @callable */
export class AsyncGeneratorFunctionBuiltin {
  static {
    deriveFromFunction(AsyncGeneratorFunctionBuiltin, AsyncGeneratorBuiltin.prototype);
  }

  constructor(source: Value) {
    return refuseSource(source);
  }
}
