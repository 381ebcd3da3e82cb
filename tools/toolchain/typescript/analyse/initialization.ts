// Goes through the program in the order in which it can first run, and puts a check before each use
// of a `let`, `const` or class that may not have been initialized by then.

import { type Func, isVariable, type Statement, type Variable } from "../ir/nodes.js";
import { bodiesOf, operandsOf } from "../ir/walk.js";
import type { Program } from "../linking/index.js";

export interface Initialization {
  /** The variables that hold a hole until they are initialized. */
  checked: Set<Variable>;
  /** Whether the variable has its value by the time that the closure is made. */
  precedes(variable: Variable, closure: Func): boolean;
}

export function checkInitialization({ main, functions }: Program): Initialization {
  const checked = new Set<Variable>();
  const times = new Map<Variable | Func, number>();
  const walked = new Set<Func>();
  const hoisted = new Map<Variable, Func>();

  const enter = (fn: Func | undefined): void => {
    if (!fn || walked.has(fn)) return;
    walked.add(fn);
    walk(fn.body);
  };

  const walk = (list: Statement[]): void => {
    for (const statement of list.splice(0)) {
      const set = statement.kind === "set" ? statement : undefined;
      const assigned = set?.target && !set.isInitial ? [set.target] : [];
      for (const variable of [...operandsOf(statement).filter(isVariable), ...assigned]) {
        enter(hoisted.get(variable));
        if (!variable.isLexical || (times.has(variable) && !variable.maySkip)) continue;
        checked.add(variable);
        list.push({
          kind: "set",
          place: statement.place,
          value: { op: "check", args: [variable] },
        });
      }
      list.push(statement);
      for (const body of bodiesOf(statement)) walk(body);
      if (!set) continue;
      const { target, value, isInitial } = set;
      if (value.op === "closure" && value.fn) times.set(value.fn, times.size);
      if (value.op !== "closure") enter(value.fn);
      if (target && isInitial && !times.has(target)) times.set(target, times.size);
      if (value.fn?.isHoisted && value.op === "closure" && target && !hoisted.has(target)) {
        hoisted.set(target, value.fn);
      } else {
        enter(value.fn);
      }
    }
  };

  enter(main);
  functions.forEach(enter);
  const never = Number.POSITIVE_INFINITY;
  return {
    checked,
    precedes: (variable, closure) =>
      !variable.maySkip && (times.get(variable) ?? never) < (times.get(closure) ?? 0),
  };
}
