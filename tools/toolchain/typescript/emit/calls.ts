// Calls, and the making of closures.

import { ANY, type Type } from "../analyse/type.js";
import {
  constant,
  type Func,
  type Operand,
  type Operation,
  type Shortcut,
  UNDEFINED,
} from "../ir/nodes.js";
import { type Code, convert, type Form, formOf, TAGGED, value } from "./forms.js";
import { callKernel, callWithCodes } from "./kernel-calls.js";
import type { Output } from "./output.js";
import type { Part } from "./part.js";
import { filled } from "./properties.js";

export const REGISTER_ARGUMENTS = 3;

export interface Signature {
  isGeneral: boolean;
  takesSelf: boolean;
  parameters: Form[];
  result: Form;
}

export function signatureOf({ facts }: Output, fn: Func): Signature {
  const { types, captures } = facts;
  if (types.calls.general.has(fn)) {
    return {
      isGeneral: true,
      takesSelf: true,
      parameters: [TAGGED, TAGGED, TAGGED],
      result: TAGGED,
    };
  }
  return {
    isGeneral: false,
    takesSelf: !!captures.of.get(fn)?.length,
    parameters: fn.parameters.map((each) => formOf(types.of(each))),
    result: formOf(types.resultOf(fn)),
  };
}

/** Passes the arguments after the third, and gives the count and the first three. */
function generalArguments(part: Part, args: Operand[]): (string | number)[] {
  for (const [index, operand] of args.slice(REGISTER_ARGUMENTS).entries()) {
    part.write(`${part.helper("passSpare", index, part.as(operand, TAGGED))};`);
  }
  return [args.length, ...[0, 1, 2].map((index) => part.as(args[index] ?? UNDEFINED, TAGGED))];
}

function directCall(part: Part, fn: Func, [callee, receiver, ...args]: Operand[]): Code {
  const { isGeneral, takesSelf, parameters, result } = signatureOf(part.out, fn);
  const texts = isGeneral
    ? generalArguments(part, args).slice(1)
    : parameters.map((form, index) => part.as(args[index] ?? UNDEFINED, form));
  if (fn.place.role !== "user" && part.site !== 0) part.write(`${part.helper("at", part.site)};`);
  if (isGeneral) part.write(`${part.helper("passCount", args.length)};`);
  if (fn.usesThis) part.write(`${part.helper("passThis", part.as(receiver, TAGGED))};`);
  const text = `${part.out.nameOf(fn)}(${takesSelf ? [part.as(callee, TAGGED), ...texts] : texts})`;
  const type = part.out.facts.types.resultOf(fn);
  return { text, form: result, type: type.kinds === 0 ? ANY : type };
}

/** A call of the only function that goes by the method's name, which clang may then inline. */
function guessedCall(
  part: Part,
  fn: Func,
  callee: string,
  receiver: string,
  [count, ...args]: (string | number)[],
): string {
  const passing = [
    part.helper("passCount", count),
    ...(fn.usesThis ? [part.helper("passThis", receiver)] : []),
  ];
  return `(${passing},${part.out.nameOf(fn)}(${[callee, ...args]}))`;
}

function isNumberClass({ title, place }: Func): boolean {
  return title === "Number.constructor" && place.role === "library";
}

/** `args` start with the receiver. */
function shortcutCall(part: Part, { target, callsBack }: Shortcut, args: Operand[]): Code {
  if (!callsBack) return callKernel(part, target, ...args);
  const { out } = part;
  const callback = out.facts.types.calls.known.get(args[1]);
  if (callback && isNumberClass(callback) && target === "mapFast")
    return callKernel(part, "mapToNumbers", args[0]);
  const code = callback
    ? part.read(constant(out.entry(out.nameOf(callback), callback)))
    : callKernel(part, "codeOfCallback", args[1]);
  return callWithCodes(part, target, [...args.map((operand) => part.read(operand)), code]);
}

export function call(part: Part, { op, args, fn, shortcut }: Operation, type: Type): Code {
  if (op === "callList") return callKernel(part, "callWithList", ...args);
  if (op === "constructList") return callKernel(part, "constructWithList", ...args);
  if (fn && isNumberClass(fn) && args.length === 3) return callKernel(part, "quickNumber", args[2]);
  if (fn) return directCall(part, fn, args);
  const [callee, receiver] = args.slice(0, 2).map((operand) => part.as(operand, TAGGED));
  const rest = generalArguments(part, args.slice(2));
  const count = args.length - 2;
  if (op === "construct") return value(part.helper("construct", callee, receiver, ...rest), type);
  const isCompact = count < REGISTER_ARGUMENTS && (!part.isHot || shortcut);
  const general = isCompact
    ? part.helper(`call${count}`, callee, receiver, ...rest.slice(1, 1 + count))
    : part.helper("callFast", callee, receiver, ...rest);
  const [likely, ...others] = part.out.facts.types.likelyCallees(args[0]);
  if (
    likely &&
    others.length === 0 &&
    part.isHot &&
    !shortcut &&
    part.out.facts.types.calls.general.has(likely)
  ) {
    return value(
      `(${part.helper("hasCode", callee, part.out.entry(part.out.nameOf(likely), likely))}?${guessedCall(part, likely, callee, receiver, rest)}:${general})`,
    );
  }
  if (!shortcut || !part.isHot) return value(general);
  const quick = convert(part, shortcutCall(part, shortcut, args.slice(1)), TAGGED);
  return value(`(${callee}==0?${quick}:${general})`);
}

export function closure(part: Part, fn: Func, type: Type): Code {
  const { out } = part;
  const { captures, types } = out.facts;
  const variables = captures.of.get(fn) ?? [];
  // Only known calls reach it, so its number is never used.
  const entry = types.calls.general.has(fn) ? out.entry(out.nameOf(fn), fn) : 0;
  const texts = variables.map((variable) =>
    captures.inCells.has(variable)
      ? part.home(variable).text
      : convert(part, part.stored(variable), TAGGED),
  );
  return filled(part, part.helper("newFunctionFast", entry, texts.length), "capture", texts, type);
}
