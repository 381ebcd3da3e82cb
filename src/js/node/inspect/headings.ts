// What `inspect` says of an object before its entries. It goes by the object's `Kind`, and so links
// no built-in that the program does not use.

import { toText } from "../../kernel/conversion";
import { isFiniteNumber } from "../../kernel/number-tests";
import { ABSENT, ownAttributes } from "../../kernel/own";
import { findText } from "../../kernel/strings/search";
import { sliceText } from "../../kernel/text";
import { describeError, peek } from "../../language/describe";
import { Trait, traitsOf } from "../../layout/call";
import { prototypeOf, slot } from "../../layout/object";
import { Thing } from "../../layout/types";
import { isFunction, Kind, kindOf } from "../../layout/value";
import { type Context, newContext, Style, styled } from "./context";
import { spaces } from "./layout";
import { showPrimitive } from "./primitives";

/** The name of its class, or undefined if it has no prototype. */
export function classOf(object: Thing): string | undefined {
  const kind = kindOf(object);
  if (kind >= Kind.Generator && kind <= Kind.Iterator) return "Object";
  for (let holder = prototypeOf(object); holder !== null; holder = prototypeOf(holder)) {
    if (ownAttributes(holder, "constructor") === ABSENT) continue;
    const maker = peek(holder, "constructor");
    if (isFunction(maker) && maker.name !== "" && maker.prototype === holder)
      return `${maker.name}`;
  }
  return prototypeOf(object) === null ? undefined : "Object <[Object: null prototype] {}>";
}

/** Such as "Map(2)", or "Object [Generator]". */
export function titleOf(object: Thing, size: string): string {
  const name = classOf(object);
  const tag = object[Symbol.toStringTag];
  const hasTag = typeof tag === "string" && tag !== "";
  if (name === undefined && tag === "Module") return "[Module: null prototype]";
  const title = name === undefined ? `[Object${size}: null prototype]` : name + size;
  return hasTag && tag !== name ? `${title} [${tag}]` : title;
}

/** The whole of an object that is shown without braces unless it has properties, or else "". */
export function summaryOf(context: Context, object: Thing): string {
  switch (kindOf(object)) {
    case Kind.Function:
      return styled(context, functionSummary(object), Style.Special);
    case Kind.Error:
      return indented(errorSummary(object), context.margin);
    case Kind.RegExp:
      return styled(context, toText(object), Style.RegExp);
    case Kind.Date:
      return styled(
        context,
        isFiniteNumber(+object) ? object.toISOString() : "Invalid Date",
        Style.Date,
      );
    case Kind.Wrapper: {
      const text = `[${classOf(object)}: ${showPrimitive(newContext(), slot(object, 0))}]`;
      return styled(context, text, typeof slot(object, 0) === "string" ? Style.Text : Style.Number);
    }
    default:
      return "";
  }
}

function functionSummary(callee: Thing): string {
  const traits = traitsOf(callee);
  const { name } = callee;
  if ((traits & (Trait.Class | Trait.BuiltIn)) === Trait.Class) {
    const parent = prototypeOf(callee)?.name;
    return `[class ${name || "(anonymous)"}${parent ? ` extends ${parent}` : ""}]`;
  }
  const kind = `${traits & Trait.Async ? "Async" : ""}${traits & Trait.Generator ? "Generator" : ""}`;
  return `[${kind}Function${name ? `: ${name}` : " (anonymous)"}]`;
}

function errorSummary(error: Thing): string {
  let text = `${error.stack || describeError(error)}`;
  const name = classOf(error) ?? "";
  const shown = `${error.name}`;
  const isVague =
    findText(text, name, 0) < 0 &&
    findText(name, "Error", name.length > 5 ? name.length - 5 : 0) >= 0;
  if (isVague && findText(text, shown, 0) === 0) {
    const rest = sliceText(text, shown.length, text.length);
    text = findText(name, shown, 0) >= 0 ? name + rest : `${name} [${shown}]${rest}`;
  }
  return findText(text, "\n    at", 0) < 0 ? `[${text}]` : text;
}

/** Moves each line but the first to the right. */
export function indented(text: string, margin: number): string {
  const end = margin > 0 ? findText(text, "\n", 0) + 1 : 0;
  if (end === 0) return text;
  const rest = indented(sliceText(text, end, text.length), margin);
  return sliceText(text, 0, end) + spaces(margin) + rest;
}
