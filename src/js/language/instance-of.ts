import { call1 } from "../kernel/functions";
import { inheritsFrom } from "../kernel/objects";
import { ABSENT, ownAttributes, ownValue } from "../kernel/own";
import { newHiddenKey } from "../kernel/reflection";
import { Key, Value } from "../layout/types";
import { isFunction, isNullish, isObject } from "../layout/value";
import { requireCallable } from "./checks";
import { describe } from "./describe";

/** A bound function holds the function that it calls under this key. */
export const boundTargetKey: Key = newHiddenKey("target");

export function instanceOf(value: Value, maker: Value): boolean {
  if (!isObject(maker)) throw new TypeError("Right-hand side of 'instanceof' is not an object");
  const method = maker[Symbol.hasInstance];
  if (!isNullish(method)) {
    requireCallable(method);
    return !!call1(method, maker, value);
  }
  if (!isFunction(maker)) throw new TypeError("Right-hand side of 'instanceof' is not callable");
  return isOrdinaryInstance(value, maker);
}

export function isOrdinaryInstance(value: Value, maker: Value): boolean {
  if (!isFunction(maker)) return false;
  const prototype = isObject(value) ? maker.prototype : undefined;
  if (isObject(prototype)) return inheritsFrom(value, prototype);
  if (ownAttributes(maker, boundTargetKey) !== ABSENT) {
    return instanceOf(value, ownValue(maker, boundTargetKey));
  }
  if (!isObject(value)) return false;
  const shown = describe(prototype);
  throw new TypeError(`Function has non-object prototype '${shown}' in instanceof check`);
}
