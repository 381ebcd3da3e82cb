// Functions that mean what they say on any host, and that the lowering replaces with something
// that tells clang more: see tools/toolchain/lower/short-cuts.ts.

/** Keeps the code that the condition guards out of the way. */
export function unlikely(condition: bool): bool {
  return condition;
}

/** Zeroes a payload, and perhaps its padding. Stores that are soon overwritten are left out. */
export function clearPayload(object: usize, size: usize): void {
  memory.fill(object, 0, size);
}
