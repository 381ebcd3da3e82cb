// A script's arguments and expected results, as the bits that lowered code carries them in.

import { evaluateConstants } from "./assemble.js";
import { type Form, formsIn, wordsIn } from "./syntax.js";

/** A result fits if `result & mask` equals `bits`. */
export interface Pattern {
  bits: bigint;
  mask: bigint;
}

const EVERY_BIT = 2n ** 64n - 1n;
const NUMBER = /^[if](32|64)\.const$/;
const QUIET_NAN: Record<string, bigint> = {
  "f32.const": 0x1ffn << 22n,
  "f64.const": 0xfffn << 51n,
};
const SIGN: Record<string, bigint> = { "f32.const": 1n << 31n, "f64.const": 1n << 63n };

function nanPattern(form: Form): Pattern | undefined {
  const bits = QUIET_NAN[form.head];
  if (form.items[0] === "nan:canonical") return { bits, mask: EVERY_BIT ^ SIGN[form.head] };
  return form.items[0] === "nan:arithmetic" ? { bits, mask: bits } : undefined;
}

function numbersIn(form: Form): Form[] {
  if (form.head === "module" || nanPattern(form)) return [];
  return NUMBER.test(form.head) ? [form] : formsIn(form).flatMap(numbersIn);
}

/** Returns the reader of these commands' values, which gives undefined for a kind that it lacks. */
export function valueReader(commands: Form[]): (value: Form) => Pattern | undefined {
  const numbers = evaluateConstants(commands.flatMap(numbersIn));
  return (value) => {
    const bits = numbers.get(value) ?? referenceBits(value);
    return bits === undefined ? nanPattern(value) : { bits, mask: EVERY_BIT };
  };
}

/** Null is 0, as in the lowering. */
function referenceBits(value: Form): bigint | undefined {
  if (value.head === "ref.null") return 0n;
  const [index] = wordsIn(value);
  return value.head === "ref.extern" && index ? BigInt(index) + 1n : undefined;
}
