// Lowers instances, and joins many of them into one C program around crt0/lowered/spec-driver.h.

import { lower } from "../../toolchain/lower/index.js";
import { cFunctionName, cResultType, cString } from "../../toolchain/lower/names.js";
import { decodeWasm } from "../../toolchain/wasm/decode.js";
import { unsupported, type WasmFunction, type WasmModule } from "../../toolchain/wasm/module.js";
import type { Step } from "./script.js";

const MAX_PAGES = 0x10000;
/** The names that the lowering gives at file scope, and those of this file. */
const FILE_SCOPE_NAME =
  /"(?:[^"\\]|\\.)*"|\b(function\d+_\d+|g\d+_global\d+|dispatch\d+_\d+|segment\d+\w*|results_\w+|module_sites|enter\d+|instantiate)\b/g;

export interface Call {
  step: Step;
  /** The C function that makes it. */
  body: string;
  resultCount: number;
}

/** One instance's share of a program. */
export interface Part {
  c: string;
  calls: Call[];
}

/** `prefix` keeps its names apart from those of other parts. */
export function lowerPart(wasm: Uint8Array, steps: Step[], prefix: string): Part {
  const module = decodeWasm(wasm);
  for (const target of module.functions) {
    target.name = `function${target.index}`;
    if (target.imported?.startsWith("spectest.print")) leaveEmpty(target);
    if (target.imported) throw unsupported(`the import ${target.imported}`);
  }
  for (const [index, global] of module.globals.entries()) global.name = `global${index}`;
  const lowered = lower(module, { memory: module.memory || module.data[0] ? "exact" : "direct" });
  const called = new Set<WasmFunction>();
  const calls = steps.map((step): Call => {
    if (step.name === undefined) return { step, body: `${prefix}instantiate`, resultCount: 0 };
    const target = module.functions[module.exports.get(step.name) ?? -1];
    if (!target) throw new Error(`The module exports no function "${step.name}".`);
    called.add(target);
    const resultCount = target.signature.results.length;
    return { step, body: `${prefix}enter${target.index}`, resultCount };
  });
  const c = [lowered.c, instantiation(module), ...[...called].map(entrance)].join("\n");
  return { c: c.replace(FILE_SCOPE_NAME, (text, name) => (name ? prefix + name : text)), calls };
}

/** The suite's host has functions that print, and nothing looks at what they print. */
function leaveEmpty(target: WasmFunction): void {
  target.imported = undefined;
  target.body = [{ name: "end", offset: 0, args: [] }];
}

function instantiation({ memory, data, start, functions }: WasmModule): string {
  const lines = data.flatMap(({ address, bytes }) => {
    if (address === undefined) return [];
    const { length } = bytes;
    return `checked_init(${address}u, 0, ${length}, (const u8*)${cString(bytes)}, ${length}, 0);`;
  });
  if (memory) lines.unshift(`start_memory(${memory.initial}, ${memory.maximum ?? MAX_PAGES});`);
  if (start !== undefined) lines.push(`${cFunctionName(functions[start])}();`);
  return `static void instantiate(u64*) {\n${lines.join("\n")}\n}`;
}

/** The arguments come from a table, so that clang cannot work the answers out. */
function entrance(target: WasmFunction): string {
  const { params, results } = target.signature;
  const call = `${cFunctionName(target)}(${params.map((_, at) => `values[${at}]`).join(", ")});`;
  const lines = results.map((_, at) => `values[${at}] = all${results[1] ? `.r${at}` : ""};`);
  lines.unshift(results[0] ? `${cResultType(target.signature)} all = ${call}` : call);
  return `static void enter${target.index}(u64* values) { ${lines.join(" ")} }`;
}

export function joinParts(parts: Part[]): string {
  const values: bigint[] = [];
  const rows = parts
    .flatMap(({ calls }) => calls)
    .map(({ step, body, resultCount }) => {
      const first = values.length;
      values.push(...step.args);
      while (values.length < first + resultCount) values.push(0n);
      return `{${body}, ${first}},`;
    });
  return [
    '#include "spec-driver.h"',
    ...parts.map(({ c }) => c),
    `u64 spec_values[] = {${values.map((bits) => `${bits}ull,`).join("")} 0};`,
    `Call spec_calls[] = {${rows.join("\n")} {}};`,
  ].join("\n");
}
