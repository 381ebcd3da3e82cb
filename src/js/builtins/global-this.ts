/**
 * The global object. Linking adds those globals that the program has the names of.
 * @builtin
 */
export const globalThisBuiltin = {
  [Symbol.toStringTag]: "global",
  Infinity: Infinity,
  NaN: NaN,
  undefined: undefined,
};
