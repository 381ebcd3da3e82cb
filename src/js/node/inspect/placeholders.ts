// What `format` makes of an object.

import { toText } from "../../kernel/conversion";
import { refuse } from "../../kernel/exceptions";
import { peek } from "../../language/describe";
import { Trait, traitsOf } from "../../layout/call";
import { Thing, Value } from "../../layout/types";
import { isFunction } from "../../layout/value";
import { newContext } from "./context";
import { inspect } from "./index";

/** `letter` is that of the placeholder %s, %o or %O. */
export function showObject(value: Value, letter: string): string {
  const context = newContext();
  if (letter === "s") {
    if (isFunction(value) || hasOwnWords(value)) return toText(value);
    context.maxDepth = 0;
  } else if (letter === "o") {
    if (isFunction(value)) refuse("Printing a function with %o is not supported");
    context.maxDepth = 4;
    context.showsLengths = true;
  }
  return inspect(context, value, 0);
}

function hasOwnWords(object: Thing): boolean {
  const method = peek(object, "toString");
  return isFunction(method) && (traitsOf(method) & Trait.BuiltIn) === 0;
}

export function toJson(value: Value): string | undefined {
  return JSON.stringify(value);
}
