// The state of one function's lowering: Wasm's operand stack, and the C written so far.
// Each result goes to a variable of its own, so C's order of evaluation never matters.

import type { ValueType, WasmFunction } from "../wasm/module.js";
import { functionTitle, type Place } from "../wasm/places.js";
import { cFileName, cType } from "./names.js";
import type { Plan } from "./plan.js";
import type { Variant } from "./variants.js";

export interface Value {
  type: ValueType;
  /** A constant or a variable. */
  code: string;
  /** The two terms that it is the sum of, so that an address can be a pointer plus an index. */
  terms?: [string, string];
}

export class Emitter {
  readonly stack: Value[] = [];
  readonly variables = { u32: [] as string[], u64: [] as string[] };
  readonly lines: string[] = [];
  /** The index of the instruction being lowered. */
  position = 0;
  readonly anchors: number[];
  /** Sizes in bytes, by the position of the constructor's call. */
  readonly frameObjects: Map<number, number>;
  #nextNumber = 0;

  constructor(
    readonly plan: Plan,
    readonly target: WasmFunction,
    readonly variant?: Variant,
  ) {
    this.frameObjects = plan.frameObjects(target);
    this.anchors = plan.anchors(target);
  }

  get place(): Place | undefined {
    return this.plan.places(this.target)?.[this.position];
  }

  /** The C expression for the place that a trap here is blamed on. */
  get site(): string {
    if (this.plan.takesSite(this.target)) return "site";
    const places = this.plan.places(this.target);
    if (this.plan.javascript && this.place?.file.origin !== "user")
      return this.plan.javascript.site;
    if (!places) return "0";
    let position = this.position;
    while (position >= 0 && places[position].file.origin !== "user") position--;
    const { file, line } = places[position] ?? places[this.position];
    const title = functionTitle(this.target.name);
    return String(this.plan.sites.number({ function: title, file: file.name, line }));
  }

  write(statement: string): void {
    const { place } = this;
    const directive = place && `#line ${place.line} ${cFileName(place.file.name)}`;
    if (directive && this.lines.at(-2) === directive)
      this.lines[this.lines.length - 1] += ` ${statement}`;
    else this.lines.push(...(directive ? [directive] : []), `  ${statement}`);
  }

  unique(prefix: string): string {
    return `${prefix}${this.#nextNumber++}`;
  }

  variable(type: ValueType): Value {
    const code = this.unique("t");
    this.variables[cType(type)].push(code);
    return { type, code };
  }

  /** Computes `expression` now, and pushes the result. */
  compute(type: ValueType, expression: string): Value {
    const value = this.variable(type);
    this.write(`${value.code} = ${expression};`);
    this.stack.push(value);
    return value;
  }

  pop(): Value {
    return this.popMany(1)[0];
  }

  popMany(count: number): Value[] {
    return this.stack.splice(this.stack.length - count);
  }

  /** Copies stacked values that still read a local, or one given local, before it may change. */
  settle(local?: string): void {
    for (const [index, { type, code }] of this.stack.entries()) {
      const stale = local === undefined ? code.startsWith("l") : code === local;
      const settled = stale ? this.variable(type) : { type, code };
      if (stale) this.write(`${settled.code} = ${code};`);
      this.stack[index] = settled;
    }
  }
}
