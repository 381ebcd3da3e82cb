import { prototypeFor } from "../../kernel/functions";
import { changePrototype, newError } from "../../kernel/objects";
import { putOwn } from "../../kernel/own";
import { throwIncompatible } from "../../language/checks";
import { describe, describeError, joinNameAndMessage } from "../../language/describe";
import { Attribute } from "../../layout/object";
import { Thing, Value } from "../../layout/types";
import { hasKind, isObject, Kind } from "../../layout/value";

const STACK_TRACE_LIMIT = 10;

/** A stack has no frames. An error that nothing catches is reported at its line all the same. */
function captureStack(error: Thing): void {
  putOwn(error, "stack", `${describeError(error)}\n    at <anonymous>`, Attribute.Hidden);
}

/** `target` is `new.target`, and `maker` the built-in whose constructor is running. */
export function buildError(target: Value, maker: Thing, message: Value, options: Value): Thing {
  const error = newError(prototypeFor(target ?? maker, maker.prototype));
  putOwn(error, "stack", undefined, Attribute.Hidden);
  if (message !== undefined) putOwn(error, "message", `${message}`, Attribute.Hidden);
  if (isObject(options) && "cause" in options) {
    putOwn(error, "cause", options.cause, Attribute.Hidden);
  }
  captureStack(error);
  return error;
}

function nameErrors(maker: Thing): void {
  putOwn(maker.prototype, "name", maker.name, Attribute.Hidden);
  putOwn(maker.prototype, "message", "", Attribute.Hidden);
}

/** As `extends Error` would, but the constructor need not call `super`. */
export function deriveFromError(maker: Thing): void {
  changePrototype(maker, ErrorBuiltin);
  changePrototype(maker.prototype, ErrorBuiltin.prototype);
  nameErrors(maker);
}

/** @callable */
export class ErrorBuiltin {
  static {
    nameErrors(ErrorBuiltin);
    putOwn(ErrorBuiltin, "stackTraceLimit", STACK_TRACE_LIMIT, Attribute.Plain);
  }

  constructor(message: Value, options: Value = undefined) {
    return buildError(new.target, ErrorBuiltin, message, options);
  }

  static captureStackTrace(object: Value, _topmost: Value): void {
    if (!isObject(object)) throw new TypeError(`Invalid argument ${describe(object)}`);
    captureStack(object);
  }

  static isError(value: Value): boolean {
    return hasKind(value, Kind.Error);
  }

  toString(this: Value): string {
    if (!isObject(this)) throwIncompatible(this, "Error.prototype.toString");
    const name = textOr(this.name, "Error");
    return joinNameAndMessage(name, textOr(this.message, ""));
  }
}

function textOr(value: Value, fallback: string): string {
  return value === undefined ? fallback : `${value}`;
}
