// C's spelling of Wasm's types, constants and names. Floats are carried as their bits, so that C
// never computes with one.

import type { Signature, ValueType, WasmFunction } from "../wasm/module.js";
import { functionTitle } from "../wasm/places.js";

export function cType(type: ValueType): "u32" | "u64" {
  return type.endsWith("32") ? "u32" : "u64";
}

export function cConstant(type: ValueType, bits: bigint): string {
  return `${bits > 0xffffn ? `0x${bits.toString(16)}` : bits}${type.endsWith("32") ? "u" : "ull"}`;
}

/** Several results travel in a struct, with the fields r0, r1 and so on. */
export function cResultType({ results }: Signature): string {
  if (results.length === 0) return "void";
  return results.length === 1 ? cType(results[0]) : `results_${results.map(cType).join("_")}`;
}

export function cIdentifier(text: string): string {
  return text.replace(/[^A-Za-z0-9]+/g, "_");
}

export function cFunctionName({ name, index }: WasmFunction): string {
  return `${cIdentifier(functionTitle(name)).replace(/^(?=\d)/, "_")}_${index}`;
}

/** Every byte that could end a literal, start an escape or form a trigraph is written in octal. */
const SPELLINGS = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return /[ !#->@-[\]-~]/.test(character) ? character : `\\${byte.toString(8).padStart(3, "0")}`;
});

export function cString(text: string | Uint8Array): string {
  const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
  return `"${Array.from(bytes, (byte) => SPELLINGS[byte]).join("")}"`;
}

const fileNames = new Map<string, string>();

/** `cString`, for the few names that nearly every statement repeats. */
export function cFileName(name: string): string {
  if (!fileNames.has(name)) fileNames.set(name, cString(name));
  return fileNames.get(name) as string;
}
