// Replaces the names that one list of statements takes from other modules. A name is followed through
// the members that are read from it, so `Math.floor(x)` needs no Math at run time.

import type { Declaration, Member } from "../ir/module.js";
import {
  constant,
  type Func,
  isVariable,
  keyName,
  type LazyStatement,
  type Op,
  type Operand,
  type Operation,
  type Place,
  type SetStatement,
  type Statement,
  UNDEFINED,
  type Variable,
} from "../ir/nodes.js";
import { Refusal } from "../ir/refusal.js";
import { bodiesOf, operandsOf, someStatement } from "../ir/walk.js";
import { enumMember, type Meaning } from "./modules.js";
import type { Context, Reach } from "./reach.js";
import { Writer } from "./statements.js";

type Static = Meaning | { kind: "member"; owner: Declaration; member: Member; fn: Func };

/** A temporary whose statement waits, in an empty group, until something needs its value. */
interface Pending {
  meaning: Static;
  statement: SetStatement;
  group: LazyStatement;
}

/** The functions of Math that are operations, with their numbers of arguments. */
const MATH: Record<string, number> = { floor: 1, trunc: 1, abs: 1, min: 2, max: 2, imul: 2 };

export class Resolver {
  readonly #pending = new Map<Operand, Pending>();
  readonly #globals = new Map<Operand, string>();

  constructor(
    readonly reach: Reach,
    readonly context: Context,
  ) {}

  link(list: Statement[]): void {
    for (const [index, statement] of list.entries()) {
      if (statement.kind === "lazy") {
        this.reach.lazy(statement, this.context);
        continue;
      }
      const meaning = statement.kind === "set" ? this.#staticValue(statement) : undefined;
      if (meaning && statement.kind === "set" && statement.target) {
        const { place } = statement;
        const group: LazyStatement = { kind: "lazy", place, name: "", body: [], isLinked: true };
        list[index] = group;
        this.#pending.set(statement.target, { meaning, statement, group });
        if (!STATIC_KINDS.has(meaning.kind)) this.#use(statement.target);
        continue;
      }
      if (statement.kind === "set") this.#operation(statement);
      for (const operand of operandsOf(statement)) this.#use(operand);
      for (const body of bodiesOf(statement)) this.link(body);
    }
  }

  #staticValue(statement: SetStatement): Static | undefined {
    const { op, args, external } = statement.value;
    const { modules, settled } = this.reach;
    if (op === "external") {
      const meaning = external
        ? modules.meaning(external)
        : settled.get(statement.target as Variable);
      if (external?.how === "global" && statement.target)
        this.#globals.set(statement.target, external.name);
      if (args.length === 0 || meaning?.kind !== "declaration") return meaning;
      // One of the library's own variables is assigned to.
      statement.target = this.reach.evaluate(meaning.declaration, this.context);
      statement.value = { op: "copy", args };
      return undefined;
    }
    const owner = op === "get" || op === "method" ? this.#pending.get(args[0]) : undefined;
    const name = owner && keyName(args[1]);
    return owner && name !== undefined ? this.#memberOf(owner.meaning, name) : undefined;
  }

  #memberOf(owner: Static, name: string): Static | undefined {
    const { modules, patches } = this.reach;
    if (owner.kind === "enum") return enumMember(owner.values, name);
    if (owner.kind === "namespace") {
      const found = modules.exported(owner.of, name);
      if (found || owner.of.module.kind !== "library") return found;
      return { kind: "refused", reason: `${name} of ${owner.of.source.name} is not supported.` };
    }
    if (owner.kind !== "declaration" || !owner.declaration.holder) return undefined;
    const holder = owner.declaration.holder.name;
    if (holder === "globalThis") return modules.exported(modules.library("globals"), name);
    if (patches.has(`${holder}.${name}`)) return undefined;
    const members = this.reach.membersOf(owner.declaration);
    const member = members.find(({ isStatic, lazy }) => isStatic && lazy.name === name);
    return member?.fn && { kind: "member", owner: owner.declaration, member, fn: member.fn };
  }

  #operation(statement: SetStatement): void {
    const { value } = statement;
    if (value.op === "closure") this.reach.closure(statement, this.context);
    if (value.op === "construct") value.builtIn = this.#globals.get(value.args[0]);
    if (value.op === "call" && value.fn) this.reach.function(value.fn);
    if (value.op === "call") this.#call(statement);
    if (typeof statement.value.kernel === "string") {
      statement.value.kernel = this.reach.modules.kernel(statement.value.kernel);
    }
  }

  #call(statement: SetStatement): void {
    const { value } = statement;
    const [callee, receiver, ...args] = value.args;
    const meaning = this.#pending.get(callee)?.meaning;
    if (meaning?.kind === "kernel") {
      statement.value = { op: "kernel", kernel: meaning.fn, args };
      return;
    }
    const owner =
      meaning?.kind === "member"
        ? meaning.owner
        : meaning?.kind === "declaration" && meaning.declaration;
    const fn = meaning?.kind === "member" ? meaning.fn : owner ? owner.fn : undefined;
    if (!owner || !fn || someStatement(fn.body, readsSelf)) return;
    if (meaning?.kind === "member") {
      this.reach.assumed.add(meaning.member);
      const operation =
        owner.holder?.name === "Math" && mathOperation(meaning.member.lazy.name, args);
      if (operation) {
        statement.value = operation;
        return;
      }
    }
    this.reach.call(owner, fn, this.context);
    value.fn = fn;
    value.args = [UNDEFINED, fn.usesThis ? receiver : UNDEFINED, ...args];
  }

  #use(operand: Operand): void {
    const name = keyName(operand);
    if (name !== undefined) this.reach.name(name);
    if (!isVariable(operand)) return;
    if (operand.isGlobal) this.reach.mention(operand);
    const pending = this.#pending.get(operand);
    if (!pending || pending.group.body.length > 0) return;
    const { meaning, statement, group } = pending;
    if (meaning.kind === "member") {
      group.body.push(statement);
      for (const each of statement.value.args) this.#use(each);
      return;
    }
    const writer = new Writer(statement.place, group.body);
    const value = this.#valueOf(meaning, writer);
    writer.set(operand, { op: "copy", args: [value] });
    this.link(group.body);
  }

  #valueOf(meaning: Meaning, writer: Writer): Operand {
    switch (meaning.kind) {
      case "operand":
        return meaning.operand;
      case "declaration":
        return this.reach.evaluate(meaning.declaration, this.context);
      case "namespace":
        return this.reach.evaluate(this.reach.namespace(meaning.of), this.context);
      case "commonjs": {
        const exports = writer.call(meaning.of.module.body);
        if (meaning.name === "*") return exports;
        const isDefault = meaning.name === "default";
        if (isDefault) return writer.kernel("defaultExport", exports, constant("__esModule"));
        return writer.compute({ op: "get", args: [exports, constant(meaning.name)] });
      }
      case "undeclared": {
        const global = writer.external({ how: "global", name: "globalThis" });
        const args = [global, constant(meaning.name)];
        return meaning.isOptional
          ? writer.compute({ op: "get", args })
          : writer.kernel("readGlobal", ...args);
      }
      case "refused":
        return refuse(meaning.reason, writer);
      default:
        return refuse("A function or an enum of the kernel is no value.", writer);
    }
  }
}

/** These may need no value at all. */
const STATIC_KINDS = new Set<Static["kind"]>([
  "declaration",
  "kernel",
  "enum",
  "namespace",
  "member",
]);

function readsSelf(statement: Statement): boolean {
  return statement.kind === "set" && statement.value.op === "self";
}

function mathOperation(name: string, args: Operand[]): Operation | undefined {
  return Object.hasOwn(MATH, name) && MATH[name] === args.length
    ? { op: name as Op, args }
    : undefined;
}

/** In a package, what is not supported stops the run when it is reached. */
export function refuse(reason: string, writer: Writer): Operand {
  const place: Place = writer.place;
  if (place.role !== "package" || place.file.startsWith("__")) throw new Refusal(reason, place);
  writer.kernel("refuse", constant(`${reason} (${place.file}:${place.line})`));
  return UNDEFINED;
}
