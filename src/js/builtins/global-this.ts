/**
 * The global object. It holds what the program itself puts there.
 * @builtin
 */
export const globalObject = {
  [Symbol.toStringTag]: "global",
  Infinity: Infinity,
  NaN: NaN,
  undefined: undefined,
};
