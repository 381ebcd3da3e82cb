// Calls that are lowered to something quicker, from crt0/lowered/standard.h.

import type { Plan } from "./plan.js";

type Rewrites = Record<string, (args: string[], call: string) => string>;

/** The runtime's own, which hold whatever the program does with its types. */
const RUNTIME: Rewrites = {
  "~lib/tinsel-ds/js/layout/value/sumOverflows": (args) => `sum_overflows(${args.join(", ")})`,
  "~lib/tinsel-ds/js/layout/value/differenceOverflows": (args) =>
    `difference_overflows(${args.join(", ")})`,
  "~lib/tinsel-ds/runtime/hints/unlikely": ([condition]) => `UNLIKELY(${condition})`,
  "~lib/tinsel-ds/runtime/hints/clearPayload": (args) => `clear_payload(${args.join(", ")})`,
  "~lib/tinsel-ds/runtime/heap/allocateUncleared": (_, call) => `fresh_object(${call})`,
};

const STANDARD: Rewrites = {
  "~lib/util/string/compareImpl": (args) => `compare_characters(${args.join(", ")})`,
  "~lib/array/ensureCapacity": ([array, length, shift], call) =>
    `if (lacks_capacity(${array}, ${length}, ${shift})) ${call}`,
};

/** `call` is the C for a plain call of the function with this internal name. */
export function takeShortCut(plan: Plan, name: string, args: string[], call: string): string {
  if (Object.hasOwn(RUNTIME, name)) return RUNTIME[name](args, call);
  return plan.trustsTypes && Object.hasOwn(STANDARD, name) ? STANDARD[name](args, call) : call;
}
