// The checks of `assert`. Where Node's message quotes the source or draws a diff, ours does not.

import { Value } from "../layout/types";
import { hasKind, isObject, Kind } from "../layout/value";
import { areDeeplyEqual, areEqual } from "./deep-equality";
import { newContext, UNLIMITED } from "./inspect/context";
import { inspect } from "./inspect/index";
import { spaces } from "./inspect/layout";

export class AssertionError extends Error {
  generatedMessage: boolean;
  code = "ERR_ASSERTION";
  actual: Value;
  expected: Value;
  operator: string;

  constructor({ message, actual, expected, operator }: Value, usualMessage = "Failed") {
    super(message ?? usualMessage);
    this.name = "AssertionError";
    this.generatedMessage = message === undefined;
    this.actual = actual;
    this.expected = expected;
    this.operator = operator;
  }
}

function show(value: Value): string {
  const context = newContext();
  context.maxDepth = UNLIMITED;
  return inspect(context, value, 0);
}

function stop(
  message: Value,
  usual: string,
  operator: string,
  actual?: Value,
  expected?: Value,
): never {
  if (hasKind(message, Kind.Error)) throw message;
  throw new AssertionError({ message, actual, expected, operator }, usual);
}

export function fail(message?: Value): never {
  stop(message, "Failed", "fail");
}

export function ok(value: Value, message?: Value): void {
  if (!value) stop(message, "The expression evaluated to a falsy value", "==", value, true);
}

export function equal(actual: Value, expected: Value, message?: Value): void {
  if (areEqual(actual, expected, false)) return;
  stop(message, `${show(actual)} == ${show(expected)}`, "==", actual, expected);
}

export function notEqual(actual: Value, expected: Value, message?: Value): void {
  if (!areEqual(actual, expected, false)) return;
  stop(message, `${show(actual)} != ${show(expected)}`, "!=", actual, expected);
}

function difference(how: string, actual: Value, expected: Value): string {
  const [a, b] = [show(actual), show(expected)];
  const heading = `Expected values to be ${how}:\n`;
  const length = a.length + b.length;
  if (length <= 12 && !isObject(actual) && !isObject(expected))
    return `${heading}\n${a} !== ${b}\n`;
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const pointer = shared > 2 && length < 80 ? `\n  ${spaces(shared)}^` : "";
  return `${heading}+ actual - expected\n\n+ ${a}\n- ${b}${pointer}`;
}

export function strictEqual(actual: Value, expected: Value, message?: Value): void {
  if (areEqual(actual, expected, true)) return;
  stop(message, difference("strictly equal", actual, expected), "strictEqual", actual, expected);
}

export function notStrictEqual(actual: Value, expected: Value, message?: Value): void {
  if (!areEqual(actual, expected, true)) return;
  const usual = `Expected "actual" to be strictly unequal to: ${show(actual)}`;
  stop(message, usual, "notStrictEqual", actual, expected);
}

export function deepEqual(actual: Value, expected: Value, message?: Value): void {
  if (areDeeplyEqual(actual, expected, false)) return;
  stop(message, difference("loosely deep-equal", actual, expected), "deepEqual", actual, expected);
}

export function deepStrictEqual(actual: Value, expected: Value, message?: Value): void {
  if (areDeeplyEqual(actual, expected, true)) return;
  const usual = difference("strictly deep-equal", actual, expected);
  stop(message, usual, "deepStrictEqual", actual, expected);
}

export function notDeepEqual(actual: Value, expected: Value, message?: Value): void {
  if (!areDeeplyEqual(actual, expected, false)) return;
  const usual = `Expected "actual" not to be loosely deep-equal to:\n\n${show(expected)}`;
  stop(message, usual, "notDeepEqual", actual, expected);
}

export function notDeepStrictEqual(actual: Value, expected: Value, message?: Value): void {
  if (!areDeeplyEqual(actual, expected, true)) return;
  const usual = `Expected "actual" not to be strictly deep-equal to:\n\n${show(expected)}\n`;
  stop(message, usual, "notDeepStrictEqual", actual, expected);
}

export function match(text: string, pattern: RegExp, message?: Value): void {
  if (pattern.test(text)) return;
  const usual = `The input did not match the regular expression ${pattern}. Input:\n\n${show(text)}\n`;
  stop(message, usual, "match", text, pattern);
}

/** `expected` is a class, a test, a pattern, or an object with the properties to look for. */
function isExpected(error: Value, expected: Value): boolean {
  if (hasKind(expected, Kind.RegExp)) return expected.test(`${error}`);
  if (typeof expected === "function") {
    if (expected.prototype !== undefined && error instanceof expected) return true;
    return expected !== Error && !(expected.prototype instanceof Error) && expected(error) === true;
  }
  const keys = hasKind(expected, Kind.Error) ? ["name", "message"] : [];
  return [...keys, ...Object.keys(expected)].every((key) =>
    hasKind(expected[key], Kind.RegExp) && typeof error[key] === "string"
      ? expected[key].test(error[key])
      : areDeeplyEqual(error[key], expected[key], true),
  );
}

export function throws(action: () => void, expected?: Value, message?: Value): void {
  try {
    action();
  } catch (error) {
    if (!isObject(expected) || isExpected(error, expected)) return;
    stop(
      message,
      `The error is not the one that was expected: ${error}`,
      "throws",
      error,
      expected,
    );
  }
  stop(message, "Missing expected exception.", "throws", undefined, expected);
}
