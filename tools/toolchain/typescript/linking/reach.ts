// What the program reaches: functions, the library's declarations, and the names of members.
// Reaching code links it, which reaches more.

import type { Declaration, Holder, Member } from "../ir/module.js";
import {
  ATTRIBUTES,
  constant,
  type Func,
  type LazyStatement,
  newFunction,
  type SetStatement,
  type Statement,
  temporary,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import type { Loaded, Meaning, Modules } from "./modules.js";
import { Resolver } from "./resolver.js";
import { NOWHERE, Writer } from "./statements.js";

/** What a declaration of the library uses, which decides the order that they are evaluated in. */
export interface Needs {
  /** In its own statements. */
  direct: Set<Declaration>;
  /** In the functions that it makes. */
  later: Set<Declaration>;
}

/** Whose code is being linked. */
export interface Context {
  needs?: Needs;
  isNested?: boolean;
}

export class Reach {
  readonly functions = new Set<Func>();
  readonly needs = new Map<Declaration, Needs>();
  /** The declarations whose statements run. A function that is only ever called is not one. */
  readonly evaluated = new Set<Declaration>();
  readonly names = new Set<string>();
  /** The members that code was linked straight to. */
  readonly assumed = new Set<Member>();
  /** The user's top-level functions that nothing has mentioned yet. */
  readonly unmentioned = new Map<Variable, SetStatement>();
  readonly #mentioned = new Set<Variable>();
  readonly #waiting = new Map<string, [LazyStatement, Context][]>();
  readonly #namespaces = new Map<Loaded, Declaration>();
  readonly #merged = new Set<Holder>();
  readonly #queue: [Statement[], Context][] = [];

  constructor(
    readonly modules: Modules,
    readonly patches: Set<string>,
  ) {}

  statements(list: Statement[], context: Context = {}): void {
    this.#queue.push([list, context]);
  }

  /** Links all that has been reached so far, and all that that reaches. */
  finish(): void {
    for (let next = this.#queue.pop(); next; next = this.#queue.pop()) {
      new Resolver(this, next[1]).link(next[0]);
    }
  }

  function(fn: Func, context: Context = {}): void {
    if (this.functions.has(fn)) return;
    this.functions.add(fn);
    this.statements(fn.body, context);
  }

  name(name: string): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    for (const [lazy, context] of this.#waiting.get(name) ?? []) this.lazy(lazy, context);
  }

  lazy(lazy: LazyStatement, context: Context): void {
    if (lazy.isLinked) return;
    if (this.names.has(lazy.name)) {
      lazy.isLinked = true;
      this.statements(lazy.body, context);
    } else {
      this.#waiting.set(lazy.name, [...(this.#waiting.get(lazy.name) ?? []), [lazy, context]]);
    }
  }

  mention(variable: Variable): void {
    this.#mentioned.add(variable);
    const fn = this.unmentioned.get(variable)?.value.fn;
    this.unmentioned.delete(variable);
    if (fn) this.function(fn);
  }

  /** A closure that is put in a global variable is linked once something mentions that. */
  closure(statement: SetStatement, context: Context): void {
    const { target, value, isInitial } = statement;
    const waits = target?.isGlobal && isInitial && !context.needs && !this.#mentioned.has(target);
    if (waits && !target.isReassigned) this.unmentioned.set(target, statement);
    else
      this.function(value.fn as Func, {
        ...context,
        isNested: context.isNested || value.fn?.name !== "",
      });
  }

  #needsOf(declaration: Declaration, { needs, isNested }: Context): Needs {
    (isNested ? needs?.later : needs?.direct)?.add(declaration);
    const own = this.needs.get(declaration) ?? { direct: new Set(), later: new Set() };
    this.needs.set(declaration, own);
    return own;
  }

  /** A function of the library, or a member of one of its holders, that is called directly. */
  call(declaration: Declaration, fn: Func, context: Context): void {
    this.function(fn, { needs: this.#needsOf(declaration, context), isNested: true });
  }

  evaluate(declaration: Declaration, context: Context = {}): Variable {
    const needs = this.#needsOf(declaration, context);
    if (!this.evaluated.has(declaration)) {
      this.evaluated.add(declaration);
      this.membersOf(declaration);
      this.statements(declaration.statements, { needs });
    }
    return declaration.variable;
  }

  /** A holder's members, with those of its parts. */
  membersOf({ holder, statements }: Declaration): Member[] {
    if (!holder || this.#merged.has(holder)) return holder?.members ?? [];
    this.#merged.add(holder);
    const writer = new Writer(NOWHERE, statements);
    for (const external of holder.parts) {
      const meaning = this.modules.meaning(external);
      const part = meaning.kind === "declaration" ? meaning.declaration.holder : undefined;
      if (!part || meaning.kind !== "declaration") throw new Error(`${holder.name} lacks a part.`);
      const members = this.membersOf(meaning.declaration);
      writer.set(part.self, { op: "copy", args: [holder.self] }, true);
      if (part.prototype)
        writer.set(part.prototype, { op: "copy", args: [holder.prototype ?? holder.self] }, true);
      statements.push(
        ...meaning.declaration.statements.filter((each) => each.kind === "lazy" || isAlias(each)),
      );
      holder.members.push(...members);
    }
    if (holder.name === "globalThis") this.#addGlobals(holder, writer);
    return holder.members;
  }

  #addGlobals(holder: Holder, writer: Writer): void {
    for (const name of this.modules.exportedNames(this.modules.library("globals"))) {
      const lazy = writer.lazy(name, (inner) => {
        const value = inner.external({ how: "global", name });
        const attributes = constant(ATTRIBUTES.hidden | ATTRIBUTES.assumed);
        inner.kernel("defineMember", holder.self, constant(name), value, attributes);
      });
      holder.members.push({ isStatic: true, lazy });
    }
  }

  /** The object that `import * as` gives. The library's has only the members that are named. */
  namespace(of: Loaded): Declaration {
    const known = this.#namespaces.get(of);
    if (known) return known;
    const variable: Variable = { kind: "variable", name: "namespace", isGlobal: true };
    const writer = new Writer();
    writer.set(variable, { op: "kernel", kernel: "newEmptyObject", args: [] }, true);
    const attributes = constant(ATTRIBUTES.plain);
    for (const name of this.modules.exportedNames(of).sort()) {
      const meaning = this.modules.exported(of, name);
      if (!meaning || meaning.kind === "refused") continue;
      if (of.module.kind === "library") {
        writer.lazy(name, (inner) => {
          inner.kernel(
            "defineMember",
            variable,
            constant(name),
            this.#read(inner, meaning),
            attributes,
          );
        });
      } else {
        const getter = new Writer();
        getter.return(this.#read(getter, meaning));
        const fn = { ...newFunction(name, NOWHERE, getter.statements), name };
        const closure = writer.compute({ op: "closure", args: [], fn });
        writer.kernel("defineAccessor", variable, constant(name), closure, UNDEFINED, attributes);
      }
    }
    const declaration = { variable, place: NOWHERE, statements: writer.statements };
    this.#namespaces.set(of, declaration);
    return declaration;
  }

  /** The meanings of `external` operations that linking itself wrote. */
  readonly settled = new Map<Variable, Meaning>();

  #read(writer: Writer, meaning: Meaning): Variable {
    const target = writer.set(temporary(), { op: "external", args: [] });
    this.settled.set(target, meaning);
    return target;
  }
}

/** One of the copies by which a part's own parts stand for it. */
function isAlias(statement: Statement): boolean {
  return statement.place === NOWHERE && statement.kind === "set";
}
