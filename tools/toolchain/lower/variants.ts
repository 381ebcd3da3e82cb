// Copies of a function that are lowered for what one kind of caller knows.

import type { WasmFunction } from "../wasm/module.js";
import type { Emitter } from "./emitter.js";
import type { KnownArray } from "./facts/arrays.js";
import { cFunctionName } from "./names.js";

/**
 * - array: a method of an array that is known.
 * - placed: a constructor whose object has its memory already.
 * - uncleared: the constructor of an array of numbers that is filled at once, and what it calls.
 * - unrolled: a recursive function's body, to be inlined into itself. That halves its calls.
 */
export type Variant =
  { kind: "array"; array: KnownArray } | { kind: "placed" | "uncleared" | "unrolled" };

/** From a typed array to its elements: its own payload, and their header. See views.ts. */
const ELEMENTS_OFFSET = 24;
const TYPED_METHOD = /^~lib\/typedarray\/\D+(\d+)\w+#(__u?[gs]et|get:length)$/;
const STATIC_METHOD = /^~lib\/staticarray\/StaticArray<.*>#(__[gs]et|get:length)$/;
const VIEW_FIELD = "~lib/arraybuffer/ArrayBufferView#get:";
const CONSTRUCTOR = /#constructor(@varargs)?$/;
const WHOLE_FILL = /^~lib\/(typedarray\/\w+|staticarray\/StaticArray<\w+>)#fill@varargs$/;
const LEADS_TO_CLEARING = /(#constructor|\/__new|\/heap\/allocate)$/;
/** The most instructions that unrolling may add to a function. */
const MAX_UNROLLED = 600;

export function cVariantName(target: WasmFunction, variant?: Variant): string {
  const suffix = variant?.kind === "array" ? `of${variant.array.length ?? ""}` : variant?.kind;
  return suffix ? `${cFunctionName(target)}_${suffix}` : cFunctionName(target);
}

/** An accessor calls methods only of its own array. */
function arrayAt(out: Emitter): KnownArray | undefined {
  if (out.variant?.kind === "array") return out.variant.array;
  return out.plan.arrays?.receiver(out.target, out.position);
}

/** The C for a getter's result, if the call need not be made. */
export function knownResult(
  out: Emitter,
  callee: WasmFunction,
  receiver: string,
): string | undefined {
  const array = arrayAt(out);
  if (!array) return undefined;
  if (callee.name === `${VIEW_FIELD}dataStart`) return `${receiver} + ${ELEMENTS_OFFSET}u`;
  if (array.length === undefined) return undefined;
  const method = TYPED_METHOD.exec(callee.name)?.[2] ?? STATIC_METHOD.exec(callee.name)?.[1];
  if (method === "get:length") return `${array.length}u`;
  const bits = TYPED_METHOD.exec(out.target.name)?.[1];
  if (bits && callee.name === `${VIEW_FIELD}byteLength`) {
    return `${((array.length * Number(bits)) / 8) >>> 0}u`;
  }
  return undefined;
}

/** The variant that the call being lowered should go to. */
export function variantFor(out: Emitter, callee: WasmFunction): Variant | undefined {
  if (out.frameObjects.has(out.position)) return { kind: "placed" };
  if (CONSTRUCTOR.test(callee.name) && takesPlacedObject(out)) return { kind: "placed" };
  if (LEADS_TO_CLEARING.test(callee.name) && (out.variant?.kind === "uncleared" || isFilled(out))) {
    return { kind: "uncleared" };
  }
  if (callee === out.target) {
    return !out.variant && isWorthUnrolling(out) ? { kind: "unrolled" } : undefined;
  }
  const array = arrayAt(out);
  const gains =
    TYPED_METHOD.test(callee.name) ||
    (array?.length !== undefined && STATIC_METHOD.test(callee.name));
  return array && gains ? { kind: "array", array } : undefined;
}

/** Whether the instruction's first operand is the `this` of a placed constructor. */
export function takesPlacedObject({ variant, plan, target, position }: Emitter): boolean {
  if (variant?.kind !== "placed") return false;
  const source = target.body[plan.flows[target.index].inputs[position][0]];
  return source?.name === "local.get" && source.args[0] === 0;
}

/** Whether the call makes an array, as in `new Int32Array(n).fill(value)`. */
function isFilled({ plan, target, position }: Emitter): boolean {
  const { functions } = plan.module;
  const { body } = target;
  const user = plan.flows[target.index]?.users[position][0];
  if (user === undefined || body[user].name !== "call") return false;
  const fill = functions[body[user].args[0]].name;
  const made = functions[body[position].args[0]].name;
  // The count of arguments is set just before the call, and the missing two are passed as zeros.
  const count = body.slice(position, user).findLastIndex(({ name }) => name === "global.set");
  return (
    WHOLE_FILL.test(fill) &&
    made === fill.replace("fill@varargs", "constructor") &&
    body[position + count - 1].bits === 1n
  );
}

/** It pays where many calls end at once, at a base case or in a memo. */
function isWorthUnrolling({ plan, target }: Emitter): boolean {
  const { body, index } = target;
  const calls = body.flatMap(({ name, args }, at) =>
    name === "call" && args[0] === index ? at : [],
  );
  const opening = body.slice(0, calls[0]);
  const branches = calls.length > 1 || opening.some(({ name }) => name === "loop");
  return (
    plan.memory === "direct" &&
    !plan.javascript &&
    plan.isUsers(target) &&
    branches &&
    opening.some(({ name }) => name === "return") &&
    body.length * calls.length <= MAX_UNROLLED
  );
}
