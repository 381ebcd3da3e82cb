// From the text format to bytes and bits, through wabt.

import loadWabt from "wabt";
import { bytesIn, type Form, wordsIn } from "./syntax.js";

const VALUE_BYTES = 8;
const PAGE_BYTES = 0x10000;
/** Proposals that wabt has to be told of. The lowering then refuses them by name. */
const FEATURES = { threads: true, tail_call: true, exceptions: true, extended_const: true };

const wabt = await loadWabt();

function assembleText(text: Buffer): Uint8Array<ArrayBuffer> {
  // wabt takes the whole of an array's buffer, and a string only if it is ASCII.
  const module = wabt.parseWat("module", new Uint8Array(text), FEATURES);
  try {
    return new Uint8Array(module.toBinary({}).buffer);
  } finally {
    module.destroy();
  }
}

export function assembleModule(form: Form): Uint8Array<ArrayBuffer> {
  const words = wordsIn(form);
  if (words.includes("binary")) return new Uint8Array(bytesIn(form));
  return assembleText(words.includes("quote") ? bytesIn(form) : Buffer.from(form.text));
}

/** The bits of forms such as (f32.const 0x1p-149). Node reads them, so none passes our decoder. */
export function evaluateConstants(constants: Form[]): Map<Form, bigint> {
  const stores = constants.map(
    ({ head, text }, index) =>
      `(${head.replace("const", "store")} (i32.const ${index * VALUE_BYTES}) ${text})`,
  );
  const pages = Math.ceil((constants.length * VALUE_BYTES) / PAGE_BYTES);
  const text = `(memory (export "memory") ${pages}) (func ${stores.join("\n")}) (start 0)`;
  const module = new WebAssembly.Module(assembleText(Buffer.from(text)));
  const { buffer } = new WebAssembly.Instance(module).exports.memory as WebAssembly.Memory;
  const bits = new BigUint64Array(buffer);
  return new Map(constants.map((constant, index) => [constant, bits[index]]));
}
