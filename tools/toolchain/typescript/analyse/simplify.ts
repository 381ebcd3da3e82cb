// Takes out the copies and the unused results that desugaring and linking leave, and joins a
// division to the rounding that follows it.

import {
  type Func,
  isStable,
  isVariable,
  type Op,
  type Operand,
  type Operation,
  type Statement,
} from "../ir/nodes.js";
import { bodiesOf, eachStatement, operandsOf, replaceOperands, rewrite } from "../ir/walk.js";

const PURE = new Set<Op>(["copy", "closure", "self", "array", "object", "!", "===", "typeof"]);

export function propagateCopies({ body }: Func): void {
  const copies = new Map<Operand, Operand>();
  eachStatement(body, (statement) => {
    replaceOperands(statement, (operand) => copies.get(operand) ?? operand);
    if (statement.kind !== "set" || statement.value.op !== "copy") return;
    const { target, value } = statement;
    const [source] = value.args;
    if (target?.isTemporary && isStable(target) && isStable(source)) copies.set(target, source);
  });
  fuseDivisions(body);
  fuseTypeTests(body);
}

/** `typeof x === "string"` needs no string. */
function fuseTypeTests(list: Statement[]): void {
  for (const [index, statement] of list.entries()) {
    bodiesOf(statement).forEach(fuseTypeTests);
    const before = list[index - 1];
    if (statement.kind !== "set" || before?.kind !== "set" || before.value.op !== "typeof")
      continue;
    const { op, args } = statement.value;
    const name = args.find(({ kind }) => kind === "constant");
    const isTest = (op === "===" || op === "==") && args.includes(before.target as Operand);
    if (!isTest || name?.kind !== "constant" || typeof name.value !== "string") continue;
    if (!before.value.args.includes(before.target as Operand))
      statement.value = { op: "is", args: before.value.args, keys: [name.value] };
  }
}

function fuseDivisions(list: Statement[]): void {
  for (const [index, statement] of list.entries()) {
    bodiesOf(statement).forEach(fuseDivisions);
    const division = list[index - 1];
    if (statement.kind !== "set" || division?.kind !== "set" || division.value.op !== "/") continue;
    const { value } = statement;
    if (!division.target?.isTemporary || value.args[0] !== division.target) continue;
    if (value.op !== "floor" && value.op !== "trunc" && !truncates(value)) continue;
    const isUsedLater = list
      .slice(index + 1)
      .some((later) => mentions(later, division.target as Operand));
    if (!isUsedLater) division.value.op = value.op === "floor" ? "floorDivide" : "truncDivide";
  }
}

function truncates({ op }: Operation): boolean {
  return ["|", "&", "^", "<<", ">>", ">>>", "~"].includes(op);
}

function mentions(statement: Statement, operand: Operand): boolean {
  const within = (body: Statement[]): boolean => body.some((each) => mentions(each, operand));
  return operandsOf(statement).includes(operand) || bodiesOf(statement).some(within);
}

export function countUses(functions: Func[]): Map<Operand, number> {
  const uses = new Map<Operand, number>();
  for (const { body } of functions) {
    eachStatement(body, (statement) => {
      for (const operand of operandsOf(statement).filter(isVariable)) {
        uses.set(operand, (uses.get(operand) ?? 0) + 1);
      }
    });
  }
  return uses;
}

/** A result that nothing reads is not kept, and is not computed if that has no effect. */
export function dropUnused(functions: Func[]): void {
  const uses = countUses(functions);
  for (const { body } of functions) {
    rewrite(body, (statement) => {
      if ("variable" in statement) return uses.has(statement.variable) ? [statement] : [];
      if (statement.kind !== "set" || (statement.target && uses.has(statement.target)))
        return [statement];
      statement.target = undefined;
      return PURE.has(statement.value.op) ? [] : [statement];
    });
  }
}

/** The functions that the start of the program can still reach. */
export function livingFunctions(main: Func): Func[] {
  const living = new Set([main]);
  for (const { body } of living) {
    eachStatement(body, (statement) => {
      if (statement.kind === "set" && statement.value.fn) living.add(statement.value.fn);
    });
  }
  return [...living];
}
