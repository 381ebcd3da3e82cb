import { prototypeFor } from "../kernel/functions";
import { newExotic } from "../kernel/objects";
import { setSlot, slot } from "../layout/object";
import { Value } from "../layout/types";
import { hasKind, Kind } from "../layout/value";

function thisBoolean(receiver: Value, method: string): boolean {
  if (receiver === BooleanBuiltin.prototype) return false;
  const value = hasKind(receiver, Kind.Wrapper) ? slot(receiver, 0) : receiver;
  if (typeof value === "boolean") return value;
  throw new TypeError(`Boolean.prototype.${method} requires that 'this' be a Boolean`);
}

/**
 * @intrinsic Boolean
 * @callable
 */
export class BooleanBuiltin {
  constructor(value: Value) {
    if (new.target === undefined) return !!value as Value;
    const wrapper = newExotic(prototypeFor(new.target, BooleanBuiltin.prototype), Kind.Wrapper, 1);
    setSlot(wrapper, 0, !!value);
    return wrapper;
  }

  toString(): string {
    return thisBoolean(this, "toString") ? "true" : "false";
  }

  valueOf(): boolean {
    return thisBoolean(this, "valueOf");
  }
}
