// toFixed, toExponential and toPrecision.

import { toText } from "../../kernel/conversion";
import { lastPoint, roundedDigits, shortestDigits } from "../../kernel/number-digits";
import { isFiniteNumber, isSafeNumber } from "../../kernel/number-tests";
import { sliceText } from "../../kernel/text";
import { toIntegerOrInfinity } from "../../language/checks";
import { textLength } from "../../layout/text";
import { Value } from "../../layout/types";

const MAX_DIGITS = 100;

export function radixOf(value: Value): number {
  const radix = value === undefined ? 10 : toIntegerOrInfinity(value);
  if (radix >= 2 && radix <= 36) return radix;
  throw new RangeError("toString() radix argument must be between 2 and 36");
}

function checkDigits(count: number, least: number, subject: string): void {
  if (count >= least && count <= MAX_DIGITS) return;
  throw new RangeError(`${subject} must be between ${least} and ${MAX_DIGITS}`);
}

export function zeros(count: number): string {
  let text = "";
  for (let left = count; left > 0; left--) text += "0";
  return text;
}

/** Sets the point before the last `decimals` digits. */
export function withPoint(digits: string, decimals: number): string {
  const padded = `${zeros(decimals + 1 - textLength(digits))}${digits}`;
  const point = textLength(padded) - decimals;
  if (decimals === 0) return padded;
  return `${sliceText(padded, 0, point)}.${sliceText(padded, point, point + decimals)}`;
}

function withExponent(digits: string, point: number): string {
  return `${withPoint(digits, textLength(digits) - 1)}e${point > 0 ? "+" : ""}${point - 1}`;
}

function signed(number: number, text: string): string {
  return number < 0 ? `-${text}` : text;
}

export function fixedText(number: number, argument: Value): string {
  const decimals = toIntegerOrInfinity(argument);
  checkDigits(decimals, 0, "toFixed() digits argument");
  if (isSafeNumber(number)) return decimals === 0 ? toText(number) : `${number}.${zeros(decimals)}`;
  if (!(number > -1e21 && number < 1e21)) return toText(number);
  return signed(number, withPoint(roundedDigits(number, decimals, true), decimals));
}

function significantDigits(number: number, count: number): string {
  return sliceText(roundedDigits(number, count, false), 0, count);
}

export function exponentialText(number: number, argument: Value): string {
  const decimals = toIntegerOrInfinity(argument);
  if (!isFiniteNumber(number)) return toText(number);
  checkDigits(decimals, 0, "toExponential() argument");
  if (number === 0) return withExponent(zeros(decimals + 1), 1);
  const digits =
    argument === undefined ? shortestDigits(number) : significantDigits(number, decimals + 1);
  return signed(number, withExponent(digits, lastPoint()));
}

export function precisionText(number: number, argument: Value): string {
  const precision = toIntegerOrInfinity(argument);
  if (argument === undefined || !isFiniteNumber(number)) return toText(number);
  checkDigits(precision, 1, "toPrecision() argument");
  if (number === 0) return withPoint("", precision - 1);
  const digits = significantDigits(number, precision);
  const point = lastPoint();
  const isPlain = point > -6 && point <= precision;
  const text = isPlain ? withPoint(digits, precision - point) : withExponent(digits, point);
  return signed(number, text);
}
