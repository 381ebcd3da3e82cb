// Whether two values have the same structure, as `assert` and `util` judge it.

import { isArray, isTypedArray } from "../layout/array";
import { prototypeOf, slot } from "../layout/object";
import { Thing, Value } from "../layout/types";
import { isFunction, isObject, Kind, kindOf } from "../layout/value";

export function areEqual(a: Value, b: Value, isStrict: boolean): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: that is what assert.equal does.
  return isStrict ? Object.is(a, b) : a == b || Object.is(a, b);
}

/** `open` holds the pairs that are being compared, so that a cycle ends. */
export function areDeeplyEqual(a: Value, b: Value, isStrict: boolean, open: Thing[] = []): boolean {
  if (!isObject(a) || !isObject(b)) return !isObject(a) && !isObject(b) && areEqual(a, b, isStrict);
  if (a === b) return true;
  if (isFunction(a) || (isArray(a) ? !isArray(b) : kindOf(a) !== kindOf(b))) return false;
  if (isStrict && prototypeOf(a) !== prototypeOf(b)) return false;
  for (let i = 0; i < open.length; i += 2) if (open[i] === a && open[i + 1] === b) return true;
  const within = [...open, a, b];
  const areSame = (x: Value, y: Value): boolean => areDeeplyEqual(x, y, isStrict, within);
  if (!haveSameContents(a, b, areSame)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => Object.hasOwn(b, key) && areSame(a[key], b[key]));
}

function haveSameContents(a: Thing, b: Thing, areSame: (x: Value, y: Value) => boolean): boolean {
  if (isArray(a) || isTypedArray(a)) return a.length === b.length;
  switch (kindOf(a)) {
    case Kind.Date:
      return Object.is(+a, +b);
    case Kind.RegExp:
      return `${a}` === `${b}`;
    case Kind.Error:
      return a.name === b.name && a.message === b.message;
    case Kind.Wrapper:
      return Object.is(slot(a, 0), slot(b, 0));
    case Kind.Map:
    case Kind.Set: {
      const unmatched = [...b];
      const match = (item: Value): boolean => {
        const at = unmatched.findIndex((other) => areSame(item, other));
        return at >= 0 && unmatched.splice(at, 1).length > 0;
      };
      return a.size === b.size && [...a].every(match);
    }
    default:
      return kindOf(a) !== Kind.WeakMap && kindOf(a) !== Kind.WeakSet;
  }
}
