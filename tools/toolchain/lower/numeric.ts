// Arithmetic, comparisons and conversions. Each is a function of the same name in crt0/lowered/integer.h
// or crt0/lowered/float.h, except those that C's unsigned operators already get exactly right.

import type { Instruction, ValueType } from "../wasm/module.js";
import type { Emitter } from "./emitter.js";
import { takesPlacedObject } from "./variants.js";

const OPERATORS: Record<string, string> = {
  add: "+",
  sub: "-",
  mul: "*",
  and: "&",
  or: "|",
  xor: "^",
  eq: "==",
  ne: "!=",
  lt: "<",
  gt: ">",
  le: "<=",
  ge: ">=",
};
const COMPARISON = /^(eqz?|ne|[lg][te](_[su])?)$/;
const BINARY = /^(add|sub|mul|div|rem|and|or|xor|sh[lr]|rot[lr]|min|max|copysign|eq|ne|[lg][te])$/;
const TRAPPING = /^(div_|rem_|trunc_f)/;

export function lowerNumeric(out: Emitter, { name }: Instruction): void {
  const [type, operation] = name.split(".") as [ValueType, string];
  const [stem, sign] = operation.split("_");
  const operands = out.popMany(BINARY.test(stem) ? 2 : 1).map(({ code }) => code);
  const result = COMPARISON.test(operation) ? "i32" : type;
  const [left, right] = operands;
  if (stem === "reinterpret") {
    out.stack.push({ type, code: left });
  } else if (stem === "eqz") {
    out.compute(result, takesPlacedObject(out) ? "0" : `!${left}`);
  } else if (type.startsWith("i") && stem in OPERATORS && !(type === "i64" && sign === "s")) {
    const cast = sign === "s" ? "(s32)" : "";
    const value = out.compute(result, `${cast}${left} ${OPERATORS[stem]} ${cast}${right}`);
    if (name === "i32.add") value.terms = [left, right];
  } else {
    if (TRAPPING.test(operation)) operands.push(out.site);
    out.compute(result, `${type}_${operation}(${operands.join(", ")})`);
  }
}
