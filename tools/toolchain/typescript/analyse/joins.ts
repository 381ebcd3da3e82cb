// Turns `a + "," + b` into one join, as a template is, so that no string is made on the way.

import {
  type Func,
  type KernelFunction,
  type Operand,
  type SetStatement,
  type Statement,
  temporary,
} from "../ir/nodes.js";
import { bodiesOf } from "../ir/walk.js";
import { ANY, is, KIND, SMALL, within } from "./type.js";
import type { Types } from "./types.js";

/** The most parts that the kernel joins at once. */
const MAX_PARTS = 16;

export function joinSums(
  fn: Func,
  types: Types,
  uses: Map<Operand, number>,
  summand: KernelFunction,
): void {
  const isText = (operand: Operand): boolean => is(types.of(operand), KIND.text);
  const visit = (list: Statement[]): void => {
    const joins = new Map<Operand | undefined, SetStatement>();
    const merged = new Set<Statement>();
    const result: Statement[] = [];
    for (const statement of list.splice(0)) {
      bodiesOf(statement).forEach(visit);
      if (
        statement.kind === "set" &&
        statement.value.op === "+" &&
        statement.value.args.some(isText)
      ) {
        const parts = statement.value.args.flatMap((operand): Operand[] => {
          const inner = joins.get(operand);
          if (inner && uses.get(operand) === 1 && inner.value.args.length < MAX_PARTS / 2) {
            merged.add(inner);
            return inner.value.args;
          }
          const isPart = isText(operand) || within(types.of(operand), SMALL);
          if (operand.kind === "constant" && isPart) return [operand];
          const target = temporary();
          types.assume(target, isPart ? types.of(operand) : ANY);
          const args = [operand];
          const value = isPart
            ? ({ op: "copy", args } as const)
            : ({ op: "kernel", kernel: summand, args } as const);
          result.push({ kind: "set", place: statement.place, target, value });
          return [target];
        });
        statement.value = { op: "join", args: parts };
      }
      const isJoin = statement.kind === "set" && statement.value.op === "join";
      if (isJoin && statement.target?.isTemporary && !statement.target.isReassigned)
        joins.set(statement.target, statement);
      result.push(statement);
    }
    for (const statement of result) if (!merged.has(statement)) list.push(statement);
  };
  visit(fn.body);
}
