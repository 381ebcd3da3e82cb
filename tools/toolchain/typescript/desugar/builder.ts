// The state of one file's desugaring, and the small steps that all of it is written in.

import type T from "typescript-api";
import type { Request } from "../ir/module.js";
import {
  constant,
  type External,
  type Func,
  isVariable,
  type Label,
  type Op,
  type Operand,
  type Operation,
  type Place,
  type Statement,
  temporary,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import { Refusal } from "../ir/refusal.js";
import { eachSet } from "../ir/walk.js";
import type { Syntax } from "../parse/syntax.js";
import type { Source } from "../sources.js";
import type { Exit } from "./jumps.js";

export type Binding =
  | { variable: Variable; isConstant?: boolean; ignoresWrites?: boolean }
  | { external: External }
  | { symbol: string; isMethod: boolean };

export interface Scope {
  parent?: Scope;
  names: Map<string, Binding>;
}

/** What arrow functions share with the function that they are in. */
export interface Receiver {
  /** Each gives a variable, which exists only if it is asked for. */
  get(what: "this" | "newTarget" | "arguments" | "argumentCount" | "self"): Operand;
  /** The object whose prototype `super.x` looks in. */
  home?: () => Operand;
  /** In a derived class's constructor: sets the fields, once `super()` has returned. */
  afterSuper?: () => void;
}

export interface FunctionState {
  fn: Func;
  receiver: Receiver;
  exits: Exit[];
  /** It runs once, so that its variables outside loops can be global. */
  runsOnce?: boolean;
  loopDepth: number;
  /** Where `var`s live. */
  scope: Scope;
  /** Leaves the function with a value. */
  finish(value: Operand): void;
}

type Unplaced<S> = S extends Statement ? Omit<S, "place"> : never;

/** A variable that holds a hole until its first use gives it a value. */
export function unsetGlobal(): Variable {
  return { kind: "variable", name: "", isGlobal: true, isReassigned: true };
}

export class Builder {
  statements: Statement[] = [];
  scope: Scope = { names: new Map() };
  state!: FunctionState;
  isStrict = true;
  place: Place;
  readonly requires: Request[] = [];
  readonly patches: string[] = [];
  readonly importMeta = unsetGlobal();
  /** Statements for the start of the run. */
  readonly hoisted: Statement[] = [];

  constructor(
    readonly source: Source,
    readonly syntax: Syntax,
  ) {
    this.place = { file: source.name, role: source.role, line: 1 };
  }

  get isLibrary(): boolean {
    return this.source.role === "library";
  }

  at(node: T.Node): void {
    const line = this.syntax.lineOf(node);
    if (line !== this.place.line) this.place = { ...this.place, line };
  }

  emit(statement: Unplaced<Statement>): void {
    this.statements.push({ ...statement, place: this.place } as Statement);
  }

  compute(op: Op, args: Operand[], extras?: Partial<Operation>): Variable {
    const target = temporary();
    this.emit({ kind: "set", target, value: { op, args, ...extras } });
    return target;
  }

  perform(op: Op, args: Operand[], extras?: Partial<Operation>): void {
    this.emit({ kind: "set", value: { op, args, ...extras } });
  }

  kernel(name: string, ...args: Operand[]): Variable {
    return this.compute("kernel", args, { kernel: name });
  }

  external(external: External): Variable {
    return this.compute("external", [], { external });
  }

  /** Links a class that the program need not name to have instances of. */
  demand(external: External): void {
    this.perform("copy", [this.external(external)]);
  }

  /** Calls an export of a file of src/js. */
  library(path: string, name: string, args: Operand[], quote?: string): Variable {
    const callee = this.external({ how: "library", path, name });
    return this.compute("call", [callee, UNDEFINED, ...args], { quote });
  }

  language(name: string, ...args: Operand[]): Variable {
    return this.library("language", name, args);
  }

  callMethod(object: Operand, name: string): Variable {
    return this.compute("call", [this.compute("method", [object, constant(name)]), object]);
  }

  assign(target: Variable, value: Operand, isInitial?: boolean): void {
    this.emit({ kind: "set", target, value: { op: "copy", args: [value] }, isInitial });
  }

  /** The same, for a value that nothing else will read: its operation then sets `target` itself. */
  move(target: Variable, value: Operand, isInitial?: boolean): void {
    const last = this.statements.at(-1);
    const isFresh = last?.kind === "set" && last.target === value && value.isTemporary;
    if (!isFresh || value.isReassigned || RESOLVED_BY_TEMPORARY.has(last.value.op)) {
      this.assign(target, value, isInitial);
    } else {
      Object.assign(last, { target, isInitial });
    }
  }

  /** A temporary that several branches set. */
  result(initial?: Operand): Variable {
    const result: Variable = { ...temporary(), isReassigned: true };
    if (initial) this.assign(result, initial);
    return result;
  }

  /** The operand's value now, whatever is assigned later. */
  snapshot(operand: Operand): Operand {
    return isVariable(operand) && !operand.isTemporary ? this.compute("copy", [operand]) : operand;
  }

  /** A variable that closures may capture. It has no name in the scope. */
  declare(name: string, more?: Partial<Variable>): Variable {
    const isGlobal = this.state.runsOnce && this.state.loopDepth === 0;
    const variable: Variable = { kind: "variable", name, isGlobal, ...more };
    this.emit({ kind: "declare", variable });
    return variable;
  }

  keep(name: string, value: Operand): Variable {
    const variable = this.declare(name);
    this.assign(variable, value, true);
    return variable;
  }

  lookup(name: string): Binding | undefined {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      const binding = scope.names.get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  /** Sets fields of the builder for as long as `write` runs. */
  within<R>(changes: Partial<Builder>, write: () => R): R {
    const before = Object.keys(changes).map((key) => [key, this[key as keyof Builder]]);
    Object.assign(this, changes);
    try {
      return write();
    } finally {
      Object.assign(this, Object.fromEntries(before));
    }
  }

  inScope<R>(write: () => R): R {
    return this.within({ scope: { parent: this.scope, names: new Map() } }, write);
  }

  /** Marks what `write` gives as being off a loop's expected path. */
  rarely(write: () => unknown): void {
    const statements = this.collect(write);
    eachSet(statements, ({ value }) => {
      value.isRare = true;
    });
    this.statements.push(...statements);
  }

  collect(write: () => unknown): Statement[] {
    const statements: Statement[] = [];
    this.within({ statements, place: this.place }, write);
    return statements;
  }

  when(test: Operand, yes: () => unknown, no: () => unknown = () => {}): void {
    this.emit({ kind: "if", test, body: this.collect(yes), otherwise: this.collect(no) });
  }

  block(write: (label: Label) => void): void {
    const label = { name: "block" };
    this.emit({ kind: "block", label, body: this.collect(() => write(label)) });
  }

  loop(write: () => void): void {
    this.state.loopDepth++;
    this.emit({ kind: "loop", label: { name: "loop" }, body: this.collect(write) });
    this.state.loopDepth--;
  }

  leave(label: Label): void {
    this.emit({ kind: "break", label });
  }

  /** In a package, what is not supported stops the run when it is reached. */
  refuse(message: string, node: T.Node): Operand {
    this.at(node);
    if (this.source.role !== "package") throw new Refusal(message, this.place);
    this.kernel("refuse", constant(`${message} (${this.place.file}:${this.place.line})`));
    return UNDEFINED;
  }

  syntaxError(message: string, node: T.Node): never {
    this.at(node);
    throw new Refusal(`SyntaxError: ${message}`, this.place);
  }
}

/** Linking follows these through the temporaries that they set. */
const RESOLVED_BY_TEMPORARY = new Set<Op>(["external", "get", "method"]);
