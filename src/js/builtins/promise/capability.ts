// Making promises of any class, for subclasses of Promise.

import { isConstructor } from "../../kernel/functions";
import { describe } from "../../language/describe";
import { Thing, Value } from "../../layout/types";
import { isFunction, isNullish, isObject } from "../../layout/value";

export interface Capability {
  readonly promise: Thing;
  readonly resolve: (value: Value) => Value;
  readonly reject: (reason: Value) => Value;
}

export function newCapability(maker: Value): Capability {
  if (!isConstructor(maker)) throw new TypeError(`${describe(maker)} is not a constructor`);
  let resolve: Value;
  let reject: Value;
  const promise = new maker((resolver: Value, rejecter: Value) => {
    if (resolve !== undefined || reject !== undefined) {
      throw new TypeError("Promise executor has already been invoked with non-undefined arguments");
    }
    resolve = resolver;
    reject = rejecter;
  });
  if (isFunction(resolve) && isFunction(reject)) return { promise, resolve, reject };
  throw new TypeError("Promise resolve or reject function is not callable");
}

/** The class of the promises that derive from this one. */
export function speciesOf(promise: Thing): Thing {
  const maker = promise.constructor;
  if (maker === undefined || maker === Promise) return Promise;
  if (!isObject(maker)) throw new TypeError("The .constructor property is not an object");
  const species = maker[Symbol.species];
  if (isNullish(species)) return Promise;
  if (isConstructor(species)) return species;
  throw new TypeError("object.constructor[Symbol.species] is not a constructor");
}
