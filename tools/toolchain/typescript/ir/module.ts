// What desugaring makes of one file.

import type {
  External,
  Func,
  KernelFunction,
  LazyStatement,
  Operation,
  Place,
  Statement,
  Variable,
} from "./nodes.js";

export interface Request {
  specifier: string;
  place: Place;
}

interface Exporter {
  exports: Map<string, Variable | External>;
  /** The specifiers of its `export * from`. */
  stars: string[];
}

export interface Script extends Exporter {
  kind: "module" | "commonjs";
  /** Its `import`s, in order, and its `require`s. */
  imports: Request[];
  requires: Request[];
  /** What runs before any module's body: function declarations, and `var`s. */
  hoisted: Statement[];
  /** For CommonJS, this runs the module the first time, and gives its exports every time. */
  body: Func;
  /** The built-ins that it assigns to, such as "Array.prototype.push". */
  patches: string[];
}

export interface Member {
  isStatic: boolean;
  lazy: LazyStatement;
  /** If it is a method: its code, and the operation that defines it. */
  fn?: Func;
  definition?: Operation;
}

/** A built-in class or object, whose members are linked one by one. */
export interface Holder {
  name: string;
  members: Member[];
  /** The class or the object, and a class's prototype. */
  self: Variable;
  prototype?: Variable;
  parts: External[];
}

/** A top-level declaration of the library. */
export interface Declaration {
  variable: Variable;
  place: Place;
  statements: Statement[];
  /** If it declares a function. */
  fn?: Func;
  holder?: Holder;
}

export interface Library extends Exporter {
  kind: "library";
  declarations: Map<string, Declaration>;
}

export type KernelExport = KernelFunction | Map<string, number> | number;

export interface Kernel {
  kind: "kernel";
  exports: Map<string, KernelExport | External>;
  stars: string[];
}

export type Module = Script | Library | Kernel;
