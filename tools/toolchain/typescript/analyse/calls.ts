// Finds the calls whose function is known, and the functions that only such calls can reach. Those
// get arguments and results in whatever form suits their types.

import {
  type Func,
  isStable,
  type Operand,
  type SetStatement,
  TRAIT,
  temporary,
} from "../ir/nodes.js";
import { eachSet, eachStatement, operandsOf, replaceOperands, someStatement } from "../ir/walk.js";

export interface Calls {
  /** The function that a variable always holds. */
  known: Map<Operand, Func>;
  /** Those that are called as src/js/layout/call.ts says. */
  general: Set<Func>;
}

export function findCalls(functions: Func[]): Calls {
  const known = knownFunctions(functions);
  const general = new Set<Func>();
  for (const fn of functions) {
    useSelf(fn, known);
    const takesRest = someStatement(
      fn.body,
      (each) => each.kind === "set" && ["rest", "argumentCount"].includes(each.value.op),
    );
    if (takesRest || fn.traits & (TRAIT.class | TRAIT.target)) general.add(fn);
    eachStatement(fn.body, (statement) => {
      const set = statement.kind === "set" ? statement : undefined;
      const operands = operandsOf(statement);
      if (set?.value.op === "call") set.value.fn ??= known.get(operands[0]);
      const isAlias = set?.value.op === "copy" && (!set.target || known.has(set.target));
      if (isAlias || set?.value.op === "check") return;
      const isLost = set?.target && !known.has(set.target);
      if (set?.value.op === "closure" && isLost) general.add(set.value.fn as Func);
      if (set?.value.op === "self" && isLost) general.add(fn);
      for (const operand of set?.value.op === "call" ? operands.slice(1) : operands) {
        const escaping = known.get(operand);
        if (escaping) general.add(escaping);
      }
    });
  }
  return { known, general };
}

function knownFunctions(functions: Func[]): Map<Operand, Func> {
  const known = new Map<Operand, Func>();
  const copies: SetStatement[] = [];
  for (const fn of functions) {
    eachSet(fn.body, (statement) => {
      const { target, value } = statement;
      if (!target || !isStable(target)) return;
      if (value.op === "closure") known.set(target, value.fn as Func);
      if (value.op === "self") known.set(target, fn);
      if (value.op === "copy") copies.push(statement);
    });
  }
  for (let size = -1; size !== known.size; ) {
    size = known.size;
    for (const { target, value } of copies) {
      const fn = known.get(value.args[0]);
      if (fn && target) known.set(target, fn);
    }
  }
  return known;
}

/** A local function that mentions itself need not capture its own variable. */
function useSelf(fn: Func, known: Map<Operand, Func>): void {
  const self = temporary();
  const own = new Set<Operand>();
  eachStatement(fn.body, (statement) => {
    if (statement.kind === "declare") own.add(statement.variable);
    if (statement.kind === "set" && statement.value.op === "check") return;
    replaceOperands(statement, (operand) => {
      const isOuter =
        operand.kind === "variable" &&
        !operand.isGlobal &&
        !operand.isTemporary &&
        !own.has(operand);
      if (!isOuter || known.get(operand) !== fn) return operand;
      known.set(self, fn);
      return self;
    });
  });
  if (known.has(self))
    fn.body.unshift({
      kind: "set",
      place: fn.place,
      target: self,
      value: { op: "self", args: [] },
    });
}
