// The states of a promise, and the order in which its reactions run.

import { push, shift } from "../kernel/arrays";
import { stopUncaught } from "../kernel/exceptions";
import { call2 } from "../kernel/functions";
import { newExotic } from "../kernel/objects";
import { elementAt, lengthOf } from "../layout/array";
import { setSlot, slot } from "../layout/object";
import { Thing, Value } from "../layout/types";
import { hasKind, isFunction, isObject, Kind } from "../layout/value";
import { enqueueJob, setRejectionCheck } from "./jobs";

export enum PromiseSlot {
  State = 0,
  /** The value or the reason. Until there is one, the list of reactions, if there are any. */
  Result = 1,
  IsHandled = 2,
  Count = 3,
}

export enum PromiseState {
  Pending = 0,
  Fulfilled = 1,
  Rejected = 2,
}

/** Runs as a microtask once a promise is settled. */
export type Reaction = (isRejected: boolean, result: Value) => void;

const rejectedPromises: Thing[] = [];

export function newPromise(prototype: Thing = Promise.prototype): Thing {
  const promise = newExotic(prototype, Kind.Promise, PromiseSlot.Count);
  setSlot(promise, PromiseSlot.State, PromiseState.Pending);
  return promise;
}

function settle(promise: Thing, state: PromiseState, result: Value): void {
  const reactions = slot(promise, PromiseSlot.Result);
  setSlot(promise, PromiseSlot.State, state);
  setSlot(promise, PromiseSlot.Result, result);
  if (reactions === undefined) return;
  for (let index = 0; index < lengthOf(reactions); index++) {
    enqueueJob(elementAt(reactions, index), state === PromiseState.Rejected, result);
  }
}

function stopIfUnhandled(): void {
  while (lengthOf(rejectedPromises) > 0) {
    const promise = shift(rejectedPromises);
    if (!slot(promise, PromiseSlot.IsHandled)) stopUncaught(slot(promise, PromiseSlot.Result));
  }
}

export function fulfillPromise(promise: Thing, value: Value): void {
  settle(promise, PromiseState.Fulfilled, value);
}

export function rejectPromise(promise: Thing, reason: Value): void {
  settle(promise, PromiseState.Rejected, reason);
  if (slot(promise, PromiseSlot.IsHandled)) return;
  push(rejectedPromises, promise);
  setRejectionCheck(stopIfUnhandled);
}

/** Fulfils the promise, or has it follow `value` if that has a `then`. */
export function resolvePromise(promise: Thing, value: Value): void {
  let then: Value;
  if (isObject(value)) {
    try {
      if (value === promise) throw new TypeError("Chaining cycle detected for promise #<Promise>");
      then = value.then;
    } catch (error) {
      rejectPromise(promise, error);
      return;
    }
  }
  if (isFunction(then)) enqueueJob(() => runResolver(promise, then, value), undefined, undefined);
  else fulfillPromise(promise, value);
}

/** Calls an executor or a `then` with two functions, of which only the first call counts. */
export function runResolver(promise: Thing, resolver: Thing, self: Value): void {
  let isResolved = false;
  const once = (action: typeof resolvePromise) => (result: Value) => {
    if (isResolved) return;
    isResolved = true;
    action(promise, result);
  };
  const reject = once(rejectPromise);
  try {
    call2(resolver, self, once(resolvePromise), reject);
  } catch (error) {
    reject(error);
  }
}

export function subscribe(promise: Thing, reaction: Reaction): void {
  const state = slot(promise, PromiseSlot.State);
  const result = slot(promise, PromiseSlot.Result);
  setSlot(promise, PromiseSlot.IsHandled, true);
  if (state !== PromiseState.Pending) enqueueJob(reaction, state === PromiseState.Rejected, result);
  else if (result === undefined) setSlot(promise, PromiseSlot.Result, [reaction]);
  else push(result, reaction);
}

/** `Promise.resolve(value)` */
export function toPromise(value: Value): Thing {
  if (hasKind(value, Kind.Promise) && value.constructor === Promise) return value;
  const promise = newPromise();
  resolvePromise(promise, value);
  return promise;
}

/** `await value`, and then `reaction`. */
export function awaitValue(value: Value, reaction: Reaction): void {
  if (!isObject(value)) {
    enqueueJob(reaction, false, value);
    return;
  }
  let promise: Thing;
  try {
    promise = toPromise(value);
  } catch (error) {
    reaction(true, error);
    return;
  }
  subscribe(promise, reaction);
}
