// Direct and indirect calls.

import type { Instruction, Signature, WasmFunction } from "../wasm/module.js";
import type { Emitter } from "./emitter.js";
import { bindingOf } from "./imports.js";
import { isKernel } from "./javascript.js";
import { cFunctionName, cResultType, cType } from "./names.js";
import { takeShortCut } from "./short-cuts.js";
import { cVariantName, knownResult, variantFor } from "./variants.js";
import { moveReservation } from "./views.js";

export function lowerCall(out: Emitter, instruction: Instruction): boolean {
  const { plan } = out;
  if (instruction.name !== "call" && instruction.name !== "call_indirect") return false;
  if ((plan.javascript ?? plan.graph).mayRecurse(out.target, instruction))
    out.write(`check_stack(${out.site});`);
  if (instruction.name === "call") {
    lowerDirectCall(out, plan.module.functions[instruction.args[0]]);
    return true;
  }
  const signature = plan.module.signatures[instruction.args[0]];
  const args = out.popMany(signature.params.length + 1).map(({ code }) => code);
  const call = `${dispatcher(out, instruction)}(${[...args, out.site].join(", ")})`;
  pushResults(out, signature, call);
  return true;
}

function lowerDirectCall(out: Emitter, callee: WasmFunction): void {
  const { plan } = out;
  const binding = callee.imported ? bindingOf(callee) : undefined;
  const args = out.popMany(callee.signature.params.length).map(({ code }) => code);
  if (out.variant?.kind === "uncleared" && callee.name.endsWith("/hints/clearPayload")) return;
  if (moveReservation(out, callee)) return;
  const known = knownResult(out, callee, args[0]);
  if (known) {
    out.compute("i32", known);
    return;
  }
  const frameBytes = out.frameObjects.get(out.position);
  if (frameBytes !== undefined) {
    args[0] = `(u32)object${out.position}`;
    out.write(`clear_payload(${args[0]}, ${frameBytes});`);
  }
  const variant = variantFor(out, callee);
  const name = binding?.name ?? cVariantName(callee, variant);
  if (variant) plan.variants.set(name, { target: callee, variant });
  const site = plan.takesSite(callee) ? [out.site] : [];
  const passed = [...args.slice(0, binding?.arity), ...site].join(", ");
  let call = `${name}(${passed})`;
  const step = out.target.body[out.position];
  if (plan.trustsTypes && !plan.javascript) call = plan.tables.wrap(step, callee, args, call);
  call = takeShortCut(plan, callee.name, args, call);
  pushResults(out, callee.signature, call);
}

function pushResults(out: Emitter, signature: Signature, call: string): void {
  const { results } = signature;
  if (results.length === 0) {
    out.write(`${call};`);
  } else if (results.length === 1) {
    out.compute(results[0], call);
  } else {
    const all = out.unique("r");
    out.write(`${cResultType(signature)} ${all} = ${call};`);
    for (const [index, type] of results.entries()) out.compute(type, `${all}.r${index}`);
  }
}

/**
 * Tables never change, so an indirect call is a switch over the functions of its signature. That
 * checks the index and the type at once, and lets clang inline a comparator into its sort.
 * JavaScript's functions are too many for that, and their numbers are always right.
 */
function dispatcher(out: Emitter, instruction: Instruction): string {
  const { plan } = out;
  const [signatureIndex, tableIndex] = instruction.args;
  const isTrusted = !!plan.javascript && isKernel(out.target);
  const name = isTrusted
    ? `jump${plan.module.signatures[signatureIndex].params.length}`
    : `dispatch${signatureIndex}_${tableIndex}`;
  if (plan.support.has(name)) return name;
  const { signatures, tables, functions } = plan.module;
  const signature = signatures[signatureIndex];
  const params = signature.params.map((type, index) => `${cType(type)} p${index}`);
  const args = signature.params.map((_, index) => `p${index}`).join(", ");
  const targets = new Set<number | undefined>(plan.graph.targets(instruction));
  const cases = tables[tableIndex].flatMap((index, slot) =>
    index !== undefined && targets.has(index)
      ? [`  case ${slot}: return ${cFunctionName(functions[index])}(${args});`]
      : [],
  );
  const head = `${cResultType(signature)} ${name}(${[...params, "u32 slot", "u32 site"].join(", ")})`;
  if (isTrusted) {
    const pointers = Array.from(tables[tableIndex], (index) =>
      index !== undefined && targets.has(index) ? cFunctionName(functions[index]) : "0",
    );
    const table = `${cResultType(signature)} (*const ${name}_table[])(${params.join(", ")})`;
    plan.jumpTables.set(name, `${table} = {${pointers}};`);
    plan.support.set(
      name,
      `extern ${table};
INLINE ${head} { return ${name}_table[slot](${args}); }`,
    );
    return name;
  }
  const lines = [`static inline UNNAMED ${head} {`, "  switch (slot) {", ...cases, "  }"];
  plan.support.set(name, [...lines, "  trap(TRAP_BAD_CALL, site);", "}"].join("\n"));
  return name;
}
