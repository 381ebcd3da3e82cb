// A decoded Wasm module.

import { TinselError } from "../../base/failure.js";

/** A reference is 32 bits that nothing looks into, with 0 for null. */
export type ValueType = "i32" | "i64" | "f32" | "f64" | "func32" | "extern32";

export interface Signature {
  params: ValueType[];
  results: ValueType[];
}

export interface Instruction {
  /** As in the text format, such as "i32.add". */
  name: string;
  /** Its place in the binary, which is what source maps and stack traces refer to. */
  offset: number;
  /** Indices and label depths; for a memory access, log2 of its alignment and then its offset. */
  args: number[];
  /** A constant's bits. */
  bits?: bigint;
  /** Of a block, loop or if. */
  signature?: Signature;
}

export interface WasmFunction {
  index: number;
  name: string;
  signature: Signature;
  /** "module.name" for an import, which has no body. */
  imported?: string;
  locals: ValueType[];
  body: Instruction[];
}

export interface WasmGlobal {
  name: string;
  type: ValueType;
  mutable: boolean;
  bits: bigint;
}

export interface WasmModule {
  signatures: Signature[];
  functions: WasmFunction[];
  globals: WasmGlobal[];
  /** Function indices, with holes. */
  tables: (number | undefined)[][];
  /** In 64 KB pages. */
  memory?: { initial: number; maximum?: number };
  /** A passive segment has no address. */
  data: { address?: number; bytes: Uint8Array }[];
  /** Exported functions' indices. */
  exports: Map<string, number>;
  start?: number;
}

export function unsupported(what: string): TinselError {
  return new TinselError("compile", `The DS build does not support ${what}.`);
}

export function sameSignature(a: Signature, b: Signature): boolean {
  return `${a.params}>${a.results}` === `${b.params}>${b.results}`;
}
