// Operators on numbers. Proven integers get the machine's instructions. Anything else gets a helper
// that tests for integers first, on tagged values or, where they are likely to be large, wide ones.

import { integerResult, isCheckedCount, mayBeBigint } from "../analyse/arithmetic.js";
import { INT32, is, KIND, NUMBERS, type Type, wantsWide, within } from "../analyse/type.js";
import type { Op } from "../ir/nodes.js";
import { type Code, convert, int32, number, TAGGED, WIDE } from "./forms.js";
import { callWithCodes } from "./kernel-calls.js";
import type { Part } from "./part.js";

/** Each has helpers that end in "Fast" and in "Wide". */
const HELPERS: Partial<Record<Op, string>> = {
  "+": "add",
  "-": "subtract",
  "%": "remainder",
  step: "step",
  min: "lesser",
  max: "greater",
  floorDivide: "floorDivide",
};
const WIDE_HELPERS: Partial<Record<Op, string>> = {
  "*": "multiplyWide",
  "/": "divideWide",
  truncDivide: "truncDivideWide",
  "**": "power",
};
const OPERATORS = ["&", "|", "^", "<<", ">>", ">>>"];
/** The kernel's `Operator.And`. */
const FIRST_BITWISE = 5;

export function isWide({ form, type }: Code): boolean {
  return form === WIDE || wantsWide(type);
}

function exactly(part: Part, op: Op, a: Code, b: Code, type: Type): Code {
  if (type.min === type.max) return part.read({ kind: "constant", value: type.min });
  const form = [a.type, b.type, type].every((each) => within(each, INT32)) ? "i32" : WIDE;
  const [x, y] = [convert(part, a, form), convert(part, b, form)];
  if (op === "min" || op === "max") return { text: `${op}<${form}>(${x},${y})`, form, type };
  if (op === "%" || op.endsWith("Divide")) {
    const unsigned = a.type.max < 2 * INT32 && b.type.max < 2 * INT32 ? "u32" : "u64";
    return {
      text: `<${form}>(<${unsigned}>${x}${op === "%" ? op : "/"}<${unsigned}>${y})`,
      form,
      type,
    };
  }
  const text = `(${x} ${op === "step" ? "+" : op} ${y})`;
  const isChecked = /^([-+]|step)$/.test(op) && isCheckedCount(op, a.type, b.type);
  return { text: isChecked ? part.helper("checkedCount", text) : text, form, type };
}

export function arithmetic(part: Part, op: Op, a: Code, b: Code): Code {
  const exact = integerResult(op, a.type, b.type);
  if (exact) return exactly(part, op, a, b, exact);
  const stem = HELPERS[op];
  const name = stem ? stem + (isWide(a) || isWide(b) ? "Wide" : "Fast") : WIDE_HELPERS[op];
  const isTagged = op === "*" && a.form === TAGGED && b.form === TAGGED;
  return callWithCodes(part, isTagged ? "multiplyFast" : (name as string), [a, b]);
}

export function bitwise(part: Part, op: Op, a: Code, b: Code, type: Type): Code {
  if (type.kinds !== KIND.integer) {
    const operator = part.read({ kind: "constant", value: FIRST_BITWISE + OPERATORS.indexOf(op) });
    return callWithCodes(part, "operate", [a, b, operator]);
  }
  const [x, y] = [int32(part, a), int32(part, b)];
  if (op !== ">>>") return { text: `(<i32>${x} ${op} ${y})`, form: "i32", type };
  const form = within(type, INT32) ? "i32" : WIDE;
  return { text: `<${form}>(<u32>${x}>>>${y})`, form, type };
}

export function unary(part: Part, op: Op, a: Code, type: Type): Code {
  const isBig = mayBeBigint(a.type, part.out.facts.program.usesBigint);
  const isExact = type.kinds === KIND.integer && a.type.kinds === KIND.integer;
  const form = within(type, INT32) && within(a.type, INT32) ? "i32" : WIDE;
  switch (op) {
    case "~":
      return isBig
        ? callWithCodes(part, "invert", [a])
        : { text: `(~${int32(part, a)})`, form: "i32", type };
    case "negate":
      if (isExact) return { text: `(-${convert(part, a, form)})`, form, type };
      return callWithCodes(part, isWide(a) ? "negateWide" : "negateFast", [a]);
    case "abs":
      if (isExact) return { text: `abs<${form}>(${convert(part, a, form)})`, form, type };
      return callWithCodes(part, isWide(a) ? "absWide" : "absFast", [a]);
    case "floor":
    case "trunc":
      return isExact ? a : callWithCodes(part, op + (isWide(a) ? "Wide" : "Fast"), [a]);
    default:
      if (is(a.type, NUMBERS)) return a;
      if (a.form === TAGGED)
        return callWithCodes(part, op === "numeric" ? "numericFast" : "plusFast", [a]);
      if (op === "numeric" && isBig) return callWithCodes(part, "numericFast", [a]);
      return { text: number(part, a), form: WIDE, type };
  }
}
