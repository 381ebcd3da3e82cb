import { sameValue } from "../../kernel/comparison";
import { newInstance } from "../../kernel/functions";
import { toObject } from "../../kernel/objects";
import { requireCoercible } from "../../language/checks";
import { isArray } from "../../layout/array";
import { Trait, traitsOf } from "../../layout/call";
import { slot } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { hasKind, isFunction, isNullish, Kind } from "../../layout/value";
import { ObjectEntries } from "./entries";
import { ObjectInheritance } from "./inheritance";
import { ObjectIntegrity } from "./integrity";
import { ObjectLegacy } from "./legacy";
import { ObjectProperties } from "./properties";

/** Each text is written whole, since a string such as "Date" would link that global. */
function untaggedText(object: Thing): string {
  if (isArray(object)) return "[object Array]";
  if (isFunction(object)) return functionText(traitsOf(object));
  if (hasKind(object, Kind.Error)) return "[object Error]";
  if (hasKind(object, Kind.Date)) return "[object Date]";
  if (hasKind(object, Kind.RegExp)) return "[object RegExp]";
  if (hasKind(object, Kind.Arguments)) return "[object Arguments]";
  const primitive = hasKind(object, Kind.Wrapper) ? slot(object, 0) : undefined;
  if (typeof primitive === "string") return "[object String]";
  if (typeof primitive === "number") return "[object Number]";
  return typeof primitive === "boolean" ? "[object Boolean]" : "[object Object]";
}

function functionText(traits: number): string {
  const prefix = (traits & Trait.Async) !== 0 ? "[object Async" : "[object ";
  return (traits & Trait.Generator) !== 0 ? `${prefix}GeneratorFunction]` : `${prefix}Function]`;
}

/**
 * @intrinsic Object
 * @callable
 */
export class ObjectBuiltin {
  static readonly parts = [
    ObjectEntries,
    ObjectInheritance,
    ObjectIntegrity,
    ObjectLegacy,
    ObjectProperties,
  ];

  constructor(value: Value) {
    if (new.target !== undefined && new.target !== ObjectBuiltin) return newInstance(new.target);
    return isNullish(value) ? {} : toObject(value);
  }

  static is(a: Value, b: Value): boolean {
    return sameValue(a, b);
  }

  toString(): string {
    if (isNullish(this)) return this === null ? "[object Null]" : "[object Undefined]";
    const object = toObject(this);
    const tag = object[Symbol.toStringTag];
    return typeof tag === "string" ? `[object ${tag}]` : untaggedText(object);
  }

  toLocaleString(): string {
    requireCoercible(this, "Object.prototype.toLocaleString");
    return this.toString();
  }

  valueOf(): Thing {
    return toObject(this);
  }
}
