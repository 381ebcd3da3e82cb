// Property descriptors, to and from the objects that spell them.

import { ABSENT, getterOf, ownAttributes, ownValue, setterOf } from "../../kernel/own";
import { describe } from "../../language/describe";
import { Attribute } from "../../layout/object";
import { Key, Thing, Value } from "../../layout/types";
import { isFunction, isObject } from "../../layout/value";

/** The fields of a descriptor that are not `Attribute`s. */
export enum Field {
  Value = 32,
  Getter = 64,
  Setter = 128,
}

export const DATA_FIELDS = Field.Value | Attribute.Writable;
export const ACCESSOR_FIELDS = Field.Getter | Field.Setter;

export class Descriptor {
  /** The `Attribute`s and `Field`s that it has. */
  given = 0;
  /** Those of its attributes that are true. */
  attributes = 0;
  value: Value = undefined;
  getter: Value = undefined;
  setter: Value = undefined;
}

function readAttribute(to: Descriptor, source: Thing, name: string, attribute: Attribute): void {
  if (!(name in source)) return;
  to.given |= attribute;
  if (source[name]) to.attributes |= attribute;
}

function requireAccessor(accessor: Value, role: string): Value {
  if (accessor === undefined || isFunction(accessor)) return accessor;
  throw new TypeError(`${role} must be a function: ${describe(accessor)}`);
}

export function toDescriptor(source: Value): Descriptor {
  if (!isObject(source)) {
    throw new TypeError(`Property description must be an object: ${describe(source)}`);
  }
  const descriptor = new Descriptor();
  readAttribute(descriptor, source, "enumerable", Attribute.Enumerable);
  readAttribute(descriptor, source, "configurable", Attribute.Configurable);
  if ("value" in source) {
    descriptor.given |= Field.Value;
    descriptor.value = source.value;
  }
  readAttribute(descriptor, source, "writable", Attribute.Writable);
  if ("get" in source) {
    descriptor.given |= Field.Getter;
    descriptor.getter = requireAccessor(source.get, "Getter");
  }
  if ("set" in source) {
    descriptor.given |= Field.Setter;
    descriptor.setter = requireAccessor(source.set, "Setter");
  }
  if ((descriptor.given & DATA_FIELDS) !== 0 && (descriptor.given & ACCESSOR_FIELDS) !== 0) {
    const reason = "Cannot both specify accessors and a value or writable attribute";
    throw new TypeError(`Invalid property descriptor. ${reason}, ${describe(source)}`);
  }
  return descriptor;
}

export function describeProperty(object: Thing, key: Key): PropertyDescriptor | undefined {
  const attributes = ownAttributes(object, key);
  if (attributes === ABSENT) return undefined;
  const value = ownValue(object, key);
  const enumerable = (attributes & Attribute.Enumerable) !== 0;
  const configurable = (attributes & Attribute.Configurable) !== 0;
  if ((attributes & Attribute.Accessor) !== 0) {
    return { get: getterOf(value), set: setterOf(value), enumerable, configurable };
  }
  return { value, writable: (attributes & Attribute.Writable) !== 0, enumerable, configurable };
}
