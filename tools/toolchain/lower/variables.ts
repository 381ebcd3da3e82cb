// Constants, locals, globals and the instructions that only move values.

import type { Instruction, ValueType, WasmGlobal } from "../wasm/module.js";
import { functionTitle } from "../wasm/places.js";
import type { Emitter } from "./emitter.js";
import { cConstant, cIdentifier } from "./names.js";

export function cGlobalName({ name }: WasmGlobal, index: number): string {
  return `g${index}_${cIdentifier(functionTitle(name))}`;
}

export function lowerVariable(out: Emitter, { name, args, bits }: Instruction): boolean {
  if (bits !== undefined) {
    const type = name.slice(0, 3) as ValueType;
    out.stack.push({ type, code: cConstant(type, bits) });
  } else if (name.startsWith("local.")) {
    lowerLocal(out, name, args[0]);
  } else if (name.startsWith("global.")) {
    const global = out.plan.module.globals[args[0]];
    const variable = `${cGlobalName(global, args[0])}.value`;
    if (name === "global.get") out.compute(global.type, variable);
    else out.write(`${variable} = ${out.pop().code};`);
  } else if (name === "select") {
    const [yes, no, condition] = out.popMany(3);
    out.compute(yes.type, `${condition.code} ? ${yes.code} : ${no.code}`);
  } else if (name === "drop") {
    out.pop();
  } else {
    return false;
  }
  return true;
}

function lowerLocal(out: Emitter, name: string, index: number): void {
  const { params } = out.target.signature;
  const type = params[index] ?? out.target.locals[index - params.length];
  const code = `l${index}`;
  if (name !== "local.get") {
    const value = out.pop();
    out.settle(code);
    out.write(`${code} = ${value.code};`);
    if (out.anchors.includes(index)) out.write(`anchor${index} = ${code};`);
  }
  if (name !== "local.set") out.stack.push({ type, code });
}
