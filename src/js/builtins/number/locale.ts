// toLocaleString, for numbers and BigInts. The only locale is en-US.

import { sameValue } from "../../kernel/comparison";
import { toText } from "../../kernel/conversion";
import { refuse } from "../../kernel/exceptions";
import { lastPoint, shortestDigits } from "../../kernel/number-digits";
import { characterText, sliceText } from "../../kernel/text";
import { codeAt, textLength } from "../../layout/text";
import { Value } from "../../layout/types";
import { zeros } from "./formats";

const ZERO = 0x30;
const FIVE = 0x35;
const NINE = 0x39;
const USUAL_DECIMALS = 3;
const MAX_DECIMALS = 20;

function checkSupport(locales: Value, options: Value): void {
  if (locales !== undefined && locales !== "en" && locales !== "en-US") {
    refuse("toLocaleString supports only the locale en-US");
  }
  if (options === null)
    throw new TypeError("Number.prototype.toLocaleString called on null or undefined");
  for (const key in options) {
    const value = options[key];
    const isKnown =
      key === "minimumIntegerDigits" ||
      key === "minimumFractionDigits" ||
      key === "maximumFractionDigits" ||
      (key === "useGrouping" && typeof value === "boolean") ||
      (key === "style" && value === "decimal");
    if (!isKnown && value !== undefined) refuse(`toLocaleString does not support this ${key}`);
  }
}

function countOption(options: Value, name: string, least: number): number | undefined {
  const value = options?.[name];
  if (value === undefined) return undefined;
  const count = +value;
  if (count >= least && count <= least + MAX_DECIMALS) return count | 0;
  throw new RangeError(`${name} value is out of range.`);
}

export function localeText(value: number | bigint, locales: Value, options: Value): string {
  checkSupport(locales, options);
  const width = countOption(options, "minimumIntegerDigits", 1) ?? 1;
  const least = countOption(options, "minimumFractionDigits", 0) ?? 0;
  const most = countOption(options, "maximumFractionDigits", 0) ?? Math.max(least, USUAL_DECIMALS);
  if (least > most) throw new RangeError("maximumFractionDigits value is out of range.");
  if (sameValue(value, NaN)) return "NaN";
  const sign = value < 0 || sameValue(value, -0) ? "-" : "";
  const size = value < 0 ? -value : value;
  if (size === Infinity) return `${sign}∞`;

  const scaled = scaledDigits(size, most);
  const digits = `${zeros(width + most - textLength(scaled))}${scaled}`;
  const point = textLength(digits) - most;
  let end = textLength(digits);
  while (end > point + least && codeAt(digits, end - 1) === ZERO) end--;
  const whole = sliceText(digits, 0, point);
  const fraction = end > point ? `.${sliceText(digits, point, end)}` : "";
  return `${sign}${options?.useGrouping === false ? whole : grouped(whole)}${fraction}`;
}

/** The size times 10^decimals. What is rounded is the shortest digits, and not the exact value. */
function scaledDigits(size: number | bigint, decimals: number): string {
  if (typeof size === "bigint") return `${toText(size)}${zeros(decimals)}`;
  if (size === 0) return "";
  const digits = shortestDigits(size);
  const count = lastPoint() + decimals;
  if (count >= textLength(digits)) return `${digits}${zeros(count - textLength(digits))}`;
  if (count < 0) return "";
  if (codeAt(digits, count) < FIVE) return sliceText(digits, 0, count);
  let kept = count;
  while (kept > 0 && codeAt(digits, kept - 1) === NINE) kept--;
  if (kept === 0) return `1${zeros(count)}`;
  const raised = characterText(codeAt(digits, kept - 1) + 1);
  return `${sliceText(digits, 0, kept - 1)}${raised}${zeros(count - kept)}`;
}

function grouped(digits: string): string {
  const first = ((textLength(digits) - 1) % 3) + 1;
  let text = sliceText(digits, 0, first);
  for (let at = first; at < textLength(digits); at += 3)
    text += `,${sliceText(digits, at, at + 3)}`;
  return text;
}
