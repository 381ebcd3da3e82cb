// In `for (let i = 0; i < n; i++)`, the body sees a copy of `i` that is known to be below `n`.

import { constant, type Func, isVariable, temporary } from "../ir/nodes.js";
import { eachStatement, replaceOperands } from "../ir/walk.js";

export function boundCounters(fn: Func): void {
  eachStatement(fn.body, (loop) => {
    if (loop.kind !== "loop") return;
    const index = loop.body.findIndex(({ kind }) => kind !== "set");
    const [test, exit, round] = loop.body.slice(Math.max(index - 1, 0));
    if (test?.kind !== "set" || exit?.kind !== "if" || round?.kind !== "block") return;
    const {
      op,
      args: [counter, limit],
    } = test.value;
    const leaves =
      exit.test === test.target && exit.body.length === 0 && exit.otherwise[0]?.kind === "break";
    if (!leaves || (op !== "<" && op !== "<=")) return;
    if (!isVariable(counter) || !counter.isStepped || counter.isReassigned) return;
    const target = temporary();
    eachStatement(round.body, (statement) =>
      replaceOperands(statement, (each) => (each === counter ? target : each)),
    );
    const args = [counter, limit, constant(op === "<" ? 1 : 0)];
    round.body.unshift({ kind: "set", place: test.place, target, value: { op: "below", args } });
  });
}
