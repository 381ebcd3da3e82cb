// Which of a function's variables must live in its frame, on the heap. The body of a `try` is a
// function of its own, and a coroutine's locals are lost at each pause. So a variable can be a
// local only if all that mentions it lies in one stretch of code between those.

import { type Func, isVariable, type Statement, type Variable } from "../ir/nodes.js";
import { bodiesOf, operandsOf, someStatement, targetsOf } from "../ir/walk.js";

export function pauses(statement: Statement): boolean {
  if (statement.kind === "coroutine") return false;
  return someStatement([statement], ({ kind }) => kind === "pause");
}

/** Gives undefined if the function needs no frame. */
export function frameVariables(
  fn: Func,
  capturesOf: (closure: Func) => Variable[],
): Set<Variable> | undefined {
  if (!someStatement(fn.body, ({ kind }) => kind === "try" || kind === "coroutine"))
    return undefined;
  const regions = new Map<Variable, number>(fn.parameters.map((each) => [each, 0]));
  const crossing = new Set<Variable>();
  let count = 0;
  const mention = (variables: Variable[], region: number): void => {
    for (const variable of variables) {
      if ((regions.get(variable) ?? region) !== region) crossing.add(variable);
      regions.set(variable, region);
    }
  };
  walk(fn.body, 0);
  return crossing;

  function walk(list: Statement[], start: number): void {
    let region = start;
    for (const statement of list) {
      const isBreak = pauses(statement);
      mention([...operandsOf(statement).filter(isVariable), ...captured(statement)], region);
      if (isBreak) region = ++count;
      mention(targetsOf(statement), region);
      const isApart = isBreak || statement.kind === "try" || statement.kind === "coroutine";
      for (const body of bodiesOf(statement)) walk(body, isApart ? ++count : region);
    }
  }

  function captured(statement: Statement): Variable[] {
    const isClosure = statement.kind === "set" && statement.value.op === "closure";
    return isClosure ? capturesOf(statement.value.fn as Func) : [];
  }
}
