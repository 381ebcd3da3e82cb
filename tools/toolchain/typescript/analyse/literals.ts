// Arrays and objects that are only ever read, such as tables of directions and pairs that a function
// returns. A type lists the literals that a value may be, until one of them escapes: goes anywhere
// that might change it. What is read from one that never does has the type of what was put there.

import { type KernelFunction, keyName, type Operand, type Operation } from "../ir/nodes.js";
import { integers, is, KIND, NOTHING, type Type, union } from "./type.js";

type TypeOf = (operand: Operand) => Type;

const LOOKING_OPERATIONS = new Set(["copy", "below", "check", "!", "===", "typeof", "is"]);
const LOOKING_FUNCTIONS = new Set(["lengthOf", "iteratesPlainly", "isArray", "throwDestructuring"]);

function kernelName({ kernel }: Operation): string {
  return (kernel as KernelFunction | undefined)?.name ?? "";
}

export class Literals {
  readonly #escaped = new Set<Operation>();

  constructor(
    readonly typeOf: TypeOf,
    readonly onChange: () => void,
  ) {}

  escape({ literals = [] }: Type): void {
    for (const literal of literals) {
      if (this.#escaped.has(literal)) continue;
      this.#escaped.add(literal);
      this.onChange();
    }
  }

  /** The literals that a value is sure to be one of, if none of them ever changes. */
  of(operand: Operand): Operation[] | undefined {
    const type = this.typeOf(operand);
    const isClosed = is(type, KIND.array | KIND.object) && !type.isOpen;
    return isClosed && !type.literals?.some((each) => this.#escaped.has(each))
      ? type.literals
      : undefined;
  }

  #arrays(operand: Operand): Operation[] | undefined {
    const literals = this.of(operand);
    return literals?.every(({ op }) => op === "array") ? literals : undefined;
  }

  /** Whether the operation tests for an array, and nothing has yet been seen to fail it. */
  mayOnlyFindArray(operation: Operation): boolean {
    const [subject] = operation.args;
    if (!/^(iteratesPlainly|isArray)$/.test(kernelName(operation))) return false;
    return this.typeOf(subject).kinds === 0 || !!this.#arrays(subject);
  }

  /** Whether it is a read with an operand that has no type yet, and so may still turn out to be known. */
  awaitsTypes(operation: Operation): boolean {
    const isRead = operation.op === "get" || /^(itemAt|lengthOf)$/.test(kernelName(operation));
    return isRead && operation.args.some((each) => this.typeOf(each).kinds === 0);
  }

  /** The slot that a named property has in every object that a `get` may be of. */
  slotOf({ op, args: [object, key] }: Operation): number | undefined {
    const literals = op === "get" && key.kind === "constant" ? this.of(object) : undefined;
    const slots = new Set(literals?.map(({ keys = [] }) => keys.indexOf(keyName(key) as string)));
    return slots.size === 1 && !slots.has(-1) && keyName(key) !== undefined
      ? [...slots][0]
      : undefined;
  }

  /** The elements that a read may give, if its index is sure to be in range. */
  elementsOf(operation: Operation): Operand[] | undefined {
    const isItem = kernelName(operation) === "itemAt";
    const [array, key] = operation.args;
    const arrays = isItem || operation.op === "get" ? this.#arrays(array) : undefined;
    if (!arrays) return undefined;
    // A loop tests the length first.
    if (isItem && key.kind === "variable") return arrays.flatMap(({ args }) => args);
    const { kinds, min, max } = this.typeOf(key);
    const isInside =
      kinds === KIND.integer && min >= 0 && arrays.every(({ args }) => max < args.length);
    return isInside ? arrays.flatMap(({ args }) => args.slice(min, max + 1)) : undefined;
  }

  /** The type of a read, if it is from such literals. */
  read(operation: Operation): Type | undefined {
    const [object, key] = operation.args;
    const isLength =
      operation.op === "get" ? keyName(key) === "length" : kernelName(operation) === "lengthOf";
    const lengths = isLength ? this.#arrays(object)?.map(({ args }) => args.length) : undefined;
    if (lengths) return integers(Math.min(...lengths), Math.max(...lengths));
    const slot = this.slotOf(operation);
    const values =
      slot === undefined
        ? this.elementsOf(operation)
        : this.of(object)?.map(({ args }) => args[slot]);
    return values?.map(this.typeOf).reduce(union, NOTHING);
  }

  /** Lets those of an operation's operands escape that it may change, or pass on unseen. */
  use(operation: Operation, passesTypes: boolean): void {
    const { op, args } = operation;
    if (LOOKING_OPERATIONS.has(op) || LOOKING_FUNCTIONS.has(kernelName(operation))) return;
    if (op === "array" || op === "object" ? !this.#escaped.has(operation) : this.read(operation))
      return;
    const isNullTest =
      op === "==" && args.some((each) => each.kind === "constant" && each.value == null);
    if (isNullTest || this.awaitsTypes(operation)) return;
    for (const operand of passesTypes ? args.slice(0, 2) : args) this.escape(this.typeOf(operand));
  }
}
