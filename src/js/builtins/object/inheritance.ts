// The members of Object that read and change prototypes.

import { changePrototype, inheritsFrom, toObject, visiblePrototype } from "../../kernel/objects";
import { requireCoercible } from "../../language/checks";
import { describe } from "../../language/describe";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { Thing, Value } from "../../layout/types";
import { isObject } from "../../layout/value";
import { isExtensible } from "./integrity";

export function requirePrototype(value: Value): void {
  if (value === null || isObject(value)) return;
  throw new TypeError(`Object prototype may only be an Object or null: ${describe(value)}`);
}

/** Gives the reason if the prototype cannot be changed. */
export function trySetPrototype(object: Thing, prototype: Value): string | undefined {
  if (visiblePrototype(object) === prototype) return undefined;
  if (object === intrinsicPrototype(Intrinsic.Object)) {
    return "Immutable prototype object 'Object.prototype' cannot have their prototype set";
  }
  if (!isExtensible(object)) return `${describe(object)} is not extensible`;
  if (prototype === object || inheritsFrom(prototype, object)) return "Cyclic __proto__ value";
  changePrototype(object, prototype);
  return undefined;
}

function setPrototype(value: Value, prototype: Value): void {
  const reason = isObject(value) ? trySetPrototype(value, prototype) : undefined;
  if (reason !== undefined) throw new TypeError(reason);
}

export class ObjectInheritance {
  static getPrototypeOf(value: Value): Value {
    return visiblePrototype(toObject(value));
  }

  static setPrototypeOf(value: Value, prototype: Value): Value {
    requireCoercible(value, "Object.setPrototypeOf");
    requirePrototype(prototype);
    setPrototype(value, prototype);
    return value;
  }

  isPrototypeOf(value: Value): boolean {
    return isObject(value) && inheritsFrom(value, toObject(this));
  }

  get __proto__(): Value {
    return visiblePrototype(toObject(this));
  }

  set __proto__(prototype: Value) {
    requireCoercible(this, "set Object.prototype.__proto__");
    if (prototype === null || isObject(prototype)) setPrototype(this, prototype);
  }
}
