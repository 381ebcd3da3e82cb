// Equality and order.

import { BOOLEAN, INT32, is, KIND, may, NUMBERS, OBJECTS, SMALL, within } from "../analyse/type.js";
import type { Op } from "../ir/nodes.js";
import { isWide } from "./arithmetic.js";
import { type Code, convert, TAGGED, WIDE } from "./forms.js";
import { callWithCodes } from "./kernel-calls.js";
import type { Part } from "./part.js";

const ORDERS: Partial<Record<Op, string>> = {
  "<": "less",
  "<=": "atMost",
  ">": "more",
  ">=": "atLeast",
};
const NULLISH = KIND.undefined | KIND.null;

function boolean(text: string): Code {
  return { text, form: "bool", type: BOOLEAN };
}

/** Whether it is strictly equal only to a value with the same bits. */
function hasIdentity({ type, constant }: Code): boolean {
  const text = constant?.value;
  if (typeof text === "string") return text === "" || (text.length === 1 && text <= "\xff");
  if (within(type, SMALL)) return type.min > 0 || type.max < 0;
  return is(type, NULLISH | KIND.boolean | KIND.symbol | OBJECTS);
}

export function comparison(part: Part, op: Op, a: Code, b: Code): Code {
  if (a.type.kinds === KIND.integer && b.type.kinds === KIND.integer) {
    const operator = op === "===" ? "==" : op;
    if (within(a.type, INT32) && within(b.type, INT32)) {
      return boolean(`(${convert(part, a, "i32")} ${operator} ${convert(part, b, "i32")})`);
    }
    return boolean(`(${convert(part, a, WIDE)} - ${convert(part, b, WIDE)} ${operator} 0)`);
  }
  const order = ORDERS[op];
  if (order) return callWithCodes(part, order + (isWide(a) || isWide(b) ? "Wide" : "Fast"), [a, b]);
  if (op === "===") return strictEquality(part, a, b);
  for (const [first, second] of [
    [a, b],
    [b, a],
  ]) {
    if (!is(first.type, NULLISH)) continue;
    if (!may(second.type, NULLISH)) return boolean("false");
    return callWithCodes(part, second.form === WIDE ? "isNullishWide" : "isNullish", [second]);
  }
  const areAlike = [NUMBERS, KIND.text, KIND.boolean].some(
    (kinds) => is(a.type, kinds) && is(b.type, kinds),
  );
  return areAlike ? strictEquality(part, a, b) : callWithCodes(part, "looseEqualsFast", [a, b]);
}

function strictEquality(part: Part, a: Code, b: Code): Code {
  if (a.form === "bool" && b.form === "bool") return boolean(`(${a.text}==${b.text})`);
  const form = isWide(a) || isWide(b) ? WIDE : TAGGED;
  if (hasIdentity(a) || hasIdentity(b)) {
    return boolean(`(<${form}>${convert(part, a, form)}==<${form}>${convert(part, b, form)})`);
  }
  if (form === WIDE) return callWithCodes(part, "equalsWide", [a, b]);
  if (is(b.type, KIND.text)) return callWithCodes(part, "equalsText", [a, b]);
  if (is(a.type, KIND.text)) return callWithCodes(part, "equalsText", [b, a]);
  if (within(b.type, SMALL)) return callWithCodes(part, "equalsSmall", [a, b]);
  return within(a.type, SMALL)
    ? callWithCodes(part, "equalsSmall", [b, a])
    : callWithCodes(part, "equalsFast", [a, b]);
}

const TYPE_TESTS: Record<string, [kinds: number, test?: string]> = {
  string: [KIND.text, "isText"],
  number: [NUMBERS, "isNumber"],
  boolean: [KIND.boolean, "isBoolean"],
  undefined: [KIND.undefined, "isUndefined"],
  symbol: [KIND.symbol],
  bigint: [KIND.bigint, "isBigint"],
};

/** `typeof value === name`. The kernel's names are the program's own constants. */
export function typeTest(part: Part, code: Code, name: string): Code {
  const [kinds, test] = Object.hasOwn(TYPE_TESTS, name) ? TYPE_TESTS[name] : [];
  if (kinds && (is(code.type, kinds) || !may(code.type, kinds)))
    return boolean(String(is(code.type, kinds)));
  if (test || name === "function") return callWithCodes(part, test ?? "isFunction", [code]);
  return boolean(`(${callWithCodes(part, "typeOf", [code]).text}==${part.out.image.text(name)})`);
}
