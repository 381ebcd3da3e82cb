// The global functions on numbers.
// biome-ignore-all lint/suspicious/noShadowRestrictedNames: these are those globals.

import { toText } from "../../kernel/conversion";
import { leadingDecimal, leadingInteger } from "../../kernel/number-prefixes";
import { isFiniteNumber } from "../../kernel/number-tests";
import { Value } from "../../layout/types";

export const parseFloat = (text: Value): number => leadingDecimal(toText(text));

export const parseInt = /** @hot */ (text: Value, radix: Value): number =>
  leadingInteger(typeof text === "string" ? text : toText(text), radix);

export const isFinite = (value: Value): boolean => isFiniteNumber(+value);

export const isNaN = (value: Value): boolean => !(+value <= Infinity);
