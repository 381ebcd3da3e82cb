// The global `console`. Standard output is not a terminal, so nothing is coloured unasked.

import { elapsedMilliseconds } from "../kernel/clock";
import { newObject } from "../kernel/objects";
import { findText } from "../kernel/strings/search";
import { sliceText } from "../kernel/text";
import { Value } from "../layout/types";
import { isObject } from "../layout/value";
import { format } from "./format";
import { contextFor } from "./inspect/context";
import { inspect } from "./inspect/index";
import { print, Stream } from "./run";
import { tableText } from "./table";

const GROUP_INDENT = "  ";

let indent = "";
const counts: Record<string, number> = newObject(null);
const startTimes: Record<string, number | undefined> = newObject(null);

function printLines(stream: Stream, text: string): void {
  let start = 0;
  while (start <= text.length) {
    const lineFeed = indent === "" ? -1 : findText(text, "\n", start);
    const end = lineFeed < 0 ? text.length : lineFeed;
    print(stream, `${indent}${sliceText(text, start, end)}\n`);
    start = end + 1;
  }
}

export function log(...values: Value[]): void {
  printLines(Stream.Output, format(values));
}

export function error(...values: Value[]): void {
  printLines(Stream.Errors, format(values));
}

export function dir(value: Value, options?: Value): void {
  printLines(Stream.Output, inspect(contextFor(options), value, 0));
}

export function group(...values: Value[]): void {
  if (values.length > 0) printLines(Stream.Output, format(values));
  indent += GROUP_INDENT;
}

export function table(data: Value, columns?: Value[]): void {
  printLines(Stream.Output, isObject(data) ? tableText(data, columns) : format([data]));
}

/** The number, to at most three decimals. */
function thousandths(count: number, keepsZeros: boolean): string {
  let digits = sliceText(`${1000 + (count % 1000)}`, 1, 4);
  while (!keepsZeros && digits[digits.length - 1] === "0") {
    digits = sliceText(digits, 0, digits.length - 1);
  }
  return `${(count - (count % 1000)) / 1000}${digits === "" ? "" : "."}${digits}`;
}

function durationText(milliseconds: number): string {
  if (milliseconds < 1000) return `${thousandths((milliseconds * 1000) | 0, false)}ms`;
  const whole = milliseconds | 0;
  if (whole < 60000) return `${thousandths(whole, true)}s`;
  const seconds = whole % 60000;
  const padding = seconds < 10000 ? "0" : "";
  return `${(whole - seconds) / 60000}:${padding}${thousandths(seconds, true)} (m:ss.mmm)`;
}

export function timeLog(label: Value = "default", ...values: Value[]): void {
  const start = startTimes[`${label}`];
  if (start === undefined) error(`Warning: No such label '${label}' for console.timeLog()`);
  else log(`${label}:`, durationText(elapsedMilliseconds() - start), ...values);
}

/** @builtin */
export const console = {
  log(...values: Value[]): void {
    printLines(Stream.Output, format(values));
  },

  info: log,
  debug: log,
  dir,
  error,
  warn: error,
  trace: error,
  group,
  groupCollapsed: group,
  table,
  timeLog,

  groupEnd(): void {
    if (indent !== "") indent = sliceText(indent, GROUP_INDENT.length, indent.length);
  },

  assert(holds: Value, ...values: Value[]): void {
    if (!holds) error(`Assertion failed${values.length > 0 ? ": " : ""}${format(values)}`);
  },

  /** As in Node, it does nothing when the output is not a terminal. */
  clear(): void {},

  count(label: Value = "default"): void {
    counts[`${label}`] = (counts[`${label}`] ?? 0) + 1;
    log(`${label}: ${counts[`${label}`]}`);
  },

  countReset(label: Value = "default"): void {
    counts[`${label}`] = 0;
  },

  time(label: Value = "default"): void {
    startTimes[`${label}`] ??= elapsedMilliseconds();
  },

  timeEnd(label: Value = "default"): void {
    timeLog(label);
    startTimes[`${label}`] = undefined;
  },
};
