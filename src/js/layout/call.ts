// Functions, and how they are called. A function's slots are its code's number and what it captures.
// Its code takes the function and three arguments. `this`, the count and any more arguments wait
// in variables, which the callee reads at once if it wants them.

import { Header, header } from "./image";
import { setSlot, slot } from "./object";
import { Root, root, setRoot, spareArguments } from "./roots";
import { Count, Text, Thing, Value } from "./types";
import { setWord, UNDEFINED, untag, word } from "./value";

export enum Trait {
  /** `new` makes an object for it. */
  Constructor = 1,
  /** `new` leaves that to it. */
  Class = 2,
  /** It takes `new.target`. */
  Target = 4,
  Generator = 8,
  Async = 16,
  BuiltIn = 32,
}

export const REGISTER_ARGUMENTS = 3;

let passedThis: Value = 0;
let passedCount: i32 = 0;
let passedMore: usize = 0;
/** The row of the program's table of places that compiled code last said it was at. */
let currentSite: i32 = 0;

export function at(site: i32): void {
  if (site !== 0) currentSite = site;
}

export function lastSite(): Count {
  return currentSite;
}

export function passThis(self: Value): void {
  passedThis = self;
}

export function passCount(count: i32): void {
  passedCount = count;
}

/** `index` counts from the fourth argument. */
export function passSpare(index: i32, value: Value): void {
  setWord(spareArguments(), index, value);
  passedMore = spareArguments();
}

export function passPart(index: i32, part: Value): void {
  setWord(spareArguments(), index, part);
}

export function passMore(address: usize): void {
  passedMore = address;
}

export function takeThis(): Value {
  return passedThis;
}

export function takeCount(): Count {
  return passedCount;
}

export function moreArguments(): usize {
  return passedMore;
}

/** An argument after the third. */
export function takeArgument(index: i32): Value {
  return index < passedCount ? word(passedMore, index - REGISTER_ARGUMENTS) : UNDEFINED;
}

export function takeNewTarget(): Value {
  const target = root(Root.NewTarget);
  setRoot(Root.NewTarget, UNDEFINED);
  return target;
}

export function codeOf(callee: Thing): i32 {
  return untag(slot(callee, 0));
}

export function captured(callee: Thing, index: i32): Value {
  return slot(callee, 1 + index);
}

export function capture(callee: Thing, index: i32, value: Value): void {
  setSlot(callee, 1 + index, value);
}

/** `callee` must be a function. Arguments beyond `count` must be undefined. */
export function invoke(
  callee: Thing,
  self: Value,
  count: i32,
  a: Value,
  b: Value,
  c: Value,
): Value {
  return invokeCode(codeOf(callee), callee, self, count, a, b, c);
}

/** The same, for a caller that knows the callee's number. */
export function invokeCode(
  code: i32,
  callee: Thing,
  self: Value,
  count: i32,
  a: Value,
  b: Value,
  c: Value,
): Value {
  passedThis = self;
  passedCount = count;
  return call_indirect<Value>(code, callee, a, b, c);
}

export function declaredName(callee: Thing): Text {
  return word(header(Header.Functions), 2 * codeOf(callee));
}

function factsOf(callee: Thing): i32 {
  return <i32>word(header(Header.Functions), 2 * codeOf(callee) + 1);
}

export function traitsOf(callee: Thing): Count {
  return factsOf(callee) & 0xff;
}

export function declaredLength(callee: Thing): Count {
  return (factsOf(callee) >> 8) & 0xff;
}

/** How many properties its code gives to `this`. */
export function declaredFields(callee: Thing): Count {
  return (factsOf(callee) >> 16) & 0xff;
}
