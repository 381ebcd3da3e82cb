// Lowers one function.

import type { WasmFunction } from "../wasm/module.js";
import { lowerCall } from "./calls.js";
import { Control } from "./control.js";
import { Emitter } from "./emitter.js";
import { lowerMemory } from "./memory.js";
import { cResultType, cString, cType } from "./names.js";
import { lowerNumeric } from "./numeric.js";
import type { Plan } from "./plan.js";
import { lowerVariable } from "./variables.js";
import { cVariantName, type Variant } from "./variants.js";

export function cPrototype(plan: Plan, target: WasmFunction, variant?: Variant): string {
  const params = target.signature.params.map((type, index) => `${cType(type)} l${index}`);
  if (plan.takesSite(target)) params.push("u32 site");
  const head = `${cResultType(target.signature)} ${cVariantName(target, variant)}`;
  return `static ${head}(${params.join(", ") || "void"})`;
}

export function lowerFunction(plan: Plan, target: WasmFunction, variant?: Variant): string {
  const out = new Emitter(plan, target, variant);
  const start = `#line ${out.place?.line ?? 1} ${cString(out.place?.file.name ?? "generated.c")}`;
  const control = new Control(out);
  for (const [position, instruction] of target.body.entries()) {
    out.position = position;
    const done =
      control.lower(instruction) ||
      lowerVariable(out, instruction) ||
      lowerCall(out, instruction) ||
      lowerMemory(out, instruction);
    if (!done) lowerNumeric(out, instruction);
  }
  const firstLocal = target.signature.params.length;
  const declarations = [
    ...target.locals.map((type, index) => `${cType(type)} l${firstLocal + index} = 0;`),
    ...out.anchors.map((index) => `volatile u32 anchor${index} = l${index};`),
    ...[...out.frameObjects].map(([at, bytes]) => `u64 object${at}[${(bytes >> 3) + 1}];`),
    ...Object.entries(out.variables).flatMap(([type, names]) =>
      names.length > 0 ? [`${type} ${names.join(", ")};`] : [],
    ),
  ];
  const head = `${cPrototype(plan, target, variant)} {`;
  // No line is left without its place, or the profile would blame the TypeScript that follows.
  return `${[start, `${head} ${declarations.join(" ")}`, ...out.lines].join("\n")} }`;
}
