// The iterators of `for await`, and of `yield*` in an async generator.

import { quoteOr } from "../kernel/exceptions";
import { call0, callWithList } from "../kernel/functions";
import { List, Thing, Value } from "../layout/types";
import { isFunction, isNullish, isObject } from "../layout/value";
import { getMethod, requireCallable } from "./checks";
import { describe } from "./describe";
import { getIterator, requireResult } from "./iteration";
import { newPromise, rejectPromise, resolvePromise, subscribe, toPromise } from "./promise";

/** Runs one step of a synchronous iterator, and promises its result with the value awaited. */
function promiseStep(step: () => Value): Thing {
  const promise = newPromise();
  try {
    const result = requireResult(step());
    const done = !!result.done;
    subscribe(toPromise(result.value), (isRejected, value) => {
      if (isRejected) rejectPromise(promise, value);
      else resolvePromise(promise, { value, done });
    });
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}

function settledPromise(action: typeof resolvePromise, result: Value): Thing {
  const promise = newPromise();
  action(promise, result);
  return promise;
}

function adaptIterator(iterator: Thing): Thing {
  const nextMethod = iterator.next;
  const forward = (name: string, sent: List, otherwise: () => Thing): Thing => {
    let method: Value;
    try {
      method = getMethod(iterator, name);
    } catch (error) {
      return settledPromise(rejectPromise, error);
    }
    if (method === undefined) return otherwise();
    return promiseStep(() => callWithList(method, iterator, sent));
  };
  return {
    next: (...sent: Value[]) => promiseStep(() => callWithList(nextMethod, iterator, sent)),
    return: (...sent: Value[]) =>
      forward("return", sent, () => settledPromise(resolvePromise, { value: sent[0], done: true })),
    throw: (...sent: Value[]) =>
      forward("throw", sent, () => settledPromise(rejectPromise, sent[0])),
  };
}

export function getAsyncIterator(iterable: Value): Thing {
  const method = iterable[Symbol.asyncIterator];
  if (isNullish(method)) {
    const synchronous = iterable[Symbol.iterator];
    if (isFunction(synchronous)) {
      const source = { [Symbol.iterator]: () => call0(synchronous, iterable) };
      return adaptIterator(getIterator(source, false));
    }
  }
  if (!isFunction(method)) {
    throw new TypeError(`${describe(quoteOr(iterable))} is not async iterable`);
  }
  const iterator = call0(method, iterable);
  if (isObject(iterator)) return iterator;
  throw new TypeError("Result of the Symbol.asyncIterator method is not an object");
}

interface AsyncLoop {
  next(): Value;
  close(): Value;
}

/** The loop awaits what each method gives. `close` gives undefined if there is nothing to close. */
export function openAsyncIterator(iterable: Value): AsyncLoop {
  const iterator = getAsyncIterator(iterable);
  const nextMethod = iterator.next;
  return {
    next() {
      requireCallable(nextMethod);
      return call0(nextMethod, iterator);
    },
    close() {
      const method = getMethod(iterator, "return");
      return method === undefined ? undefined : call0(method, iterator);
    },
  };
}
