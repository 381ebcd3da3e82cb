// Blocks, loops and branches, as labels and gotos.

import type { Instruction, Signature } from "../wasm/module.js";
import { guardsGrowth } from "./branches.js";
import type { Emitter, Value } from "./emitter.js";
import { cResultType } from "./names.js";

interface Frame {
  kind: string;
  label: string;
  /** The operand stack's height beneath the frame. */
  height: number;
  params: Value[];
  results: Value[];
}

export class Control {
  readonly #out: Emitter;
  readonly #frames: Frame[] = [];
  /** Above 0 after a jump, until its block ends; counts the blocks opened meanwhile as well. */
  #deadDepth = 0;

  constructor(out: Emitter) {
    this.#out = out;
    this.#open("function", { params: [], results: out.target.signature.results });
  }

  /** Returns whether the instruction is dealt with, as control flow or as dead code. */
  lower({ name, args, signature }: Instruction): boolean {
    const out = this.#out;
    if (this.#deadDepth > 0) {
      if (signature) this.#deadDepth++;
      if (this.#deadDepth > 1 || (name !== "else" && name !== "end")) {
        if (name === "end") this.#deadDepth--;
        return true;
      }
    }
    if (signature) {
      this.#open(name, signature);
      return true;
    }
    switch (name) {
      case "nop":
        return true;
      case "else":
        this.#else();
        return true;
      case "end":
        this.#end();
        return true;
      case "br_if":
        out.write(`if (${out.pop().code}) { ${this.#jump(args[0])} }`);
        return true;
      case "br":
        return this.#leave(this.#jump(args[0]));
      case "return":
        return this.#leave(this.#jump(this.#frames.length - 1));
      case "br_table":
        return this.#leave(this.#table(args));
      case "unreachable":
        return this.#leave(`trap(TRAP_UNREACHABLE, ${out.site});`);
      default:
        return false;
    }
  }

  #open(kind: string, signature: Signature): void {
    const out = this.#out;
    const condition = kind === "if" ? out.pop() : undefined;
    out.settle();
    const params = signature.params.map((type) => out.variable(type));
    if (params.length > 0) out.write(this.#assign(params));
    out.popMany(params.length);
    const results = signature.results.map((type) => out.variable(type));
    const label = out.unique("L");
    this.#frames.push({ kind, label, height: out.stack.length, params, results });
    out.stack.push(...params);
    if (kind === "loop") out.write(`${label}:;`);
    if (!condition) return;
    out.write(`if (${this.#failure(condition.code)}) goto ${label}_else;`);
  }

  /** The opposite of an `if`'s condition, with what is known of how often it holds. */
  #failure(condition: string): string {
    const { plan, target, position } = this.#out;
    const isRare = plan.arrays && guardsGrowth(plan.module, target, position);
    return isRare ? `!SELDOM(${condition})` : `!${condition}`;
  }

  #else(): void {
    const out = this.#out;
    const frame = this.#frames[this.#frames.length - 1];
    if (this.#deadDepth === 0) out.write(this.#jump(0));
    this.#deadDepth = 0;
    frame.kind = "else";
    out.stack.splice(frame.height, Infinity, ...frame.params);
    out.write(`${frame.label}_else:;`);
  }

  #end(): void {
    const out = this.#out;
    const frame = this.#frames[this.#frames.length - 1];
    if (frame.kind === "if") this.#else();
    if (this.#deadDepth === 0 && frame.results.length > 0) out.write(this.#assign(frame.results));
    this.#deadDepth = 0;
    this.#frames.pop();
    out.stack.splice(frame.height, Infinity, ...frame.results);
    if (frame.kind !== "loop") out.write(`${frame.label}:;`);
    if (frame.kind !== "function" || frame.results.length === 0) return;
    const values = frame.results.map(({ code }) => code).join(", ");
    out.write(`return (${cResultType(out.target.signature)}){${values}};`);
  }

  #leave(statement: string): boolean {
    this.#out.write(statement);
    this.#deadDepth = 1;
    return true;
  }

  #jump(depth: number): string {
    const { kind, label, params, results } = this.#frames[this.#frames.length - 1 - depth];
    return `${this.#assign(kind === "loop" ? params : results)}goto ${label};`;
  }

  #table(depths: number[]): string {
    const index = this.#out.pop().code;
    const cases = depths.map(
      (depth, at) => `${at === depths.length - 1 ? "default" : `case ${at}`}: ${this.#jump(depth)}`,
    );
    return `switch (${index}) { ${cases.join(" ")} }`;
  }

  /** Copies the top of the stack to `targets`. A loop may pass its parameters round in any order. */
  #assign(targets: Value[]): string {
    const out = this.#out;
    const sources = out.stack.slice(out.stack.length - targets.length);
    const copy = (to: Value[], from: Value[]): string =>
      to.map(({ code }, index) => `${code} = ${from[index].code}; `).join("");
    if (targets.length < 2) return copy(targets, sources);
    const spares = targets.map(({ type }) => out.variable(type));
    return copy(spares, sources) + copy(targets, spares);
  }
}
