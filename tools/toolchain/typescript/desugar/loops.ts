// Loops. `for...of` counts through an array, and takes anything else from a cursor.

import type T from "typescript-api";
import { constant, type Label, type Operand, PAUSE, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { mayPause, pause } from "./coroutines.js";
import { discard, expression } from "./expressions.js";
import { jumpTarget, tryCatch, tryFinally, withExit } from "./jumps.js";
import { assignTo, bind } from "./patterns.js";
import { quoteOf } from "./quotes.js";
import { declareLexicals, isLexical } from "./scopes.js";
import { statement, variableList } from "./statements.js";

export function loopStatement(b: Builder, node: T.IterationStatement, labels: string[]): void {
  const body = (): void =>
    jumpTarget(b, "continue", ["", ...labels], () => statement(b, node.statement));
  jumpTarget(b, "break", [""], (end) => {
    const goOnIf = (test?: T.Expression): void => {
      if (test)
        b.when(
          expression(b, test),
          () => {},
          () => b.leave(end),
        );
    };
    if (ts.isForStatement(node)) {
      forLoop(b, node, () => goOnIf(node.condition), body);
    } else if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
      const round = (item: Operand): void =>
        b.inScope(() => {
          takeItem(b, node.initializer, item);
          body();
        });
      const source = b.inScope(() => {
        declareLexicals(b, [node.initializer]);
        return b.snapshot(expression(b, node.expression));
      });
      if (ts.isForInStatement(node)) forIn(b, source, end, round);
      else if (node.awaitModifier) forAwait(b, source, end, round);
      else forOf(b, node, source, end, round);
    } else {
      const test = (node as T.WhileStatement | T.DoStatement).expression;
      b.loop(() => {
        if (ts.isWhileStatement(node)) goOnIf(test);
        body();
        if (ts.isDoStatement(node)) goOnIf(test);
      });
    }
  });
}

function forLoop(b: Builder, node: T.ForStatement, test: () => void, body: () => void): void {
  const { initializer, incrementor } = node;
  // Each round has its own variables, so they cannot be global.
  b.state.loopDepth++;
  const variables = initializer ? declareLexicals(b, [initializer]) : [];
  b.state.loopDepth--;
  if (initializer && ts.isVariableDeclarationList(initializer)) variableList(b, initializer);
  else if (initializer) discard(b, initializer);
  const renew = (): void => {
    for (const variable of variables) b.emit({ kind: "renew", variable });
  };
  renew();
  b.loop(() => {
    test();
    body();
    renew();
    if (!incrementor) return;
    const steady = variables.filter(({ isReassigned }) => !isReassigned);
    discard(b, incrementor);
    if (/=>|function|class/.test(incrementor.getText())) return;
    for (const variable of steady)
      Object.assign(variable, { isStepped: true, isReassigned: false });
  });
}

function takeItem(b: Builder, initializer: T.ForInitializer, item: Operand): void {
  if (!ts.isVariableDeclarationList(initializer)) {
    assignTo(b, initializer, item);
    return;
  }
  declareLexicals(b, [initializer]);
  bind(b, initializer.declarations[0].name, item, isLexical(initializer));
}

type Round = (item: Operand) => void;

function nextOfArray(b: Builder, array: Operand, index: Variable, end: Label): Operand {
  const hasMore = b.compute("<", [index, b.kernel("lengthOf", array)]);
  b.when(
    hasMore,
    () => {},
    () => b.leave(end),
  );
  const item = b.kernel("itemAt", array, index);
  b.move(index, b.compute("+", [index, constant(1)]));
  return item;
}

function forIn(b: Builder, source: Operand, end: Label, round: Round): void {
  const keys = b.language("enumerableKeys", source);
  const index = b.result(constant(0));
  b.loop(() => {
    const key = nextOfArray(b, keys, index, end);
    b.when(b.kernel("stillHas", source, key), () => round(key));
  });
}

function forOf(
  b: Builder,
  node: T.ForOfStatement,
  source: Operand,
  end: Label,
  round: Round,
): void {
  // The list of open loops, which an exception closes, cannot hold one whose function has paused.
  const pauses = mayPause(node.statement) || mayPause(node.initializer);
  const items = b.result(source);
  const open = pauses ? "openCursor" : "openLoop";
  b.when(
    b.kernel("iteratesPlainly", source),
    () => {},
    () =>
      b.rarely(() =>
        b.assign(items, b.library("language", open, [source], quoteOf(node.expression))),
      ),
  );
  const ifCursor = (write: () => unknown): void =>
    b.when(
      b.kernel("isArray", items),
      () => {},
      () => b.rarely(write),
    );
  const index = b.result(constant(0));
  b.loop(() => {
    const item = b.result();
    const fromCursor = (): void => {
      b.assign(item, b.callMethod(items, "step"));
      b.when(b.kernel("isDone", item), () => {
        if (!pauses) b.language("finishLoop", items);
        b.leave(end);
      });
    };
    b.when(
      b.kernel("isArray", items),
      () => b.assign(item, nextOfArray(b, items, index, end)),
      () => b.rarely(fromCursor),
    );
    if (pauses) {
      closingRound(
        b,
        () => round(item),
        () => ifCursor(() => b.callMethod(items, "close")),
      );
    } else {
      const write = (): void => ifCursor(() => b.language("leaveLoop", items));
      withExit(b, { kind: "cleanup", write }, () => round(item));
    }
  });
}

/** Calls `close` unless the round goes on to the next. An exception outranks one from `close`. */
function closingRound(b: Builder, round: () => void, close: () => void): void {
  const isLeaving = b.result(constant(true));
  const body = (): void => {
    round();
    b.assign(isLeaving, constant(false));
  };
  tryFinally(b, body, (threw) =>
    b.when(isLeaving, () => b.when(threw(), () => tryCatch(b, close, () => {}), close)),
  );
}

function forAwait(b: Builder, source: Operand, end: Label, round: Round): void {
  const iterator = b.language("openAsyncIterator", source);
  b.loop(() => {
    const result = b.kernel(
      "iteratorResult",
      pause(b, PAUSE.await, b.callMethod(iterator, "next")),
    );
    b.when(b.compute("get", [result, constant("done")]), () => b.leave(end));
    const item = b.compute("get", [result, constant("value")]);
    closingRound(
      b,
      () => round(item),
      () => pause(b, PAUSE.await, b.callMethod(iterator, "close")),
    );
  });
}
