// The members of Object.prototype that came before descriptors.

import { toKey } from "../../kernel/conversion";
import { toObject } from "../../kernel/objects";
import { prototypeOf } from "../../layout/object";
import { Value } from "../../layout/types";
import { isFunction } from "../../layout/value";
import { define } from "./definition";
import { describeProperty, toDescriptor } from "./descriptors";

function defineHalf(self: Value, key: Value, half: string, accessor: Value, method: string): void {
  const object = toObject(self);
  if (!isFunction(accessor)) throw new TypeError(`Object.prototype.${method}: Expecting function`);
  const descriptor = toDescriptor({ [half]: accessor, enumerable: true, configurable: true });
  define(object, toKey(key), descriptor);
}

function lookUpHalf(self: Value, key: Value, half: "get" | "set"): Value {
  const object = toObject(self);
  const name = toKey(key);
  for (let holder = object; holder !== null; holder = prototypeOf(holder)) {
    const descriptor = describeProperty(holder, name);
    if (descriptor !== undefined) return descriptor[half];
  }
  return undefined;
}

export class ObjectLegacy {
  __defineGetter__(key: Value, getter: Value): void {
    defineHalf(this, key, "get", getter, "__defineGetter__");
  }

  __defineSetter__(key: Value, setter: Value): void {
    defineHalf(this, key, "set", setter, "__defineSetter__");
  }

  __lookupGetter__(key: Value): Value {
    return lookUpHalf(this, key, "get");
  }

  __lookupSetter__(key: Value): Value {
    return lookUpHalf(this, key, "set");
  }
}
