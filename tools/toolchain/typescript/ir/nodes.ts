// The IR: structured control flow, and operations whose operands are constants or variables.
// It is plain data, so that a module's IR can be cached.

import type { Role } from "../sources.js";

export type Primitive = undefined | null | boolean | number | string;

export interface Constant {
  kind: "constant";
  value: Primitive;
}

/** A well-known symbol, as "@@iterator", or a class's private name, as "#x@file:position". */
export interface SymbolConstant {
  kind: "symbol";
  name: string;
}

export interface Variable {
  kind: "variable";
  name: string;
  /** It belongs to the function that sets it, and needs no `declare`. */
  isTemporary?: boolean;
  /** There is one of it in the whole run. */
  isGlobal?: boolean;
  /** Using it before it is initialized is an error. */
  isLexical?: boolean;
  /** Its initialization may be jumped over, as in a `switch`. */
  maySkip?: boolean;
  isReassigned?: boolean;
  /** Only a `for` loop's step changes it, so that each round's closures may copy it. */
  isStepped?: boolean;
}

export type Operand = Constant | SymbolConstant | Variable;

export const ARITHMETIC = ["+", "-", "*", "/", "%", "**"] as const;
export const BITWISE = ["&", "|", "^", "<<", ">>", ">>>"] as const;
export const COMPARISONS = ["<", "<=", ">", ">=", "===", "=="] as const;

export type Op =
  | (typeof ARITHMETIC | typeof BITWISE | typeof COMPARISONS)[number]
  | "copy"
  /** Unary operators. `number` is `+x`, `numeric` lets a BigInt through, and `step` adds 1 or -1. */
  | ("!" | "~" | "negate" | "number" | "numeric" | "step" | "typeof")
  /** Math's functions, and Math.floor and Math.trunc of a quotient. */
  | ("floor" | "trunc" | "abs" | "min" | "max" | "imul" | "floorDivide" | "truncDivide")
  /** What the running function was given. `rest` takes the index to start from. */
  | ("this" | "self" | "newTarget" | "rest" | "argumentCount")
  /** Properties: of an object and a key, and for the last two a value. `method` is to be called. */
  | ("get" | "method" | "put" | "define")
  /** Of a callee, `this` or `new.target`, and arguments or one array of them. */
  | ("call" | "callList" | "construct" | "constructList")
  | ("array" | "object" | "closure" | "join")
  /** A copy of a value that is known to be at most the second less the third. */
  | "below"
  /** Whether `typeof` would give its key. */
  | "is"
  /** What hoisting adds. `tryPut` gives whether it stored the element. */
  | ("peek" | "unchanged" | "viewLength" | "viewElements" | "tryPut" | "tookShortcut")
  /** The address of a list of its keys' hashes. */
  | "hashes"
  /** A function of the kernel. */
  | "kernel"
  /** A name from another module, which linking replaces. */
  | "external"
  /** Throws if its variable is not yet initialized. */
  | "check";

export interface KernelFunction {
  specifier: string;
  name: string;
  parameters: { name: string; type: string }[];
  result: string;
}

export type External =
  /** `name` is "*" for the namespace. */
  | { how: "import"; module: string; specifier: string; name: string }
  | { how: "require"; module: string; specifier: string }
  /** A declaration of the library module that mentions it. */
  | { how: "own"; module: string; name: string }
  /** An export of a file of src/js. */
  | { how: "library"; path: string; name: string }
  /** With `isOptional`, as for `typeof`, a missing one is undefined. */
  | { how: "global"; name: string; isOptional?: boolean };

/** A method that the kernel runs directly, on a receiver that passes the guard. */
export interface Shortcut {
  guard: string;
  target: string;
  /** Its first argument is a function, whose number the target takes last. */
  callsBack?: boolean;
}

export interface Operation {
  op: Op;
  args: Operand[];
  /** What a closure is made of, or what a call is known to call. */
  fn?: Func;
  external?: External;
  /** A name that src/js/fast/index.ts exports, until it is linked. */
  kernel?: string | KernelFunction;
  /** An object literal's keys, one for each argument. */
  keys?: string[];
  isStrict?: boolean;
  /** The source text that an error here names. */
  quote?: string;
  shortcut?: Shortcut;
  /** An access has one more argument for its peek, or two for its view. */
  hoisted?: "peeked" | "viewed";
  /** The kernel's `Kind` of the array that a view is of. */
  elementKind?: number;
  /** It is off the path that a loop is expected to take. */
  isRare?: boolean;
  /** The built-in class that is constructed. */
  builtIn?: string;
}

export interface Place {
  file: string;
  role: Role;
  line: number;
}

export interface Label {
  name: string;
}

export interface SetStatement {
  kind: "set";
  place: Place;
  target?: Variable;
  value: Operation;
  isInitial?: boolean;
}

/** Statements that are linked only if the program has the name. */
export interface LazyStatement {
  kind: "lazy";
  place: Place;
  name: string;
  body: Statement[];
  isLinked?: boolean;
}

export type Statement =
  | SetStatement
  | LazyStatement
  | ({ place: Place } & (
      | /** `renew` gives the next round of a loop its own copy. */
      { kind: "declare" | "renew"; variable: Variable }
      | { kind: "if"; test: Operand; body: Statement[]; otherwise: Statement[] }
      /** A loop repeats until something leaves it. */
      | { kind: "block" | "loop"; label: Label; body: Statement[] }
      | { kind: "break"; label: Label }
      | { kind: "return"; value: Operand }
      /** Its body never runs off its end: what follows is reached only by an exception. */
      | { kind: "try"; body: Statement[] }
      /** Sets `target` to the function that resumes the body. */
      | { kind: "coroutine"; target: Variable; body: Statement[] }
      | { kind: "pause"; reason: number; value: Operand; how: Variable; result: Variable }
    ));

/** The numbers of `Trait` in src/js/layout/call.ts. */
export const TRAIT = { constructor: 1, class: 2, target: 4, generator: 8, async: 16, builtIn: 32 };
/** Those of `Attribute` in src/js/layout/object.ts. */
export const ATTRIBUTES = { none: 0, hidden: 5, plain: 7, assumed: 16 };
/** Those of `Pause` and `Resumption` in src/js/layout/coroutine.ts. */
export const PAUSE = { done: 0, yield: 1, await: 2, delegate: 3 };
export const RESUMPTION = { next: 0, throw: 1, return: 2 };

export interface Func {
  /** Its `name` property. */
  name: string;
  /** What a crash or a profile calls it. */
  title: string;
  place: Place;
  parameters: Variable[];
  body: Statement[];
  traits: number;
  length: number;
  /** How many properties it gives to `this`. */
  fields: number;
  usesThis?: boolean;
  /** Speed matters all through it, and not only in its loops. */
  isHot?: boolean;
  /** It is made at the top of its scope, but cannot run before its name is read. */
  isHoisted?: boolean;
}

export function constant(value: Primitive): Constant {
  return { kind: "constant", value };
}

export const UNDEFINED = constant(undefined);

export function temporary(): Variable {
  return { kind: "variable", name: "", isTemporary: true };
}

export function isVariable(operand: Operand | undefined): operand is Variable {
  return operand?.kind === "variable";
}

/** Whether it has the same value wherever it can be read. */
export function isStable(operand: Operand): boolean {
  return !isVariable(operand) || !(operand.isReassigned || operand.isStepped);
}

/** The name of a constant key: a string itself, or a symbol's. */
export function keyName(key: Operand): string | undefined {
  if (key.kind === "symbol") return key.name;
  return key.kind === "constant" && typeof key.value === "string" ? key.value : undefined;
}

export function newFunction(title: string, place: Place, body: Statement[] = []): Func {
  return { name: "", title, place, parameters: [], body, traits: 0, length: 0, fields: 0 };
}
