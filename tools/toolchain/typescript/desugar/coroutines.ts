// Generators and async functions. The emitter makes their bodies resumable.

import type T from "typescript-api";
import {
  constant,
  type Operand,
  PAUSE,
  RESUMPTION,
  TRAIT,
  temporary,
  UNDEFINED,
} from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { leaveFunction } from "./jumps.js";

/** Whether a node has a `yield` or an `await` of the function that it is in. */
export function mayPause(node: T.Node): boolean {
  if (ts.isYieldExpression(node) || ts.isAwaitExpression(node)) return true;
  if (ts.isForOfStatement(node) && node.awaitModifier) return true;
  if (ts.isFunctionLike(node)) return !!node.name && mayPause(node.name);
  return ts.forEachChild(node, mayPause) ?? false;
}

/** Gives the value that the body is resumed with, unless it is told to throw or to return. */
export function pause(b: Builder, reason: number, value: Operand): Operand {
  const how = temporary();
  const result = temporary();
  const was = (resumption: number): Operand => b.compute("===", [how, constant(resumption)]);
  b.emit({ kind: "pause", reason, value, how, result });
  b.when(was(RESUMPTION.throw), () => b.kernel("throwValue", result));
  if (reason !== PAUSE.await) b.when(was(RESUMPTION.return), () => leaveFunction(b, result));
  return result;
}

/** Writes the rest of the current function: it starts `body` as its traits say. */
export function coroutine(b: Builder, body: () => void): void {
  const { traits } = b.state.fn;
  const resume = temporary();
  const statements = b.collect(() => {
    body();
    b.emit({ kind: "return", value: UNDEFINED });
  });
  b.emit({ kind: "coroutine", target: resume, body: statements });
  const maker = traits & TRAIT.async ? "makeAsyncGenerator" : "makeGenerator";
  const value =
    traits & TRAIT.generator
      ? b.language(maker, b.compute("self", []), resume)
      : b.language("runAsync", resume);
  b.emit({ kind: "return", value });
}
