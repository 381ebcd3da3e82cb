// Follows typed arrays and StaticArrays from their constructors through locals, arguments, results,
// globals and fields. Where only such arrays can arrive, their elements lie at a fixed distance
// from them; and where all have one constant length, checks compare with that constant.

import type { Instruction, WasmFunction, WasmModule } from "../../wasm/module.js";
import { type Flow, NOWHERE } from "./flow.js";

/** An array that came straight from its constructor. */
export interface KnownArray {
  length?: number;
}

/**
 * What may be in a place, from least to most: nothing yet, a 32-bit constant, a field's first zero
 * (which may be null or any integer), a known array, or anything.
 */
type Fact = undefined | number | "blank" | KnownArray | "any";

const ARRAY_CLASS = /^~lib\/(typedarray\/\w+|staticarray\/StaticArray<.*>)#([\w:]+)(@varargs)?$/;
const RETURNS_RECEIVER = new Set(["fill", "sort", "reverse", "copyWithin"]);
/** The standard library also reaches its fields by their addresses. */
const OWN_FIELD = /^(?!~lib\/(?!tinsel-ds\/)).*#([gs])et:[^#]+$/;
const FOLDS: Record<string, (a: number, b: number) => number> = {
  "i32.add": (a, b) => (a + b) | 0,
  "i32.sub": (a, b) => (a - b) | 0,
  "i32.mul": Math.imul,
  "i32.shl": (a, b) => a << b,
  "i32.shr_s": (a, b) => a >> b,
  "i32.shr_u": (a, b) => (a >>> b) | 0,
};

function join(a: Fact, b: Fact): Fact {
  if (a === b || b === undefined) return a;
  if (a === undefined) return b;
  if (typeof a === "object" && typeof b === "object") {
    return a.length === undefined || a.length === b.length ? a : {};
  }
  const isNull = (fact: Fact): boolean => fact === 0 || fact === "blank";
  if (isNull(a) && isNull(b)) return "blank";
  if (typeof a === "object" && isNull(b)) return a;
  return typeof b === "object" && isNull(a) ? b : "any";
}

export class ArrayFacts {
  readonly #flows: Flow[];
  /** By function: its locals, its values by position, and what a call of it does. */
  readonly #locals: Fact[][];
  readonly #values: Fact[][];
  readonly #calls: ((args: Fact[]) => Fact)[];
  readonly #results: Fact[] = [];
  readonly #globals: Fact[];
  #changed = true;

  constructor(module: WasmModule, flows: Flow[], aliasClasses: Record<string, string>) {
    const { functions, globals, exports, tables } = module;
    this.#flows = flows;
    const calledFromOutside = new Set([...exports.values(), ...tables.flat()]);
    this.#locals = functions.map(({ index, signature }) =>
      calledFromOutside.has(index) ? signature.params.map(() => "any") : [],
    );
    this.#values = functions.map(() => []);
    this.#globals = globals.map(({ type, bits }) => (type === "i32" ? Number(bits) | 0 : "any"));
    const fields = new Map<string, Fact[]>();
    this.#calls = functions.map((target) => this.#callOf(target, aliasClasses, fields));
    // Callers mostly come after their callees.
    const order = functions.toReversed();
    while (this.#changed) {
      this.#changed = false;
      for (const target of order) this.#pass(target);
    }
  }

  /** The first operand of the instruction at `position`, if it is a known array. */
  receiver({ index }: WasmFunction, position: number): KnownArray | undefined {
    const fact = this.#values[index][this.#flows[index].inputs[position][0]];
    return typeof fact === "object" ? fact : undefined;
  }

  /** The locals that hold known arrays. */
  locals({ index }: WasmFunction): number[] {
    return this.#locals[index].flatMap((fact, local) => (typeof fact === "object" ? [local] : []));
  }

  #add(places: Fact[], index: number, fact: Fact): void {
    const joined = join(places[index], fact);
    if (joined === places[index]) return;
    places[index] = joined;
    this.#changed = true;
  }

  #callOf(
    { name, index, imported }: WasmFunction,
    aliasClasses: Record<string, string>,
    fields: Map<string, Fact[]>,
  ): (args: Fact[]) => Fact {
    if (imported) return () => "any";
    const plain = (args: Fact[]): Fact => {
      for (const [at, fact] of args.entries()) this.#add(this.#locals[index], at, fact);
      return this.#results[index];
    };
    const method = ARRAY_CLASS.exec(name)?.[2] ?? "";
    if (method === "constructor") {
      return (args) => {
        plain(args);
        const [subclassObject, length] = args;
        if (subclassObject === undefined || length === undefined) return undefined;
        if (subclassObject !== 0) return "any";
        return typeof length === "number" && length >= 0 ? { length } : {};
      };
    }
    if (RETURNS_RECEIVER.has(method)) {
      return (args) => {
        plain(args);
        return args[0];
      };
    }
    const access = Object.hasOwn(aliasClasses, name) && OWN_FIELD.exec(name)?.[1];
    if (!access) return plain;
    const field = fields.get(aliasClasses[name]) ?? ["blank"];
    fields.set(aliasClasses[name], field);
    return (args) => {
      if (access === "s") this.#add(field, 0, args[1]);
      return field[0];
    };
  }

  #pass({ index, body }: WasmFunction): void {
    const { inputs, results, earlyReads } = this.#flows[index];
    const values = this.#values[index];
    const locals = this.#locals[index];
    const factOf = (value: number): Fact => (value === NOWHERE ? undefined : values[value]);
    for (let position = 0; position < body.length; position++) {
      if (earlyReads.has(position)) this.#add(locals, body[position].args[0], 0);
      values[position] = this.#step(body[position], inputs[position].map(factOf), locals);
    }
    for (const value of results) this.#add(this.#results, index, values[value]);
  }

  #step({ name, args, bits }: Instruction, operands: Fact[], locals: Fact[]): Fact {
    const [first, second] = operands;
    switch (name) {
      case "i32.const":
        return Number(bits) | 0;
      case "local.get":
        return locals[args[0]];
      case "local.set":
      case "local.tee":
        this.#add(locals, args[0], first);
        return first;
      case "global.get":
        return this.#globals[args[0]];
      case "global.set":
        this.#add(this.#globals, args[0], first);
        return undefined;
      case "select":
        return join(first, second);
      case "call":
        return this.#calls[args[0]](operands);
      default:
        if (!Object.hasOwn(FOLDS, name)) return "any";
        if (first === undefined || second === undefined) return undefined;
        return typeof first === "number" && typeof second === "number"
          ? FOLDS[name](first, second)
          : "any";
    }
  }
}
