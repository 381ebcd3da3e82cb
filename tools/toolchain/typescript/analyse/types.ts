// Gives each variable one type: the union of all that the whole program can store in it. Types pass
// through the arguments and results of functions that only known calls reach. What is read from an
// object or an array may be anything, but hints pass through properties and methods by their names.

import {
  ARITHMETIC,
  BITWISE,
  COMPARISONS,
  type Func,
  type KernelFunction,
  keyName,
  type Op,
  type Operand,
  type Operation,
  type Statement,
  UNDEFINED,
} from "../ir/nodes.js";
import { bodiesOf } from "../ir/walk.js";
import type { Program } from "../linking/index.js";
import { arithmeticResult, below, bitwiseResult, mayBeBigint, unaryResult } from "./arithmetic.js";
import type { Calls } from "./calls.js";
import { Literals } from "./literals.js";
import {
  ANY,
  BOOLEAN,
  HINT,
  hinted,
  integers,
  is,
  KIND,
  LENGTH,
  NOTHING,
  NUMBER,
  OBJECTS,
  ofKinds,
  SIGNED,
  sameType,
  TEXT,
  TYPED_ARRAYS,
  type Type,
  typeOfConstant,
  UNSIGNED,
  union,
  wantsWide,
  widened,
} from "./type.js";

/** A variable, a function for its result, or the name of a property. */
type Slot = Operand | Func | string;

/** A range may grow this many times before it is widened. */
const PATIENCE = 3;
/** A value that may be more literals than this is taken for any object. */
const MAX_LITERALS = 32;
/** The hints that say what an object is. */
const OBJECT_HINTS = HINT.typedArrays | HINT.text;
/** The typed arrays whose elements may not fit a tag. */
const WIDE_ELEMENTS = 0b111100000;
const KEEPS_KIND = new Set(["fill", "slice", "subarray", "sort", "reverse", "toSorted", "trim"]);

const KERNEL_RESULTS: Record<string, Type> = {
  Value: ANY,
  Key: ANY,
  Wide: ANY,
  usize: ANY,
  Text: TEXT,
  List: ofKinds(KIND.array),
  Thing: ofKinds(OBJECTS),
  Count: LENGTH,
  Position: { ...LENGTH, min: -1 },
  bool: BOOLEAN,
  u32: UNSIGNED,
  f64: hinted(NUMBER, HINT.wide),
  WideNumber: NUMBER,
  void: typeOfConstant(undefined),
};

/** Any other type is `i32` or an enum. */
export function kernelResult({ result }: KernelFunction): Type {
  return KERNEL_RESULTS[result] ?? SIGNED;
}

function among(ops: readonly Op[], op: Op): boolean {
  return ops.includes(op);
}

export class Types {
  readonly #types = new Map<Slot, Type>();
  readonly #growths = new Map<Slot, number>();
  readonly #methods = new Map<string, Set<Func>>();
  readonly #methodNames = new Map<Operand | undefined, string>();
  readonly literals = new Literals(
    (operand) => this.of(operand),
    () => {
      this.#isChanged = true;
    },
  );
  /** The tests that are sure to pass, as far as is known yet. */
  readonly #certain = new Set<Operand | undefined>();
  #isChanged = true;

  constructor(
    readonly program: Program,
    readonly calls: Calls,
  ) {
    for (const fn of calls.general) for (const each of fn.parameters) this.#add(each, ANY);
    while (this.#isChanged) {
      this.#isChanged = false;
      for (const fn of program.functions) this.#walk(fn.body, fn);
    }
  }

  of(operand: Operand): Type {
    if (operand.kind === "constant") return typeOfConstant(operand.value);
    return operand.kind === "symbol" ? ofKinds(KIND.symbol) : this.#read(operand);
  }

  resultOf(fn: Func): Type {
    return this.#read(fn);
  }

  /** For a variable that a later pass makes. */
  assume(variable: Operand, type: Type): void {
    this.#types.set(variable, type);
  }

  #read(slot: Slot): Type {
    return this.#types.get(slot) ?? NOTHING;
  }

  #add(slot: Slot, type: Type): void {
    const before = this.#read(slot);
    // Integers that need 32 bits would be boxed in a variable that may also hold other things.
    const needsRoom = type.kinds === KIND.integer && wantsWide(type);
    let after = union(before, type);
    if (needsRoom && after.kinds !== KIND.integer) after = hinted(after, HINT.wide);
    if (after.literals && (after.isOpen || after.literals.length > MAX_LITERALS)) {
      this.literals.escape(after);
      after = { ...after, literals: undefined, isOpen: true };
    }
    if (sameType(before, after)) return;
    const growths = (this.#growths.get(slot) ?? 0) + 1;
    const isDerived = typeof slot === "object" && "isTemporary" in slot && !slot.isReassigned;
    if (growths > (isDerived ? 8 * PATIENCE : PATIENCE)) after = widened(before, after);
    this.#growths.set(slot, growths);
    this.#types.set(slot, after);
    this.#isChanged = true;
  }

  #hint(slot: Slot, { hints }: Type): void {
    if (hints & OBJECT_HINTS) this.#add(slot, hinted(NOTHING, hints & OBJECT_HINTS));
  }

  /** `fn` is what a `return` gives its value to, if anything. */
  #walk(list: Statement[], fn?: Func): void {
    for (const statement of list) {
      if (statement.kind === "set") {
        const { value, target } = statement;
        const isDirect = value.op === "call" && !!value.fn && !this.calls.general.has(value.fn);
        this.literals.use(value, isDirect);
        if (this.#isUndecided(value)) this.#certain.add(target);
        else this.#certain.delete(target);
        this.#flow(value);
        if (statement.value.op === "method") {
          this.#methodNames.set(statement.target, keyName(statement.value.args[1]) ?? "");
        }
        if (statement.target) this.#add(statement.target, this.result(statement.value));
      } else if (statement.kind === "return") {
        if (fn) this.#add(fn, this.of(statement.value));
        if (!fn || this.calls.general.has(fn)) this.literals.escape(this.of(statement.value));
      } else if (statement.kind === "if" && this.#certain.has(statement.test)) {
        this.#walk(statement.body, fn);
        continue;
      } else if (statement.kind === "pause") {
        this.literals.escape(this.of(statement.value));
        this.#add(statement.how, integers(0, 2));
        this.#add(statement.result, ANY);
      } else if (statement.kind === "coroutine") {
        this.#add(statement.target, ofKinds(KIND.object));
      }
      for (const body of bodiesOf(statement))
        this.#walk(body, statement.kind === "coroutine" ? undefined : fn);
    }
  }

  /** Whether nothing has yet been seen to fail a test for an array. */
  #isUndecided(operation: Operation): boolean {
    return operation.op === "kernel" && this.literals.mayOnlyFindArray(operation);
  }

  /** Passes an operation's operands on to parameters and properties. */
  #flow({ op, args, fn, keys = [], kernel }: Operation): void {
    const store = (name: string | undefined, value: Operand): void => {
      const method = this.calls.known.get(value);
      if (name === undefined) return;
      this.#hint(name, this.of(value));
      if (method?.place.role === "user")
        this.#methods.set(name, (this.#methods.get(name) ?? new Set()).add(method));
    };
    if (op === "object") for (const [index, key] of keys.entries()) store(key, args[index]);
    if (op === "put" || op === "define" || (kernel as KernelFunction)?.name === "defineMember") {
      store(keyName(args[1]), args[2]);
    }
    if (op !== "call" && op !== "construct") return;
    if (fn && !this.calls.general.has(fn)) {
      for (const [index, each] of fn.parameters.entries())
        this.#add(each, this.of(args[index + 2] ?? UNDEFINED));
      return;
    }
    for (const { parameters } of this.likelyCallees(args[0])) {
      for (const [index, value] of args.slice(2, 2 + parameters.length).entries()) {
        this.#hint(parameters[index], this.of(value));
      }
    }
  }

  /** The functions that go by the name of the method that is called. */
  likelyCallees(callee: Operand): Iterable<Func> {
    const known = this.calls.known.get(callee);
    return known ? [known] : (this.#methods.get(this.#methodNames.get(callee) ?? "") ?? []);
  }

  result(operation: Operation): Type {
    const { op, args } = operation;
    const { usesBigint } = this.program;
    const [a, b] = args.slice(0, 2).map((operand) => this.of(operand));
    if (op === "copy") return a;
    if (op === "below") return below(a, b, this.of(args[2]).min);
    const held = this.literals.read(operation);
    if (held) return held;
    if (this.literals.awaitsTypes(operation)) return NOTHING;
    if (op === "peek" || op === "tryPut") return op === "peek" ? ANY : BOOLEAN;
    if (among(COMPARISONS, op) || op === "!" || op === "is") return BOOLEAN;
    const isBinary = among([...ARITHMETIC, "step", "min", "max", "floorDivide", "truncDivide"], op);
    const isUnary = among(["~", "negate", "number", "numeric", "floor", "trunc", "abs"], op);
    if ((isBinary || isUnary || among(BITWISE, op)) && (!a.kinds || b?.kinds === 0)) return NOTHING;
    if (isBinary) return arithmeticResult(op, a, b, usesBigint);
    if (isUnary) return unaryResult(op, a, usesBigint);
    if (among(BITWISE, op)) {
      const isBig = mayBeBigint(a, usesBigint) && mayBeBigint(b, usesBigint);
      return isBig ? union(NUMBER, ofKinds(KIND.bigint)) : bitwiseResult(op, a, b);
    }
    switch (op) {
      case "imul":
        return SIGNED;
      case "argumentCount":
        return LENGTH;
      case "typeof":
      case "join":
        return TEXT;
      case "array":
      case "object":
        return { ...NOTHING, kinds: KIND[op], literals: [operation] };
      case "rest":
        return ofKinds(KIND.array);
      case "closure":
      case "self":
        return ofKinds(KIND.object);
      case "kernel":
        return kernelResult(operation.kernel as KernelFunction);
      case "get":
        return this.#property(a, args[1]);
      case "call":
        return this.#called(operation);
      case "construct": {
        const index = TYPED_ARRAYS.indexOf(operation.builtIn ?? "");
        if (index >= 0) return ofKinds(KIND.typedArray, 1 << index);
        return ofKinds(operation.builtIn === "Array" ? KIND.array : OBJECTS);
      }
      default:
        return ANY;
    }
  }

  #property(object: Type, key: Operand): Type {
    if (object.kinds === 0) return NOTHING;
    const name = keyName(key);
    if (name === "length" && is(object, KIND.text | KIND.array | KIND.typedArray)) return LENGTH;
    if (name !== undefined) return hinted(ANY, this.#read(name).hints);
    return hinted(ANY, object.hints & WIDE_ELEMENTS ? HINT.wide : 0);
  }

  #called({ args, fn }: Operation): Type {
    if (fn) return this.resultOf(fn);
    let hints = KEEPS_KIND.has(this.#methodNames.get(args[0]) ?? "") ? this.of(args[1]).hints : 0;
    for (const callee of this.likelyCallees(args[0])) hints |= this.resultOf(callee).hints;
    return hinted(ANY, hints & OBJECT_HINTS);
  }
}
