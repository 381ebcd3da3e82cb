// V8 does not show Wasm's stack, so the collector cannot scan it. This rewrites a module to keep a
// copy in memory of every integer that a function holds while a collection may happen.

import { decodeWasm } from "../../toolchain/wasm/decode.js";
import type {
  Instruction,
  ValueType,
  WasmFunction,
  WasmModule,
} from "../../toolchain/wasm/module.js";
import { waitingOperands } from "../../toolchain/wasm/operands.js";
import { Reader } from "../../toolchain/wasm/reader.js";

/**
 * The shadow stack grows down from here, below the DS's RAM. The word at this address says where it
 * ends. Each call sets that word anew, so no return or unwinding has to.
 */
export const SHADOW_TOP = 0x01ff0000;

export interface Shadowed {
  wasm: Uint8Array;
  /** By function, where each of its original instructions now lies. */
  offsets: number[][];
}

const PREAMBLE_BYTES = 8;
const CODE_SECTION = 10;
const COLLECTING_IMPORTS = new Set(["native.collectWithStack", "native.catching"]);
const OPCODE = { get: 0x20, set: 0x21, tee: 0x22, load: 0x28, constant: 0x41, subtract: 0x6b };
const WORD_ALIGNMENT = 2;
const I32 = { code: 0x7f, store: 0x36, bytes: 4 };
const I64 = { code: 0x7e, store: 0x37, bytes: 8 };
const INTEGERS: Partial<Record<ValueType, typeof I32>> = { i32: I32, i64: I64 };

/** Always five bytes, so that it can be filled in later. Below 2^31 it is also the signed form. */
function padded(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >>> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

export function addShadowStack(wasm: Uint8Array): Shadowed {
  const module = decodeWasm(wasm);
  const mayCollect = collectingCalls(module);
  const sections = new Reader(wasm, PREAMBLE_BYTES);
  while (sections.byte() !== CODE_SECTION) sections.part();
  const start = sections.offset;
  const bodies = sections.part();
  const code = [...padded(0), ...padded(bodies.unsigned())];
  const offsets = module.functions.map((target) => {
    if (target.imported) return [];
    const { bytes, places } = rewrite(module, target, bodies.part(), mayCollect);
    code.push(...padded(bytes.length));
    const base = start + code.length;
    for (const byte of bytes) code.push(byte);
    return places.map((place) => base + place);
  });
  code.splice(0, 5, ...padded(code.length - 5));
  const parts = [wasm.subarray(0, start), Uint8Array.from(code), wasm.subarray(sections.offset)];
  return { wasm: Buffer.concat(parts), offsets };
}

function collectingCalls({ functions }: WasmModule): (step: Instruction) => boolean {
  const collects = functions.map(({ imported = "" }) => COLLECTING_IMPORTS.has(imported));
  const mayCollect = ({ name, args }: Instruction): boolean =>
    name === "call_indirect" || (name === "call" && collects[args[0]]);
  const isNew = ({ index, body }: WasmFunction): boolean =>
    !collects[index] && body.some(mayCollect);
  for (let found = functions.filter(isNew); found.length > 0; found = functions.filter(isNew)) {
    for (const { index } of found) collects[index] = true;
  }
  return mayCollect;
}

function rewrite(
  module: WasmModule,
  target: WasmFunction,
  original: Reader,
  mayCollect: (step: Instruction) => boolean,
): { bytes: number[]; places: number[] } {
  const { body, signature } = target;
  const copy = (from: number, to: number): Uint8Array => original.bytes.subarray(from, to);
  if (!body.some(mayCollect)) {
    const places = body.map(({ offset }) => offset - original.offset);
    return { bytes: [...copy(original.offset, original.end)], places };
  }
  const locals = [...signature.params, ...target.locals];
  const frame = padded(locals.length);
  const spare = { i32: locals.length + 1, i64: locals.length + 2 };
  const slots = new Map<string, number>();
  let frameBytes = 0;
  const save = (name: string, local: number, type: ValueType): number[] => {
    const integer = INTEGERS[type];
    if (!integer) return [];
    if (!slots.has(name)) {
      slots.set(name, frameBytes);
      frameBytes += integer.bytes;
    }
    const store = [integer.store, WORD_ALIGNMENT, ...padded(slots.get(name) ?? 0)];
    return [OPCODE.get, ...frame, OPCODE.get, ...padded(local), ...store];
  };
  const saveLocal = (local: number): number[] => save(`local ${local}`, local, locals[local]);

  const top = [OPCODE.constant, ...padded(SHADOW_TOP)];
  const bytes = [...padded(original.unsigned() + 2), ...copy(original.offset, body[0].offset)];
  bytes.push(2, I32.code, 1, I64.code, ...top, OPCODE.load, WORD_ALIGNMENT, 0, OPCODE.constant);
  const sizePlace = bytes.length;
  bytes.push(...padded(0), OPCODE.subtract, OPCODE.set, ...frame);
  bytes.push(...signature.params.flatMap((_, local) => saveLocal(local)));
  const waiting = waitingOperands(module, target, mayCollect);
  const places = body.map((step, position) => {
    if (mayCollect(step)) bytes.push(...top, OPCODE.get, ...frame, I32.store, WORD_ALIGNMENT, 0);
    const place = bytes.length;
    bytes.push(...copy(step.offset, body[position + 1]?.offset ?? original.end));
    if (/^local\.(set|tee)/.test(step.name)) bytes.push(...saveLocal(step.args[0]));
    const type = waiting.get(position);
    if ((type === "i32" || type === "i64") && !step.name.endsWith(".const")) {
      bytes.push(OPCODE.tee, ...padded(spare[type]), ...save(`${position}`, spare[type], type));
    }
    return place;
  });
  bytes.splice(sizePlace, 5, ...padded(frameBytes));
  return { bytes, places };
}
