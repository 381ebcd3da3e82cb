// The second stage: Wasm to C. The result is the body of a translation unit whose head is
// crt0/lowered/lowered.h, and whose tail calls the exports.

import type { SourcePlace } from "../../base/failure.js";
import type { WasmModule } from "../wasm/module.js";
import { attributeChooser } from "./attributes.js";
import { cPrototype, lowerFunction } from "./function.js";
import { cConstant, cFunctionName, cResultType, cString, cType } from "./names.js";
import { type LowerOptions, Plan } from "./plan.js";
import { split, type Unit } from "./split.js";
import { cGlobalName } from "./variables.js";

export type { LowerOptions, MemoryMode } from "./plan.js";

export interface Lowered {
  c: string;
  /** Bodies of more translation units, to be linked with it. */
  units: Unit[];
  /** The C function of each export. */
  exports: Map<string, string>;
  /** The TypeScript function that each line of source belongs to, for the profiler. */
  lines: Required<SourcePlace>[];
}

export function lower(module: WasmModule, options: LowerOptions): Lowered {
  const plan = new Plan(module, options);
  const attributesOf = attributeChooser(plan);
  const defined = module.functions.filter(({ imported }) => !imported);
  const bodies = defined.map((target) => lowerFunction(plan, target));
  const lines = plan.functionLines();
  const exported = (nameOf: typeof cFunctionName): Map<string, string> =>
    new Map([...module.exports].map(([name, index]) => [name, nameOf(module.functions[index])]));
  const movable = options.types?.javascript?.movable;
  if (movable) {
    const pieces = defined.map((target, index) => ({
      target,
      attributes: attributesOf(target),
      body: bodies[index],
    }));
    const end = Math.max(...module.data.map(({ address = 0, bytes }) => address + bytes.length));
    const shared = [...plan.tables.toC(), plan.sites.toC(), ...plan.jumpTables.values()];
    const { main, units, nameOf } = split(plan, pieces, shared, [movable, end + 1]);
    return { c: main, units, exports: exported(nameOf), lines };
  }
  const prototypes = defined.map(
    (target) => `${attributesOf(target)} ${cPrototype(plan, target)};`,
  );
  // Lowering a variant may ask for more of them.
  for (const { target, variant } of plan.variants.values()) {
    const attributes = variant.kind === "unrolled" ? "ALWAYS_INLINE" : attributesOf(target);
    prototypes.push(`${attributes} ${cPrototype(plan, target, variant)};`);
    bodies.push(lowerFunction(plan, target, variant));
  }
  const c = [
    ...resultStructs(module),
    ...globals(module),
    ...passiveSegments(module, options),
    ...prototypes.map((prototype) => prototype.trim()),
    ...plan.support.values(),
    ...plan.tables.toC(),
    plan.sites.toC(),
    ...bodies,
  ].join("\n");
  return { c, units: [], exports: exported(cFunctionName), lines };
}

function resultStructs({ signatures }: WasmModule): Set<string> {
  const struct = (signature: (typeof signatures)[number]): string => {
    const fields = signature.results.map((type, index) => `${cType(type)} r${index};`);
    return `typedef struct { ${fields.join(" ")} } ${cResultType(signature)};`;
  };
  return new Set(signatures.filter(({ results }) => results.length > 1).map(struct));
}

/** Each is a struct of its own, so that clang knows that no store to an array changes it. */
function globals(module: WasmModule): string[] {
  return module.globals.map((global, index) => {
    const { type, mutable, bits } = global;
    const name = cGlobalName(global, index);
    const storage = mutable ? "static FAST_DATA" : "static const";
    return `${storage} struct ${name} { ${cType(type)} value; } ${name} = {${cConstant(type, bits)}};`;
  });
}

/** An active segment counts as dropped. Only exact memory has instructions that name one. */
function passiveSegments({ data }: WasmModule, { memory }: LowerOptions): string[] {
  if (memory !== "exact") return [];
  return data.flatMap(({ address, bytes }, index) => {
    const kept = address === undefined ? bytes : new Uint8Array();
    return [
      `static const u8 segment${index}[] = ${cString(kept)};`,
      `static u32 segment${index}_size = ${kept.length};`,
    ];
  });
}
