// Calls of the kernel, with each argument converted to what its signature asks for.

import { kernelResult } from "../analyse/types.js";
import { type KernelFunction, type Operand, UNDEFINED } from "../ir/nodes.js";
import { type Code, convert, int32, number, TAGGED, truth, WIDE } from "./forms.js";
import { formOfName, type Part } from "./part.js";

function argument(part: Part, code: Code, type: string): string {
  if (type === "f64") return part.helper("doubleOf", number(part, code));
  if (type === "WideNumber") return number(part, code);
  if (type === "string") return part.helper("toAssemblyString", convert(part, code, TAGGED));
  if (type === "i64" || type === "u64")
    throw new Error(`${part.place.file}:${part.place.line}: No value converts to ${type}.`);
  const form = formOfName(type);
  if (form === "bool") return truth(part, code);
  if (form === "i32")
    return /^[iu](8|16)$/.test(type) ? `<${type}>${int32(part, code)}` : int32(part, code);
  return convert(part, code, form);
}

export function callWithCodes(part: Part, callee: string | KernelFunction, args: Code[]): Code {
  const fn = typeof callee === "string" ? part.out.modules.kernel(callee) : callee;
  const wanted =
    fn.parameters.at(-1)?.name === "site" && fn.specifier.includes("/fast/")
      ? fn.parameters.slice(0, -1)
      : fn.parameters;
  const texts = wanted.map(({ type }, index) =>
    argument(part, args[index] ?? part.read(UNDEFINED), type),
  );
  const text = part.helper(fn, ...texts);
  const type = kernelResult(fn);
  if (fn.result === "void")
    return { text: `(${text},<usize>${part.as(UNDEFINED, TAGGED)})`, form: TAGGED, type };
  if (fn.result === "f64") return { text: part.helper("wideOfDouble", text), form: WIDE, type };
  if (fn.result === "u32") return { text: `<i64>${text}`, form: WIDE, type };
  return { text, form: formOfName(fn.result), type };
}

export function callKernel(part: Part, callee: string | KernelFunction, ...args: Operand[]): Code {
  return callWithCodes(
    part,
    callee,
    args.map((operand) => part.read(operand)),
  );
}
