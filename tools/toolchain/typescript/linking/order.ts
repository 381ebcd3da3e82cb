// The order in which the library's declarations are evaluated: each after those that it may use.

import type { Declaration } from "../ir/module.js";
import { someStatement } from "../ir/walk.js";
import type { Reach } from "./reach.js";

export function evaluationOrder({ evaluated, needs }: Reach): Declaration[] {
  const order: Declaration[] = [];
  const started = new Set<Declaration>();
  const runsCode = ({ statements }: Declaration): boolean =>
    someStatement(
      statements,
      (each) => each.kind === "set" && /^(call|construct)/.test(each.value.op),
    );

  /** What calling the declarations' functions may reach. A class's own methods are not among them. */
  const reachable = (from: Iterable<Declaration>, entersClasses: boolean): Set<Declaration> => {
    const reached = new Set(from);
    for (const each of reached) {
      if (each.holder && !entersClasses) continue;
      for (const next of needs.get(each)?.later ?? []) reached.add(next);
    }
    return reached;
  };

  const visit = (declaration: Declaration): void => {
    if (started.has(declaration) || !evaluated.has(declaration)) return;
    started.add(declaration);
    const direct = needs.get(declaration)?.direct ?? [];
    for (const each of direct) visit(each);
    if (runsCode(declaration)) {
      const others = [...reachable(direct, !declaration.holder)];
      for (const each of others.filter((other) => isReady(other))) visit(each);
    }
    order.push(declaration);
  };

  /** Whether it can be evaluated now: nothing that it directly uses is waiting for it. */
  const isReady = (declaration: Declaration, seen = new Set<Declaration>()): boolean => {
    if (seen.has(declaration) || !evaluated.has(declaration)) return true;
    seen.add(declaration);
    if (started.has(declaration)) return order.includes(declaration);
    return [...(needs.get(declaration)?.direct ?? [])].every((each) => isReady(each, seen));
  };

  const all = [...evaluated];
  const isLeaf = (each: Declaration): boolean => !runsCode(each) && !needs.get(each)?.direct.size;
  for (const each of all.filter(isLeaf)) visit(each);
  for (const each of all.filter(({ holder }) => holder)) visit(each);
  for (const each of all) visit(each);
  return order;
}
