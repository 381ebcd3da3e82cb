// Calls that are lowered to something quicker, from crt0/lowered/standard.h.

import type { Plan } from "./plan.js";

type Rewrites = Record<string, (args: string[], call: string) => string>;

/** The runtime's own, which hold whatever the program does with its types. */
const RUNTIME: Rewrites = {
  "~lib/tinsel-ds/js/layout/value/sumOverflows": (args) => `sum_overflows(${args.join(", ")})`,
  "~lib/tinsel-ds/js/layout/value/differenceOverflows": (args) =>
    `difference_overflows(${args.join(", ")})`,
  "~lib/tinsel-ds/runtime/hints/unlikely": ([condition]) => `UNLIKELY(${condition})`,
  "~lib/tinsel/__unlikely": ([condition]) => `UNLIKELY(${condition})`,
  "~lib/tinsel-ds/runtime/hints/clearPayload": (args) => `clear_payload(${args.join(", ")})`,
  "~lib/tinsel-ds/runtime/heap/allocateUncleared": (_, call) => `fresh_object(${call})`,
};

const STANDARD: Rewrites = {
  "~lib/tinsel/__early": ([address]) => `needed_here(${address})`,
  "~lib/util/string/compareImpl": (args) => `compare_characters(${args.join(", ")})`,
  "~lib/array/ensureCapacity": ([array, length, shift], call) =>
    `if (lacks_capacity(${array}, ${length}, ${shift})) ${call}`,
};

const SIZE_GETTER =
  /^~lib\/(array\/Array<.*>#get:length_|arraybuffer\/ArrayBufferView#get:byteLength|rt\/common\/OBJECT#get:rtSize)$/;

/** `call` is the C for a plain call of the function with this internal name. */
export function takeShortCut(plan: Plan, name: string, args: string[], call: string): string {
  if (Object.hasOwn(RUNTIME, name)) return RUNTIME[name](args, call);
  if (!plan.trustsTypes) return call;
  if (SIZE_GETTER.test(name)) return `size_in_ram(${call})`;
  return Object.hasOwn(STANDARD, name) ? STANDARD[name](args, call) : call;
}
