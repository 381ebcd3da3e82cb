// Methods and accessors, of classes and of object literals.

import type T from "typescript-api";
import type { Member } from "../ir/module.js";
import { constant, type Operand, type SetStatement, UNDEFINED } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { closure } from "./functions.js";
import { nameOfKey } from "./literals.js";

export type Method = T.MethodDeclaration | T.AccessorDeclaration;

/** Gives what linking needs to know of a plain method. */
export function defineMethod(
  b: Builder,
  node: Method,
  holder: Operand,
  key: Operand,
  attributes: number,
  owner?: string,
): Pick<Member, "fn" | "definition"> {
  const prefix = ts.isGetAccessor(node) ? "get " : ts.isSetAccessor(node) ? "set " : "";
  const name = nameOfKey(key);
  const title = owner && name ? `${owner}.${name}` : name;
  const last = (): SetStatement => b.statements.at(-1) as SetStatement;
  const callee = closure(b, node, { name: prefix + (name ?? ""), title, home: () => holder });
  const { fn } = last().value;
  if (name === undefined) b.kernel("nameFunction", callee, key, constant(prefix));
  if (prefix) {
    const pair = ts.isGetAccessor(node) ? [callee, UNDEFINED] : [UNDEFINED, callee];
    b.kernel("defineAccessor", holder, key, ...pair, constant(attributes));
    return {};
  }
  b.kernel("defineMember", holder, key, callee, constant(attributes));
  return { fn, definition: last().value };
}
