// What each closure carries. A variable that never changes after the closure is made is copied
// into it. Any other lives in a cell, which the closure and its maker share.

import { type Func, isVariable, UNDEFINED, type Variable } from "../ir/nodes.js";
import { eachSet, eachStatement, operandsOf, targetsOf } from "../ir/walk.js";
import type { Calls } from "./calls.js";
import type { Initialization } from "./initialization.js";

export interface Captures {
  of: Map<Func, Variable[]>;
  inCells: Set<Variable>;
}

interface Mentions {
  own: Set<Variable>;
  used: Set<Variable>;
  /** Variables that are only called, each with its function. It may need no closure. */
  called: [Variable, Func][];
  closures: Func[];
}

function isShared(variable: Variable): boolean {
  return !variable.isGlobal && !variable.isTemporary;
}

function mentionsOf({ body }: Func): Mentions {
  const mentions: Mentions = { own: new Set(), used: new Set(), called: [], closures: [] };
  eachStatement(body, (statement) => {
    if (statement.kind === "declare") mentions.own.add(statement.variable);
    const value = statement.kind === "set" ? statement.value : undefined;
    if (value?.op === "closure" && value.fn) mentions.closures.push(value.fn);
    for (const [index, operand] of [...operandsOf(statement), ...targetsOf(statement)].entries()) {
      if (!isVariable(operand) || !isShared(operand)) continue;
      if (index === 0 && value?.op === "call" && value.fn)
        mentions.called.push([operand, value.fn]);
      else mentions.used.add(operand);
    }
  });
  return mentions;
}

/** Also drops the callee from each direct call of a function that has no use for its closure. */
export function findCaptures(
  functions: Func[],
  { general }: Calls,
  initialization: Initialization,
): Captures {
  const mentions = new Map(functions.map((fn) => [fn, mentionsOf(fn)]));
  const free = new Map(functions.map((fn) => [fn, new Set<Variable>()]));
  const needsClosure = (fn: Func): boolean => general.has(fn) || !!free.get(fn)?.size;
  for (let isChanged = true; isChanged; ) {
    isChanged = false;
    for (const [fn, { own, used, called, closures }] of mentions) {
      const variables = free.get(fn) as Set<Variable>;
      const before = variables.size;
      const callees = called
        .filter(([, callee]) => needsClosure(callee))
        .map(([variable]) => variable);
      const passedOn = closures.flatMap((closure) => [...(free.get(closure) ?? [])]);
      for (const variable of [...used, ...callees, ...passedOn])
        if (!own.has(variable)) variables.add(variable);
      isChanged ||= variables.size !== before;
    }
  }
  const inCells = new Set<Variable>();
  for (const [fn, { own, closures }] of mentions) {
    for (const closure of closures) {
      for (const variable of free.get(closure) ?? []) {
        const isLate = own.has(variable) && !initialization.precedes(variable, closure);
        if (variable.isReassigned || isLate) inCells.add(variable);
      }
    }
    eachSet(fn.body, ({ value }) => {
      if (value.op === "call" && value.fn && !needsClosure(value.fn)) value.args[0] = UNDEFINED;
    });
  }
  return { of: new Map([...free].map(([fn, variables]) => [fn, [...variables]])), inCells };
}
