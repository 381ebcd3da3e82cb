// Takes what does not change out of loops. Before a loop, it peeks at the properties and elements
// that the loop reads again and again, and takes a view of each array that the loop indexes: its
// length and its elements' address. Neither can fail or run any code. A peek at anything unusual
// gives undefined and a view of it has no length, which sends the access in the loop its general way.
// After whatever may have changed things, the peeks and views are taken again.

import {
  constant,
  type Func,
  isStable,
  isVariable,
  keyName,
  type Operand,
  type Operation,
  type SetStatement,
  type Statement,
  temporary,
  type Variable,
} from "../ir/nodes.js";
import { bodiesOf, eachStatement, rewrite, someStatement, targetsOf } from "../ir/walk.js";
import type { Effects } from "./effects.js";
import { ANY, BOOLEAN, elementKind, HINT, KIND, may, PLAIN_ARRAY } from "./type.js";
import type { Types } from "./types.js";

export interface Hoisting {
  types: Types;
  effects: Effects;
  /** Whether other functions can assign to it. */
  isShared(variable: Variable): boolean;
  isChecked(variable: Variable): boolean;
}

/** A statement of the loop, with how often it may be expected to run. */
interface Use {
  statement: SetStatement;
  weight: number;
  /** The loop that it is directly in. */
  loop: Statement[];
}

/** A value that is computed before the loop, and what to compute after a change. */
interface Held {
  variable: Variable;
  first: Operation;
  again?: "same" | "unchanged";
}

const INNER_LOOP_WEIGHT = 6;
const MAX_HELD = 12;
const MAX_REFRESHES = 8;

export function hoistFromLoops(fn: Func, hoisting: Hoisting): void {
  const visit = (list: Statement[]): void => {
    for (const statement of list.splice(0)) {
      const isApart = ({ kind }: Statement): boolean =>
        kind === "try" || kind === "pause" || kind === "coroutine";
      if (statement.kind === "loop" && !someStatement(statement.body, isApart)) {
        list.push(...new Loop(statement, hoisting).hoist());
      }
      list.push(statement);
      bodiesOf(statement).forEach(visit);
    }
  };
  visit(fn.body);
}

function assignedIn(body: Statement[]): Set<Operand> {
  const assigned = new Set<Operand>();
  eachStatement(body, (statement) => {
    for (const target of targetsOf(statement)) assigned.add(target);
  });
  return assigned;
}

function isIndexed({ op, args }: Operation): boolean {
  return (op === "get" || op === "put") && keyName(args[1]) === undefined;
}

class Loop {
  readonly #uses: Use[] = [];
  readonly #assigned: Set<Operand>;
  readonly #held: Held[] = [];
  /** For a value in the loop, what stands for it before the loop: the same value, or undefined. */
  readonly #proxies = new Map<Operand, Operand>();
  readonly #known = new Map<string, Variable[]>();
  readonly #numbers = new Map<Operand, number>();
  /** What the refreshes would cost, or infinity if nothing that can change may be held. */
  readonly #disturbance: number;

  constructor(
    readonly loop: Statement & { body: Statement[] },
    readonly hoisting: Hoisting,
  ) {
    this.#assigned = assignedIn(loop.body);
    this.#gather(loop.body, loop.body, 1);
    const changes = this.#uses.filter(({ statement }) => this.#disturbs(statement.value));
    const sure = changes.filter(({ statement: { value } }) => !this.#seldomDisturbs(value));
    const isHopeless = !hoisting.effects.isQuiet || changes.length > MAX_REFRESHES;
    this.#disturbance = isHopeless
      ? Number.POSITIVE_INFINITY
      : sure.reduce((sum, { weight }) => sum + weight, 0);
  }

  #gather(list: Statement[], loop: Statement[], weight: number): void {
    for (const statement of list) {
      if (statement.kind === "set") this.#uses.push({ statement, weight, loop });
      for (const body of bodiesOf(statement)) {
        if (statement.kind === "loop") this.#gather(body, body, weight * INNER_LOOP_WEIGHT);
        else this.#gather(body, loop, statement.kind === "if" ? weight / 2 : weight);
      }
    }
  }

  #disturbs(value: Operation): boolean {
    const isNamed =
      (value.op === "put" || value.op === "define") && keyName(value.args[1]) !== undefined;
    if (isNamed) return keyName(value.args[1]) === "length";
    return value.op !== "tryPut" && this.hoisting.effects.mayChange(value);
  }

  /** Whether it does so only off its fast path. */
  #seldomDisturbs(value: Operation): boolean {
    if (value.op === "put") return isIndexed(value) && !this.#isDictionary(value);
    return !!value.isRare || (!!value.shortcut && value.shortcut.guard !== "isPlainArray");
  }

  #isDictionary({ args: [object, key] }: Operation): boolean {
    const { types } = this.hoisting;
    return (
      !may(types.of(key), KIND.integer) || !may(types.of(object), KIND.array | KIND.typedArray)
    );
  }

  #kindOf({ args }: Operation): number {
    return elementKind(this.hoisting.types.of(args[0]));
  }

  #hold(key: string, operations: (held: Variable[]) => Held[]): Variable[] {
    const known = this.#known.get(key);
    if (known) return known;
    const variables = [0, 1].map((): Variable => ({ ...temporary(), isReassigned: true }));
    for (const variable of variables) this.hoisting.types.assume(variable, ANY);
    this.#held.push(...operations(variables));
    this.#known.set(key, variables);
    return variables;
  }

  #idOf(operand: Operand): string {
    if (!isVariable(operand)) return JSON.stringify(operand);
    if (!this.#numbers.has(operand)) this.#numbers.set(operand, this.#numbers.size);
    return `${this.#numbers.get(operand)}`;
  }

  #isFixed(operand: Operand): boolean {
    if (!isVariable(operand)) return true;
    const { isShared, isChecked } = this.hoisting;
    return (
      !this.#assigned.has(operand) &&
      !isChecked(operand) &&
      (isStable(operand) || !isShared(operand))
    );
  }

  #proxyOf(operand: Operand): Operand | undefined {
    if (this.#isFixed(operand)) return operand;
    const isOuter =
      isVariable(operand) && !this.#assigned.has(operand) && !this.hoisting.isChecked(operand);
    if (!isOuter || this.#disturbance > 0) return this.#proxies.get(operand);
    const first: Operation = { op: "copy", args: [operand] };
    return this.#hold(this.#idOf(operand), ([variable]) => [
      { variable, first, again: "unchanged" },
    ])[0];
  }

  /** Whether the loop's own stores can change what the `get` reads. */
  #isOverwritten(get: Operation): boolean {
    return this.#uses.some(({ statement: { value } }) => {
      if (value.op === "tryPut") return isIndexed(get) && value.elementKind === PLAIN_ARRAY;
      if (value.op !== "put" && value.op !== "define") return false;
      return isIndexed(get)
        ? isIndexed(value) && this.#kindOf(value) === PLAIN_ARRAY
        : keyName(value.args[1]) === keyName(get.args[1]);
    });
  }

  #weightOf(test: (value: Operation) => boolean): number {
    return this.#uses.reduce(
      (sum, { statement, weight }) => sum + (test(statement.value) ? weight : 0),
      0,
    );
  }

  #peek({ target, value }: SetStatement): void {
    const [object, key] = value.args;
    const isPlain = isIndexed(value)
      ? this.#kindOf(value) === PLAIN_ARRAY && !this.#isDictionary(value)
      : keyName(key) !== "length";
    const isText = this.hoisting.types.of(object).hints & HINT.text;
    if (!isPlain || isText || value.shortcut || !this.#isFixed(key) || this.#isOverwritten(value))
      return;
    const isSame = ({ op, args }: Operation): boolean =>
      op === "get" && this.#idOf(args[1]) === this.#idOf(key);
    const proxy = this.#weightOf(isSame) > 2 * this.#disturbance && this.#proxyOf(object);
    if (!proxy) return;
    const first: Operation = { op: "peek", args: [proxy, key] };
    const [peeked] = this.#hold(`${this.#idOf(proxy)} ${this.#idOf(key)}`, ([variable]) => [
      { variable, first, again: "unchanged" },
    ]);
    Object.assign(value, { hoisted: "peeked", args: [object, key, peeked] });
    if (target && isStable(target)) this.#proxies.set(target, peeked);
  }

  #view({ statement: { value }, loop }: Use): void {
    const [object, key] = value.args;
    const kind = value.elementKind ?? this.#kindOf(value);
    if (this.#isDictionary(value) || this.hoisting.types.of(object).hints & HINT.text) return;
    const isPlain = kind === PLAIN_ARRAY;
    const waitsForPeek =
      value.op === "get" && isPlain && loop !== this.loop.body && !assignedIn(loop).has(key);
    const proxy = !waitsForPeek && this.#proxyOf(object);
    if (!proxy) return;
    const isOnIt = ({ op, args }: Operation): boolean =>
      /^(get|put|tryPut)$/.test(op) && (args[0] === object || this.#proxies.get(args[0]) === proxy);
    const mayChange = isPlain || this.#held.some(({ variable }) => variable === proxy);
    const again = mayChange ? "same" : undefined;
    if (again && this.#weightOf(isOnIt) <= this.#disturbance) return;
    const view = this.#hold(`${this.#idOf(proxy)} view ${kind}`, ([length, elements]) => [
      { variable: length, first: { op: "viewLength", args: [proxy, constant(kind)] }, again },
      { variable: elements, first: { op: "viewElements", args: [proxy, length] }, again },
    ]);
    Object.assign(value, { hoisted: "viewed", elementKind: kind, args: [...value.args, ...view] });
  }

  /** Gives the statements to put before the loop. */
  hoist(): Statement[] {
    for (const use of this.#uses) {
      const { target, value } = use.statement;
      if (value.op === "copy" && target && isStable(target)) {
        const proxy = this.#isFixed(value.args[0])
          ? value.args[0]
          : this.#proxies.get(value.args[0]);
        if (proxy) this.#proxies.set(target, proxy);
      }
      if (
        value.hoisted === "peeked" &&
        target &&
        isStable(target) &&
        this.#isFixed(value.args[2])
      ) {
        this.#proxies.set(target, value.args[2]);
      }
      if (this.#held.length >= MAX_HELD || value.isRare || this.hoisting.types.literals.read(value))
        continue;
      if (value.op === "get" && !value.hoisted) this.#peek(use.statement);
      if ((isIndexed(value) || value.op === "tryPut") && !value.hoisted) this.#view(use);
    }
    if (this.#held.some(({ again }) => again))
      rewrite(this.loop.body, (statement) => this.#refreshAfter(statement));
    return this.#held.map(({ variable, first }) => this.#set(variable, first));
  }

  #set(target: Variable, value: Operation): Statement {
    return { kind: "set", place: this.loop.place, target, value: { ...value, isRare: true } };
  }

  /** A peek that has changed is given up: values that were read through it may still be in use. */
  #refresh(): Statement[] {
    return this.#held.flatMap(({ variable, first, again }) => {
      if (again !== "unchanged") return again ? [this.#set(variable, first)] : [];
      const fresh = temporary();
      this.hoisting.types.assume(fresh, ANY);
      return [
        this.#set(fresh, first),
        this.#set(variable, { op: "unchanged", args: [variable, fresh] }),
      ];
    });
  }

  #refreshAfter(statement: Statement): Statement[] {
    if (statement.kind !== "set" || !this.#disturbs(statement.value)) return [statement];
    const { value, place } = statement;
    const test = temporary();
    this.hoisting.types.assume(test, BOOLEAN);
    const unless = (condition: Operation, otherwise: Statement[]): Statement[] => [
      { kind: "set", place, target: test, value: condition },
      { kind: "if", place, test, body: [], otherwise },
    ];
    if (value.isRare || !this.#seldomDisturbs(value)) return [statement, ...this.#refresh()];
    if (value.op !== "put")
      return [statement, ...unless({ op: "tookShortcut", args: [value.args[0]] }, this.#refresh())];
    const general: Statement = {
      ...statement,
      value: { op: "put", args: value.args.slice(0, 3), isStrict: value.isStrict, isRare: true },
    };
    return unless(
      { ...value, op: "tryPut", elementKind: value.elementKind ?? this.#kindOf(value) },
      [general, ...this.#refresh()],
    );
  }
}
