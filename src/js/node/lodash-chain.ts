// lodash's `_(value)` and `_.chain(value)`, over only the functions that a program uses.
// tools/toolchain/typescript/project/lodash.ts gathers those.

import { Value } from "../layout/types";

type Step = (value: Value) => Value;

const ARRAY_METHODS = ["pop", "push", "shift", "sort", "splice", "unshift"];

/** `ending` names the functions that end a chain, unless it was begun with `chain`. */
export function makeLodash(functions: Record<string, Value>, ending: string[]): Value {
  class Wrapper {
    constructor(
      readonly compute: () => Value,
      readonly isExplicit: boolean,
    ) {}

    /** Nothing is worked out before a value is asked for. */
    follow(step: Step, ends: boolean): Value {
      if (ends && !this.isExplicit) return step(this.compute());
      return new Wrapper(() => step(this.compute()), this.isExplicit);
    }

    chain(): Wrapper {
      return new Wrapper(this.compute, true);
    }

    value(): Value {
      return this.compute();
    }

    valueOf(): Value {
      return this.compute();
    }

    toJSON(): Value {
      return this.compute();
    }

    [Symbol.iterator](): Iterator<Value> {
      return functions.toArray(this.compute())[Symbol.iterator]();
    }
  }

  const methods: Value = Wrapper.prototype;
  const wrap = (value: Value, isExplicit: boolean): Wrapper =>
    value instanceof Wrapper ? value : new Wrapper(() => value, isExplicit);
  const lodash: Value = (value: Value) => wrap(value, false);
  for (const name of Object.keys(functions)) {
    lodash[name] = functions[name];
    if (name === "valueOf" || name === "toJSON" || name === "value") continue;
    methods[name] = function (this: Wrapper, ...values: Value[]) {
      return this.follow((value) => functions[name](value, ...values), ending.includes(name));
    };
  }
  for (const name of ARRAY_METHODS) {
    const ends = name === "pop" || name === "shift";
    methods[name] = function (this: Wrapper, ...values: Value[]) {
      const call: Step = (value) => (Array.isArray(value) ? (value as Value) : [])[name](...values);
      const keep: Step = (value) => {
        call(value);
        return value;
      };
      return this.follow(ends ? call : keep, ends);
    };
  }
  lodash.chain = (value: Value) => wrap(value, true).chain();
  return lodash;
}
