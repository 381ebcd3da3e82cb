// `Number`. Every program links this class, and whatever its `toString` needs.
// biome-ignore-all lint/suspicious/noShadowRestrictedNames: these are those globals.

import { numberOf } from "../../kernel/bigint";
import { throwTypeError } from "../../kernel/exceptions";
import { prototypeFor } from "../../kernel/functions";
import { isFiniteNumber, isSafeNumber, isWholeNumber } from "../../kernel/number-tests";
import { newExotic } from "../../kernel/objects";
import { radixText } from "../../kernel/radix-text";
import { textToNumber } from "../../kernel/text-to-number";
import { setSlot, slot } from "../../layout/object";
import { Intrinsic, intrinsicPrototype } from "../../layout/roots";
import { Value } from "../../layout/types";
import { hasKind, Kind } from "../../layout/value";
import { exponentialText, fixedText, precisionText, radixOf } from "./formats";
import { parseFloat, parseInt } from "./functions";
import { localeText } from "./locale";

function unwrap(self: Value, method: string): number {
  if (self === NumberBuiltin.prototype) return 0;
  const number = hasKind(self, Kind.Wrapper) ? slot(self, 0) : self;
  if (typeof number === "number") return number;
  return throwTypeError("Number.prototype.% requires that 'this' be a Number", method);
}

/** @intrinsic Number @callable */
export class NumberBuiltin {
  static readonly EPSILON = 2.220446049250313e-16;
  static readonly MAX_SAFE_INTEGER = 9007199254740991;
  static readonly MAX_VALUE = 1.7976931348623157e308;
  static readonly MIN_SAFE_INTEGER = -9007199254740991;
  static readonly MIN_VALUE = 5e-324;
  static readonly NaN = NaN;
  static readonly NEGATIVE_INFINITY = -Infinity;
  static readonly POSITIVE_INFINITY = Infinity;
  static readonly parseFloat = parseFloat;
  static readonly parseInt = parseInt;

  constructor(value: Value) {
    if (!new.target && typeof value === "string") return textToNumber(value) as Value;
    const number: Value = arguments.length === 0 ? 0 : numberOf(value);
    if (!new.target) return number;
    const prototype = prototypeFor(new.target, intrinsicPrototype(Intrinsic.Number));
    const wrapper = newExotic(prototype, Kind.Wrapper, 1);
    setSlot(wrapper, 0, number);
    return wrapper;
  }

  static isFinite(value: Value): boolean {
    return isFiniteNumber(value);
  }

  static isInteger(value: Value): boolean {
    return isWholeNumber(value);
  }

  static isNaN(value: Value): boolean {
    return typeof value === "number" && !(value <= Infinity);
  }

  static isSafeInteger(value: Value): boolean {
    return isSafeNumber(value);
  }

  toExponential(decimals: Value): string {
    return exponentialText(unwrap(this, "toExponential"), decimals);
  }

  toFixed(decimals: Value): string {
    return fixedText(unwrap(this, "toFixed"), decimals);
  }

  toLocaleString(locales: Value = undefined, options: Value = undefined): string {
    return localeText(unwrap(this, "toLocaleString"), locales, options);
  }

  toPrecision(precision: Value): string {
    return precisionText(unwrap(this, "toPrecision"), precision);
  }

  toString(radix: Value): string {
    return radixText(unwrap(this, "toString"), radixOf(radix));
  }

  valueOf(): number {
    return unwrap(this, "valueOf");
  }
}
