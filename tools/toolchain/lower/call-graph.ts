// What the lowering needs to know about who calls whom.

import {
  type Instruction,
  sameSignature,
  type WasmFunction,
  type WasmModule,
} from "../wasm/module.js";

export class CallGraph {
  readonly #module: WasmModule;
  readonly #callees: Set<number>[];
  readonly #reached: Set<number>[] = [];

  /** Only the calls that pass `counts` are in the graph. */
  constructor(
    module: WasmModule,
    readonly counts: (call: Instruction) => boolean = () => true,
  ) {
    this.#module = module;
    this.#callees = module.functions.map(
      ({ body }) => new Set(body.flatMap((instruction) => this.targets(instruction))),
    );
  }

  /** The functions that an instruction may call. */
  targets(instruction: Instruction): number[] {
    const { name, args } = instruction;
    if (!this.counts(instruction)) return [];
    if (name === "call") return [args[0]];
    if (name !== "call_indirect") return [];
    const { tables, functions, signatures } = this.#module;
    return tables[args[1]].filter(
      (index): index is number =>
        index !== undefined && sameSignature(functions[index].signature, signatures[args[0]]),
    );
  }

  /** The functions reached by one call or more from the roots, without entering any of `barriers`. */
  reachableFrom(roots: number[], barriers = new Set<number | undefined>()): Set<number> {
    const reached = new Set(roots.flatMap((root) => [...this.#callees[root]]));
    for (const index of reached) {
      if (!barriers.has(index)) for (const callee of this.#callees[index]) reached.add(callee);
    }
    return reached;
  }

  isRecursive({ index }: WasmFunction): boolean {
    return this.#reach(index).has(index);
  }

  /** Whether an instruction of `caller` is a call that may lead back to it. */
  mayRecurse(caller: WasmFunction, instruction: Instruction): boolean {
    return this.targets(instruction).some((callee) => this.#reach(callee).has(caller.index));
  }

  #reach(index: number): Set<number> {
    this.#reached[index] ??= this.reachableFrom([index]);
    return this.#reached[index];
  }
}
