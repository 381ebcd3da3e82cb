import { bigintOfNumber, bigintToText, toBigint, wrapBigint } from "../kernel/bigint";
import { toPrimitive } from "../kernel/conversion";
import { throwTypeError } from "../kernel/exceptions";
import { isWholeNumber } from "../kernel/number-tests";
import { toIntegerOrInfinity } from "../language/checks";
import { Name } from "../layout/image";
import { slot } from "../layout/object";
import { Value } from "../layout/types";
import { hasKind, Kind } from "../layout/value";
import { radixOf } from "./number/formats";
import { localeText } from "./number/locale";

/** No BigInt has more bits. */
const MAX_BITS = 1073741824;

/** What compiled code makes a literal with. */
export function bigintLiteral(text: string): bigint {
  return toBigint(text);
}

function unwrap(self: Value, method: string): bigint {
  const bigint = hasKind(self, Kind.Wrapper) ? slot(self, 0) : self;
  if (typeof bigint === "bigint") return bigint;
  return throwTypeError("BigInt.prototype.% requires that 'this' be a BigInt", method);
}

function bitsOf(value: Value): number {
  const bits = toIntegerOrInfinity(value);
  if (bits >= 0 && bits <= 9007199254740991) return Math.min(bits, MAX_BITS);
  throw new RangeError("Invalid value: not (convertible to) a safe integer");
}

/** @intrinsic BigInt @callable */
export class BigIntBuiltin {
  constructor(value: Value) {
    if (new.target) throw new TypeError("BigInt is not a constructor");
    const primitive = toPrimitive(value, Name.number);
    if (typeof primitive === "number" && !isWholeNumber(primitive)) {
      throw new RangeError(
        `The number ${primitive} cannot be converted to a BigInt because it is not an integer`,
      );
    }
    return typeof primitive === "number" ? bigintOfNumber(primitive) : toBigint(primitive);
  }

  static asIntN(bits: Value, value: Value): bigint {
    const count = bitsOf(bits);
    return wrapBigint(toBigint(value), count, true);
  }

  static asUintN(bits: Value, value: Value): bigint {
    const count = bitsOf(bits);
    return wrapBigint(toBigint(value), count, false);
  }

  get [Symbol.toStringTag](): string {
    return "BigInt";
  }

  toLocaleString(locales: Value = undefined, options: Value = undefined): string {
    return localeText(unwrap(this, "toLocaleString"), locales, options);
  }

  toString(radix: Value = undefined): string {
    return bigintToText(unwrap(this, "toString"), radixOf(radix));
  }

  valueOf(): bigint {
    return unwrap(this, "valueOf");
  }
}
