// From an iterable, or an iterator, to a cursor.

import { quoteOr } from "../kernel/exceptions";
import { call0 } from "../kernel/functions";
import { isBare } from "../kernel/reflection";
import { declaredName, Trait, traitsOf } from "../layout/call";
import { slot } from "../layout/object";
import { Thing, Value } from "../layout/types";
import { doneMark, hasKind, isFunction, isNullish, isObject, Kind } from "../layout/value";
import { getMethod, requireCallable } from "./checks";
import { Cursor } from "./cursor";
import { describe, describeTyped } from "./describe";

export function requireResult(result: Value): Thing {
  if (isObject(result)) return result;
  throw new TypeError(`Iterator result ${describe(result)} is not an object`);
}

/** Follows an iterator by its `next` and `return`. */
export class ProtocolCursor extends Cursor {
  readonly source: Thing;
  readonly nextMethod: Value;
  /** False once the iterator has ended or thrown: it is then not closed. */
  isOpen = true;

  constructor(source: Thing, nextMethod: Value) {
    super();
    this.source = source;
    this.nextMethod = nextMethod;
  }

  step(): Value {
    this.isOpen = false;
    requireCallable(this.nextMethod);
    const result = requireResult(call0(this.nextMethod, this.source));
    if (result.done) return doneMark();
    const item = result.value;
    this.isOpen = true;
    return item;
  }

  override close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    const method = getMethod(this.source, "return");
    if (method !== undefined) requireResult(call0(method, this.source));
  }
}

function isBuiltInNext(method: Value): boolean {
  if (!isFunction(method)) return false;
  return (traitsOf(method) & Trait.BuiltIn) !== 0 && declaredName(method) === "next";
}

/** A built-in iterator or a generator gives its own cursor, unless it has been tampered with. */
export function cursorOfIterator(iterator: Thing): Cursor {
  const method = iterator.next;
  const hasCursor = hasKind(iterator, Kind.Iterator) || hasKind(iterator, Kind.Generator);
  if (hasCursor && isBare(iterator) && isBuiltInNext(method)) return slot(iterator, 0);
  return new ProtocolCursor(iterator, method);
}

/** `isQuoted` says that syntax iterates, so that an error has source text to quote. */
export function getIterator(iterable: Value, isQuoted: boolean): Thing {
  const method = isNullish(iterable) ? undefined : iterable[Symbol.iterator];
  if (!isFunction(method)) throwNotIterable(iterable, isQuoted ? quoteOr(undefined) : undefined);
  const iterator = call0(method, iterable);
  if (isObject(iterator)) return iterator;
  throw new TypeError("Result of the Symbol.iterator method is not an object");
}

function throwNotIterable(value: Value, quote: string | undefined): never {
  if (quote !== undefined) throw new TypeError(`${quote} is not iterable`);
  const reason = "(cannot read property Symbol(Symbol.iterator))";
  throw new TypeError(`${describeTyped(value)} is not iterable ${reason}`);
}

export function openCursor(iterable: Value): Cursor {
  return cursorOfIterator(getIterator(iterable, false));
}

export function openQuotedCursor(iterable: Value): Cursor {
  return cursorOfIterator(getIterator(iterable, true));
}
