// Loads, stores and bulk memory.

import type { Instruction, ValueType } from "../wasm/module.js";
import { trustOf } from "./alignment.js";
import type { Emitter, Value } from "./emitter.js";
import { cIdentifier } from "./names.js";

const ACCESS = /^(...)\.(load|store)(\d*)(_[su])?$/;

export function lowerMemory(out: Emitter, instruction: Instruction): boolean {
  const access = ACCESS.exec(instruction.name);
  if (!access) return lowerBulk(out, instruction);
  const [, type, direction, width, sign] = access;
  const bits = Number(width || type.slice(1));
  const [alignment, offset] = instruction.args;
  const stored = direction === "store" ? out.pop().code : undefined;
  const address = out.pop();
  const trust = trustOf(out, bits / 8, 2 ** alignment);
  const extend = sign === "_s" ? `(s${bits})` : "";

  if (trust === "aligned") {
    const cell = alignedCell(out, bits, address, offset);
    // The field may end up in a register, where clang could move the address outside the array.
    const isAnchor = stored && out.plan.arraySetters.has(out.target.name);
    if (isAnchor) out.write(`*(volatile typeof(${cell})*)&${cell} = ${stored};`);
    if (stored) out.write(`${cell} = ${stored};`);
    else out.compute(type as ValueType, extend + cell);
    return true;
  }
  const at =
    trust === "checked"
      ? `checked_address(${address.code}, ${offset}u, ${bits / 8}, ${out.site})`
      : `${address.code} + ${offset}u`;
  if (stored) out.write(`store${bits}(${at}, ${stored});`);
  else out.compute(type as ValueType, `${extend}load${bits}(${at})`);
  return true;
}

/** Each alias class is a struct type of its own, which is how C is told that they never overlap. */
function alignedCell(out: Emitter, bits: number, address: Value, offset: number): string {
  // clang reads arithmetic on a literal null pointer as a mistake, so a constant goes second.
  const terms = address.terms ?? [address.code];
  const [base, ...rest] = /^\d/.test(terms[0]) ? terms.toReversed() : terms;
  const pointer = [`(u8*)${base}`, ...rest, ...(offset ? [`${offset}u`] : [])].join(" + ");
  const { aliasClasses, support } = out.plan;
  if (!Object.hasOwn(aliasClasses, out.target.name)) return `*(any${bits}*)(${pointer})`;
  const aliasClass = aliasClasses[out.target.name];
  const struct = `struct cell_${cIdentifier(aliasClass)}_${bits}`;
  support.set(struct, `${struct} { ${bits === 8 ? "byte" : `u${bits}`} value; };`);
  return `((${struct}*)(${pointer}))->value`;
}

function lowerBulk(out: Emitter, { name, args }: Instruction): boolean {
  switch (name) {
    case "memory.size":
      out.compute("i32", "memory_size()");
      return true;
    case "memory.grow":
      out.compute("i32", `memory_grow(${out.pop().code})`);
      return true;
    case "memory.copy":
    case "memory.fill": {
      const operands = out.popMany(3).map(({ code }) => code);
      const checked = out.plan.memory !== "direct" || out.place?.file.origin === "user";
      const action = name.replace("memory.", checked ? "checked_" : "memory_");
      out.write(`${action}(${[...operands, ...(checked ? [out.site] : [])].join(", ")});`);
      return true;
    }
    case "memory.init": {
      const operands = out.popMany(3).map(({ code }) => code);
      const segment = `segment${args[0]}, segment${args[0]}_size`;
      out.write(`checked_init(${operands.join(", ")}, ${segment}, ${out.site});`);
      return true;
    }
    case "data.drop":
      out.write(`segment${args[0]}_size = 0;`);
      return true;
    default:
      return false;
  }
}
