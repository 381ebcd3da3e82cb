// biome-ignore-all lint/suspicious/noThenProperty: this is the `then` that the rule protects.

import { callWithList, prototypeFor } from "../../kernel/functions";
import { requireKind, requireObject } from "../../language/checks";
import { describe } from "../../language/describe";
import { setTag } from "../../language/iterator";
import {
  newPromise,
  rejectPromise,
  resolvePromise,
  runResolver,
  subscribe,
  toPromise,
} from "../../language/promise";
import { Thing, Value } from "../../layout/types";
import { hasKind, isFunction, Kind } from "../../layout/value";
import { Capability, newCapability, speciesOf } from "./capability";
import { PromiseCombinators } from "./combinators";

function resolveAs(maker: Thing, value: Value): Thing {
  if (maker === PromiseBuiltin) return toPromise(value);
  if (hasKind(value, Kind.Promise) && value.constructor === maker) return value;
  const { promise, resolve } = newCapability(maker);
  resolve(value);
  return promise;
}

export class PromiseBuiltin {
  static readonly parts = [PromiseCombinators];

  static {
    setTag(PromiseBuiltin.prototype, "Promise");
  }

  constructor(executor: Value) {
    if (!isFunction(executor)) {
      throw new TypeError(`Promise resolver ${describe(executor)} is not a function`);
    }
    const promise = newPromise(prototypeFor(new.target, PromiseBuiltin.prototype));
    runResolver(promise, executor, undefined);
    return promise;
  }

  static get [Symbol.species](): Thing {
    return this;
  }

  static resolve(this: Value, value: Value): Thing {
    requireObject(this, "PromiseResolve");
    return resolveAs(this, value);
  }

  static reject(this: Value, reason: Value): Thing {
    requireObject(this, "PromiseResolve");
    const { promise, reject } = newCapability(this);
    reject(reason);
    return promise;
  }

  static withResolvers(this: Value): Capability {
    return newCapability(this);
  }

  static try(this: Value, callback: Value, ...list: Value[]): Thing {
    const { promise, resolve, reject } = newCapability(this);
    let result: Value;
    try {
      result = callWithList(callback, undefined, list);
    } catch (error) {
      reject(error);
      return promise;
    }
    resolve(result);
    return promise;
  }

  then(onFulfilled: Value, onRejected: Value): Thing {
    requireKind(this, Kind.Promise, "Promise.prototype.then");
    const maker = speciesOf(this);
    const foreign = maker === PromiseBuiltin ? undefined : newCapability(maker);
    const derived = foreign === undefined ? newPromise() : foreign.promise;
    subscribe(this, (isRejected, result) => {
      const handler = isRejected ? onRejected : onFulfilled;
      if (isFunction(handler)) {
        try {
          result = handler(result);
          isRejected = false;
        } catch (error) {
          result = error;
          isRejected = true;
        }
      }
      if (foreign !== undefined) (isRejected ? foreign.reject : foreign.resolve)(result);
      else if (isRejected) rejectPromise(derived, result);
      else resolvePromise(derived, result);
    });
    return derived;
  }

  catch(onRejected: Value): Thing {
    return this.then(undefined, onRejected);
  }

  finally(onSettled: Value): Thing {
    requireObject(this, "Promise.prototype.finally");
    const maker = speciesOf(this);
    if (!isFunction(onSettled)) return this.then(onSettled, onSettled);
    return this.then(
      (value: Value) => resolveAs(maker, onSettled()).then(() => value),
      (reason: Value) =>
        resolveAs(maker, onSettled()).then(() => {
          throw reason;
        }),
    );
  }
}
