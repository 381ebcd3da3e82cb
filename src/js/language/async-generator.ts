// Async generators. Calls of `next`, `return` and `throw` wait in a queue, each with its promise.

import { push, shift } from "../kernel/arrays";
import { call0, call1, prototypeFor } from "../kernel/functions";
import { changePrototype, newExotic } from "../kernel/objects";
import { deleteOwn } from "../kernel/own";
import { lastPause, Pause, Resumption } from "../layout/coroutine";
import { setSlot, slot } from "../layout/object";
import { Thing, Value } from "../layout/types";
import { hasKind, Kind } from "../layout/value";
import { getAsyncIterator } from "./async-iteration";
import { getMethod, requireCallable } from "./checks";
import { Resume } from "./coroutine";
import { describe } from "./describe";
import { requireResult } from "./iteration";
import { setTag } from "./iterator";
import { awaitValue, newPromise, rejectPromise, resolvePromise } from "./promise";

interface Request {
  readonly how: Resumption;
  readonly sent: Value;
  readonly promise: Thing;
}

class Driver {
  readonly resumeBody: Resume;
  /** The first is the one being served. */
  readonly requests: Request[] = [];
  isStarted = false;
  isFinished = false;
  isServing = false;
  /** The iterator of the `yield*` that the body waits for, and its `next`. */
  inner: Value = undefined;
  innerNext: Value = undefined;

  constructor(resume: Resume) {
    this.resumeBody = resume;
  }
}

function serve(driver: Driver): void {
  driver.isServing = driver.requests.length > 0;
  if (!driver.isServing) return;
  const { how, sent } = driver.requests[0];
  if (!driver.isStarted && how !== Resumption.Next) driver.isFinished = true;
  driver.isStarted = true;
  if (how === Resumption.Return) {
    awaitValue(sent, (isRejected, value) => {
      if (driver.isFinished) answer(driver, isRejected, value);
      else proceed(driver, isRejected ? Resumption.Throw : how, value);
    });
  } else if (driver.isFinished) {
    answer(driver, how === Resumption.Throw, how === Resumption.Throw ? sent : undefined);
  } else {
    proceed(driver, how, sent);
  }
}

function answer(driver: Driver, isRejected: boolean, value: Value): void {
  const { promise } = shift(driver.requests);
  if (isRejected) rejectPromise(promise, value);
  else resolvePromise(promise, { value, done: driver.isFinished });
  serve(driver);
}

function proceed(driver: Driver, how: Resumption, sent: Value): void {
  if (driver.inner === undefined) runOwnBody(driver, how, sent);
  else forward(driver, how, sent);
}

function runOwnBody(driver: Driver, how: Resumption, sent: Value): void {
  driver.inner = undefined;
  let result: Value;
  try {
    result = driver.resumeBody(how, sent);
  } catch (error) {
    driver.isFinished = true;
    answer(driver, true, error);
    return;
  }
  const pause = lastPause();
  if (pause === Pause.Done) {
    driver.isFinished = true;
    answer(driver, false, result);
  } else if (pause === Pause.Delegate) {
    delegate(driver, result);
  } else {
    awaitOrThrow(driver, result, (value) => {
      if (pause === Pause.Yield) answer(driver, false, value);
      else runOwnBody(driver, Resumption.Next, value);
    });
  }
}

/** A rejection is thrown in the body. */
function awaitOrThrow(driver: Driver, awaited: Value, onward: (value: Value) => void): void {
  awaitValue(awaited, (isRejected, value) => {
    if (isRejected) runOwnBody(driver, Resumption.Throw, value);
    else onward(value);
  });
}

function delegate(driver: Driver, iterable: Value): void {
  try {
    driver.inner = getAsyncIterator(iterable);
    driver.innerNext = driver.inner.next;
  } catch (error) {
    runOwnBody(driver, Resumption.Throw, error);
    return;
  }
  forward(driver, Resumption.Next, undefined);
}

/** Passes a resumption on to the iterator of a `yield*`. */
function forward(driver: Driver, how: Resumption, sent: Value): void {
  const inner = driver.inner;
  let awaited = sent;
  let onward = (result: Value) => receive(driver, how, result);
  try {
    let method = driver.innerNext;
    if (how === Resumption.Next) requireCallable(method);
    else method = getMethod(inner, how === Resumption.Throw ? "throw" : "return");
    if (method !== undefined) {
      awaited = call1(method, inner, sent);
    } else if (how === Resumption.Return) {
      onward = (value) => runOwnBody(driver, how, value);
    } else {
      const error = new TypeError("The iterator does not provide a 'throw' method");
      const close = getMethod(inner, "return");
      if (close === undefined) throw error;
      awaited = call0(close, inner);
      onward = () => runOwnBody(driver, how, error);
    }
  } catch (error) {
    runOwnBody(driver, Resumption.Throw, error);
    return;
  }
  awaitOrThrow(driver, awaited, onward);
}

function receive(driver: Driver, how: Resumption, result: Value): void {
  let isLast: boolean;
  let value: Value;
  try {
    isLast = !!requireResult(result).done;
    value = result.value;
  } catch (error) {
    runOwnBody(driver, Resumption.Throw, error);
    return;
  }
  if (isLast) runOwnBody(driver, how === Resumption.Return ? how : Resumption.Next, value);
  else answer(driver, false, value);
}

function request(object: Value, method: string, how: Resumption, sent: Value): Thing {
  const promise = newPromise();
  if (hasKind(object, Kind.AsyncGenerator)) {
    const driver: Driver = slot(object, 0);
    push(driver.requests, { how, sent, promise });
    if (!driver.isServing) serve(driver);
  } else {
    const message = `${method} method called on incompatible receiver ${describe(object)}`;
    rejectPromise(promise, new TypeError(message));
  }
  return promise;
}

class AsyncIteratorBuiltin {
  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** @intrinsic AsyncGenerator */
export class AsyncGeneratorBuiltin {
  static {
    changePrototype(AsyncGeneratorBuiltin.prototype, AsyncIteratorBuiltin.prototype);
    deleteOwn(AsyncIteratorBuiltin.prototype, "constructor");
    setTag(AsyncGeneratorBuiltin.prototype, "AsyncGenerator");
  }

  next(value: Value): Thing {
    return request(this, "next", Resumption.Next, value);
  }

  return(value: Value): Thing {
    return request(this, "return", Resumption.Return, value);
  }

  throw(error: Value): Thing {
    return request(this, "throw", Resumption.Throw, error);
  }
}

export function makeAsyncGenerator(callee: Thing, resume: Resume): Thing {
  const prototype = prototypeFor(callee, AsyncGeneratorBuiltin.prototype);
  const generator = newExotic(prototype, Kind.AsyncGenerator, 1);
  setSlot(generator, 0, new Driver(resume));
  return generator;
}
