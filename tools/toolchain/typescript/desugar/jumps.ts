// `break`, `continue`, `return` and `try`: leaving code, and what must run on the way out.

import type T from "typescript-api";
import { constant, type Label, type Operand, UNDEFINED, type Variable } from "../ir/nodes.js";
import type { Builder } from "./builder.js";

export type Exit =
  /** `names` are its labels, with "" if a plain `break` or `continue` takes it. */
  | { kind: "break" | "continue"; names: string[]; label: Label }
  | { kind: "cleanup"; write(): void }
  | { kind: "finally"; label: Label; way: Variable; value: Variable; onward: (() => void)[] };

const FELL_THROUGH = 0;
const THREW = 1;
const FIRST_JUMP = 2;

export function withExit(b: Builder, exit: Exit, write: () => void): void {
  b.state.exits.push(exit);
  write();
  b.state.exits.pop();
}

export function jumpTarget(
  b: Builder,
  kind: "break" | "continue",
  names: string[],
  write: (label: Label) => void,
): void {
  b.block((label) => withExit(b, { kind, names, label }, () => write(label)));
}

/** Leaves every exit above `floor`, and then does `arrive`. */
function unwind(b: Builder, floor: number, value: Operand, arrive: (value: Operand) => void): void {
  const { exits } = b.state;
  for (let index = exits.length - 1; index >= floor; index--) {
    const exit = exits[index];
    if (exit.kind === "cleanup") {
      value = b.snapshot(value);
      b.within({ state: { ...b.state, exits: exits.slice(0, index) } }, exit.write);
    } else if (exit.kind === "finally") {
      b.assign(exit.way, constant(FIRST_JUMP + exit.onward.length));
      b.assign(exit.value, value);
      b.leave(exit.label);
      exit.onward.push(() => unwind(b, floor, exit.value, arrive));
      return;
    }
  }
  arrive(value);
}

export function jump(
  b: Builder,
  kind: "break" | "continue",
  node: T.BreakOrContinueStatement,
): void {
  const name = node.label?.text ?? "";
  const { exits } = b.state;
  const index = exits.findLastIndex((exit) => exit.kind === kind && exit.names.includes(name));
  const exit = exits[index];
  if (exit?.kind !== kind) b.syntaxError(`Illegal ${kind} statement`, node);
  unwind(b, index + 1, UNDEFINED, () => b.leave(exit.label));
}

export function leaveFunction(b: Builder, value: Operand): void {
  unwind(b, 0, value, b.state.finish);
}

export function tryCatch(b: Builder, body: () => void, handle: (thrown: Variable) => void): void {
  b.block((done) => {
    const guarded = b.collect(() => {
      body();
      b.leave(done);
    });
    b.emit({ kind: "try", body: guarded });
    const thrown = b.kernel("takeThrown");
    b.language("abandonLoops", b.kernel("loopsBeforeAttempt"));
    handle(thrown);
  });
}

/** `finish` is told whether it runs because of an exception. */
export function tryFinally(
  b: Builder,
  body: () => void,
  finish: (threw: () => Operand) => void,
): void {
  const way = b.result(constant(FELL_THROUGH));
  const value = b.result(UNDEFINED);
  const onward: (() => void)[] = [];
  const came = (number: number): Operand => b.compute("===", [way, constant(number)]);
  b.block((label) => {
    const guarded = (): void => withExit(b, { kind: "finally", label, way, value, onward }, body);
    tryCatch(b, guarded, (thrown) => {
      b.assign(way, constant(THREW));
      b.assign(value, thrown);
    });
  });
  finish(() => came(THREW));
  b.when(came(THREW), () => b.kernel("throwValue", value));
  for (const [index, write] of onward.entries()) b.when(came(FIRST_JUMP + index), write);
}
