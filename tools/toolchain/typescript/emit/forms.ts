// The forms that a value takes in AssemblyScript, and the conversions between them.

import {
  ANY,
  INT32,
  is,
  KIND,
  NUMBERS,
  SMALL,
  type Type,
  wantsWide,
  within,
} from "../analyse/type.js";
import type { Constant } from "../ir/nodes.js";
import { wideNumber } from "./image.js";
import type { Part } from "./part.js";

/** Each is also the name of its type. */
export type Form = "usize" | "i32" | "i64" | "bool";
export const TAGGED = "usize";
export const WIDE = "i64";

/** An expression. */
export interface Code {
  text: string;
  form: Form;
  type: Type;
  constant?: Constant;
}

export function value(text: string, type: Type = ANY): Code {
  return { text, form: TAGGED, type };
}

export function formOf(type: Type): Form {
  if (type.kinds === KIND.boolean) return "bool";
  if (within(type, INT32)) return "i32";
  return wantsWide(type) ? WIDE : TAGGED;
}

function constantIn(part: Part, { value }: Constant, form: Form): string | undefined {
  if (form === TAGGED) return String(part.out.image.value(value));
  if (form === "bool") return String(!!value);
  if (typeof value !== "number") return undefined;
  return form === WIDE ? `(<i64>${wideNumber(value)})` : `(${value | 0})`;
}

/** The same value in another form. `i32` and `bool` must be able to hold it. */
export function convert(part: Part, code: Code, form: Form): string {
  const { text, type } = code;
  const direct = code.constant && constantIn(part, code.constant, form);
  if (direct) return direct;
  if (code.form === form) return text;
  if (form === TAGGED) {
    if (code.form === "bool") return part.helper("tagBoolean", text);
    if (within(type, SMALL)) return part.helper("tag", `<i32>${text}`);
    return part.helper(code.form === WIDE ? "boxFast" : "boxInt32", text);
  }
  if (form === "bool") return truth(part, code);
  if (code.form === "bool")
    return form === WIDE ? part.helper("wideOfOther", convert(part, code, TAGGED)) : `<i32>${text}`;
  if (code.form !== TAGGED) return `<${form}>${text}`;
  if (within(type, SMALL)) return `<${form}>${part.helper("untag", text)}`;
  return part.helper(form === WIDE ? "widenFast" : "int32Fast", text);
}

/** ToBoolean. */
export function truth(part: Part, code: Code): string {
  const { text, form, type } = code;
  if (code.constant) return String(!!code.constant.value);
  if (form === "bool") return text;
  if (type.kinds === KIND.integer) return `(${text}!=${form === TAGGED ? 1 : 0})`;
  if (form === WIDE) return part.helper("isTruthyWide", text);
  const isPlain = type.kinds !== 0 && !(type.kinds & (NUMBERS | KIND.text | KIND.bigint));
  return part.helper(isPlain ? "isTruthyPlain" : "isTruthyFast", text);
}

/** ToInt32. */
export function int32(part: Part, code: Code): string {
  if (code.form === "bool") return `<i32>${code.text}`;
  const isNumber = typeof code.constant?.value === "number";
  if (isNumber || code.type.kinds === KIND.integer) return convert(part, code, "i32");
  return part.helper(code.form === WIDE ? "int32OfWide" : "int32Fast", code.text);
}

/** ToNumber, as a wide value. */
export function number(part: Part, code: Code): string {
  if (is(code.type, NUMBERS)) return convert(part, code, WIDE);
  if (code.form === "bool") return `<i64>${code.text}`;
  return part.helper(code.form === WIDE ? "numberOfWide" : "numberFast", code.text);
}
