// Throwing and catching. The body of a `try` is a function of its own, which `attempt` runs and a
// throw unwinds to. So no other code pays for exceptions.

import { catching, stop, unwindToCatch } from "../../runtime/native";
import { Outcome } from "../../runtime/outcome";
import { at, invoke, lastSite, passSpare } from "../layout/call";
import { Header, header } from "../layout/image";
import { countSlot } from "../layout/object";
import { Hook, hook, Root, root, setRoot } from "../layout/roots";
import { Text, Value } from "../layout/types";
import { hasKind, Kind, tag, UNDEFINED, word } from "../layout/value";
import { fromString, toAssemblyString } from "./text-border";

export enum ErrorKind {
  Type = 0,
  Range = 1,
  Reference = 2,
  Syntax = 3,
}

/** What `attempt` gives if its body throws. */
export const THREW = -1;

let attempts = 0;
let loopsBefore: Value = 0;

/** The loops that were open when the attempt that has just ended began. */
export function loopsBeforeAttempt(): Value {
  return loopsBefore;
}

/** Runs the code with this number, and gives its result or `THREW`. */
export function attempt(code: i32, frame: Value, callee: Value): i32 {
  const loops = root(Root.OpenCursors);
  attempts++;
  const result = catching(code, frame, callee);
  loopsBefore = loops;
  attempts--;
  return result;
}

/** The module exports this, for `catching` to call. */
export function __attempt(code: i32, frame: Value, callee: Value): i32 {
  return call_indirect<i32>(code, frame, callee);
}

export function takeThrown(): Value {
  return root(Root.Thrown);
}

export function throwValue(thrown: Value): void {
  setRoot(Root.Thrown, thrown);
  if (attempts > 0) unwindToCatch();
  stopUncaught(thrown);
}

/** Ends the run as an exception does that nothing catches. */
export function stopUncaught(thrown: Value): void {
  const site = hasKind(thrown, Kind.Error) ? countSlot(thrown, 0) : lastSite();
  attempts = 0;
  const text = invoke(hook(Hook.DescribeUncaught), UNDEFINED, 1, thrown, UNDEFINED, UNDEFINED);
  at(site);
  refuse(text);
}

/** Ends the run at the user's line, where no `catch` sees it: for what Tinsel does not support. */
export function refuse(message: Text): void {
  stop(Outcome.Trap, changetype<usize>(toAssemblyString(message)));
  unreachable();
}

export function refuseString(message: string): void {
  stop(Outcome.Trap, changetype<usize>(message));
  unreachable();
}

export function outOfMemory(): void {
  stop(Outcome.Memory, 0);
  unreachable();
}

/** Each % in the message stands for the next value, and each @ for its type and that value. */
export function throwError(kind: ErrorKind, message: string, first: Value, second: Value): Value {
  const template = fromString(message);
  passSpare(0, second);
  throwValue(invoke(hook(Hook.MakeError), UNDEFINED, 4, tag(kind), template, first));
  return unreachable();
}

export function throwTypeError(message: string, subject: Value): Value {
  return throwError(ErrorKind.Type, message, subject, UNDEFINED);
}

/** The source text of what the current site calls or iterates, or else `value`. */
export function quoteOr(value: Value): Value {
  const quote = word(header(Header.Quotes), lastSite());
  return quote !== 0 ? quote : value;
}

export function throwUninitialized(name: Text): Value {
  return throwError(
    ErrorKind.Reference,
    "Cannot access '%' before initialization",
    name,
    UNDEFINED,
  );
}

export function throwUndeclared(name: Text): Value {
  return throwError(ErrorKind.Reference, "% is not defined", name, UNDEFINED);
}

export function throwConstantAssignment(): Value {
  return throwTypeError("Assignment to constant variable.", UNDEFINED);
}

export function refuseLongCount(): i32 {
  refuseString("Counting past 2^30 one step at a time is not supported");
  return 0;
}

/** The module exports this, for a host that cannot see its variables. */
export function __site(): i32 {
  return lastSite();
}
