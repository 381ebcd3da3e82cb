// JavaScript's global names. A program links only those that it uses.

// The language's own objects.

// Collections.

// Text.
export { StringBuiltin as String } from "./builtins/string";

// Numbers and time.

// The host.
export { console } from "./node/console";
