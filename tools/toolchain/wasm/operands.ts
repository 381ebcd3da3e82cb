// Follows a function's operand stack, to find the values that wait on it during calls.

import type { Instruction, Signature, ValueType, WasmFunction, WasmModule } from "./module.js";

interface Operand {
  /** The position of the instruction that left it. */
  producer: number;
  type: ValueType;
}

const UNARY =
  /\.(load|eqz|clz|ctz|popcnt|abs|neg|ceil|floor|trunc|nearest|sqrt|wrap|extend|convert|demote|promote|reinterpret)/;
const TEST = /\.(eqz?|ne|[lg][te])(_|$)/;
const LEAVES = new Set(["br", "br_table", "return", "unreachable"]);
const POPS_ONLY: Record<string, number> = {
  nop: 0,
  "data.drop": 0,
  br_if: 1,
  drop: 1,
  "local.set": 1,
  "global.set": 1,
  "memory.copy": 3,
  "memory.fill": 3,
  "memory.init": 3,
};

/** By the position of its producer, the type of each value that outlasts one of the chosen calls. */
export function waitingOperands(
  module: WasmModule,
  target: WasmFunction,
  isChosen: (call: Instruction) => boolean,
): Map<number, ValueType> {
  const locals = [...target.signature.params, ...target.locals];
  const waiting = new Map<number, ValueType>();
  const stack: Operand[] = [];
  const blocks = [{ floor: 0, results: [] as ValueType[] }];
  for (const [producer, step] of target.body.entries()) {
    const { floor, results } = blocks[blocks.length - 1];
    // Code that cannot be reached may pop what was never pushed.
    const pop = (count: number): Operand[] => stack.splice(Math.max(floor, stack.length - count));
    const push = (types: ValueType[]): number =>
      stack.push(...types.map((type) => ({ producer, type })));
    if (step.signature) {
      pop(step.name === "if" ? 1 : 0);
      blocks.push({ floor: stack.length, results: step.signature.results });
    } else if (step.name === "end") {
      stack.length = floor;
      blocks.pop();
      push(results);
    } else if (step.name === "else" || LEAVES.has(step.name)) {
      stack.length = floor;
    } else if (step.name === "select") {
      const operands = pop(3);
      push([operands.length === 3 ? operands[0].type : "f64"]);
    } else {
      const [count, types] = effectOf(step, module, locals);
      pop(count);
      if (isChosen(step)) for (const { producer, type } of stack) waiting.set(producer, type);
      push(types);
    }
  }
  return waiting;
}

/** How many operands an instruction takes, and what it leaves. */
function effectOf(
  { name, args }: Instruction,
  module: WasmModule,
  locals: ValueType[],
): [number, ValueType[]] {
  const call = ({ params, results }: Signature, more: number): [number, ValueType[]] => [
    params.length + more,
    results,
  ];
  if (name in POPS_ONLY) return [POPS_ONLY[name], []];
  if (name === "call") return call(module.functions[args[0]].signature, 0);
  if (name === "call_indirect") return call(module.signatures[args[0]], 1);
  if (name === "local.get") return [0, [locals[args[0]]]];
  if (name === "local.tee") return [1, [locals[args[0]]]];
  if (name === "global.get") return [0, [module.globals[args[0]].type]];
  if (name.startsWith("memory.")) return [name === "memory.grow" ? 1 : 0, ["i32"]];
  if (name.includes(".store")) return [2, []];
  const type = TEST.test(name) ? "i32" : (name.slice(0, 3) as ValueType);
  return [name.endsWith(".const") ? 0 : UNARY.test(name) ? 1 : 2, [type]];
}
