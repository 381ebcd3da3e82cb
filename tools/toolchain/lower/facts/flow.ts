// Where each instruction's operands come from. A value is named by the position of the instruction
// that made it. AssemblyScript's Wasm has no block parameters and at most one result.

import type { Instruction, WasmFunction, WasmModule } from "../../wasm/module.js";

/** An operand in code that cannot be reached. */
export const NOWHERE = -1;

export interface Flow {
  /** By position. A jump's or an `end`'s are all the values that it may carry. */
  inputs: number[][];
  /** The positions of the instructions that take each value. */
  users: number[][];
  /** The values that the function may return. A jump's position stands for what it carries. */
  results: number[];
  /** The `local.get`s that may come before any assignment. */
  earlyReads: Set<number>;
}

const BINARY =
  /\.(add|sub|mul|div|rem|and|or|xor|sh[lr]|rot[lr]|min|max|copysign|eq|ne|[lg][te])(_[su])?$/;
const ARITIES: Record<string, [pops: number, pushes: number]> = {
  nop: [0, 0],
  drop: [1, 0],
  select: [3, 1],
  "local.get": [0, 1],
  "local.set": [1, 0],
  "global.get": [0, 1],
  "global.set": [1, 0],
  "memory.size": [0, 1],
  "memory.copy": [3, 0],
  "memory.fill": [3, 0],
  "memory.init": [3, 0],
  "data.drop": [0, 0],
};

function arity(module: WasmModule, { name, args, bits }: Instruction): [number, number] {
  if (bits !== undefined) return [0, 1];
  if (name === "call" || name === "call_indirect") {
    const isDirect = name === "call";
    const type = isDirect ? module.functions[args[0]].signature : module.signatures[args[0]];
    return [type.params.length + (isDirect ? 0 : 1), type.results.length];
  }
  ARITIES[name] ??= name.includes(".store") ? [2, 0] : [BINARY.test(name) ? 2 : 1, 1];
  return ARITIES[name];
}

export function flowOf(module: WasmModule, { body, signature }: WasmFunction): Flow {
  const flow: Flow = { inputs: [], users: body.map(() => []), results: [], earlyReads: new Set() };
  const stack: number[] = [];
  const assigned = signature.params.map((_, index) => index);
  const frames = [{ height: 0, assigned: 0, results: signature.results.length }];
  for (const [position, instruction] of body.entries()) {
    const { name, args } = instruction;
    const frame = frames[frames.length - 1];
    const pop = (count: number): number[] => {
      const values = stack.splice(Math.max(frame.height, stack.length - count));
      while (values.length < count) values.unshift(NOWHERE);
      return values;
    };
    let inputs: number[];
    if (instruction.signature) {
      inputs = pop(name === "if" ? 1 : 0);
      const results = instruction.signature.results.length;
      frames.push({ height: stack.length, assigned: assigned.length, results });
    } else if (name === "end" || name === "else") {
      inputs = stack.splice(frame.height);
      assigned.length = frame.assigned;
      if (name === "end") frames.pop();
      if (frames.length === 0) flow.results.push(...inputs);
      else if (name === "end" && frame.results > 0) stack.push(position);
    } else if (name === "return") {
      inputs = pop(signature.results.length);
      flow.results.push(...inputs);
      stack.length = frame.height;
    } else if (name === "br_if") {
      inputs = pop(1);
      if (frames[frames.length - 1 - args[0]].results > 0) inputs.unshift(...stack.slice(-1));
    } else if (name === "br" || name === "br_table" || name === "unreachable") {
      inputs = stack.splice(frame.height);
    } else {
      const [pops, pushes] = arity(module, instruction);
      inputs = pop(pops);
      if (pushes > 0) stack.push(position);
    }
    if (name.startsWith("br") && args.includes(frames.length - 1)) flow.results.push(position);
    if (name.startsWith("local.") && !assigned.includes(args[0])) {
      if (name === "local.get") flow.earlyReads.add(position);
      else assigned.push(args[0]);
    }
    flow.inputs.push(inputs);
    for (const input of inputs) if (input !== NOWHERE) flow.users[input].push(position);
  }
  flow.results = flow.results.filter((value) => value !== NOWHERE);
  return flow;
}
