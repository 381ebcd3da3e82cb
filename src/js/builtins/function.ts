import { pushElements } from "../kernel/arrays";
import { refuse } from "../kernel/exceptions";
import { call0, callWithList, constructWithList, isConstructor } from "../kernel/functions";
import { changePrototype, visiblePrototype } from "../kernel/objects";
import { ABSENT, deleteOwn, ownAttributes, putOwn } from "../kernel/own";
import { duplicateArray } from "../kernel/reflection";
import { listFromArrayLike, toIntegerOrInfinity } from "../language/checks";
import { describe, describeFunction } from "../language/describe";
import { boundTargetKey, isOrdinaryInstance } from "../language/instance-of";
import { lengthOf } from "../layout/array";
import { Trait, traitsOf } from "../layout/call";
import { Attribute } from "../layout/object";
import { List, Thing, Value } from "../layout/types";
import { isFunction, isNullish } from "../layout/value";

function joinArguments(leading: List, others: List): List {
  if (lengthOf(leading) === 0) return others;
  const list = duplicateArray(leading);
  pushElements(list, others, 0);
  return list;
}

function newBoundFunction(target: Thing, self: Value, leading: List): Thing {
  if (!isConstructor(target)) {
    return (...others: Value[]) => callWithList(target, self, joinArguments(leading, others));
  }
  function bound(...others: Value[]): Value {
    const list = joinArguments(leading, others);
    if (new.target === undefined) return callWithList(target, self, list);
    return constructWithList(target, new.target === bound ? target : new.target, list);
  }
  deleteOwn(bound, "prototype");
  return bound;
}

/**
 * @intrinsic Function
 * @callable
 */
export class FunctionBuiltin {
  constructor(_source: Value) {
    refuse("The Function constructor is not supported: all code is compiled ahead of time");
  }

  call(self: Value, ...list: Value[]): Value {
    return callWithList(this, self, list);
  }

  apply(self: Value, list: Value): Value {
    if (!isFunction(this)) {
      const type =
        this === null ? "null" : `${typeof this === "object" ? "an" : "a"} ${typeof this}`;
      const subject = `${describe(this)}, which is ${type} and not a function`;
      throw new TypeError(`Function.prototype.apply was called on ${subject}`);
    }
    return isNullish(list) ? call0(this, self) : callWithList(this, self, listFromArrayLike(list));
  }

  bind(this: Value, self: Value, ...leading: Value[]): Thing {
    if (!isFunction(this)) throw new TypeError("Bind must be called on a function");
    const bound = newBoundFunction(this, self, leading);
    changePrototype(bound, visiblePrototype(this));
    const length = ownAttributes(this, "length") === ABSENT ? 0 : this.length;
    const left = typeof length === "number" ? toIntegerOrInfinity(length) - leading.length : 0;
    putOwn(bound, "length", Math.max(left, 0), Attribute.Configurable);
    const name = this.name;
    putOwn(bound, "name", `bound ${typeof name === "string" ? name : ""}`, Attribute.Configurable);
    putOwn(bound, boundTargetKey, this, 0);
    return bound;
  }

  get caller(): Value {
    return refuse("A function's `caller` is not supported");
  }

  toString(): string {
    if (!isFunction(this)) {
      throw new TypeError("Function.prototype.toString requires that 'this' be a Function");
    }
    if ((traitsOf(this) & Trait.BuiltIn) === 0) {
      refuse("Converting a function to a string is not supported: its source text is not kept");
    }
    const isBound = ownAttributes(this, boundTargetKey) !== ABSENT;
    return isBound ? "function () { [native code] }" : describeFunction(this);
  }

  [Symbol.hasInstance](value: Value): boolean {
    return isOrdinaryInstance(value, this);
  }
}
