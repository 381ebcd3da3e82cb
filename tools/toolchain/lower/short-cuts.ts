// Calls of the standard library that are lowered to something quicker, from crt0/lowered/standard.h.

type Rewrite = (args: string[], call: string) => string;

const REWRITES: Record<string, Rewrite> = {
  "~lib/util/string/compareImpl": (args) => `compare_characters(${args.join(", ")})`,
  "~lib/array/ensureCapacity": ([array, length, shift], call) =>
    `if (lacks_capacity(${array}, ${length}, ${shift})) ${call}`,
  "~lib/tinsel/__new": (_, call) => `fresh_object(${call})`,
};

/** `call` is the C for a plain call of the function with this internal name. */
export function takeShortCut(name: string, args: string[], call: string): string {
  return Object.hasOwn(REWRITES, name) ? REWRITES[name](args, call) : call;
}
