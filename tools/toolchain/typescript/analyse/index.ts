// Runs the analyses, each of which sees the whole program.

import type { Statement, Variable } from "../ir/nodes.js";
import type { Program } from "../linking/index.js";
import type { Modules } from "../linking/modules.js";
import { boundCounters } from "./bounds.js";
import { findCalls } from "./calls.js";
import { type Captures, findCaptures } from "./captures.js";
import { Effects } from "./effects.js";
import { hoistFromLoops } from "./hoist.js";
import { checkInitialization } from "./initialization.js";
import { joinSums } from "./joins.js";
import { countUses, dropUnused, livingFunctions, propagateCopies } from "./simplify.js";
import { Types } from "./types.js";

export interface Facts {
  program: Program;
  types: Types;
  captures: Captures;
  /** The variables that hold a hole until they are initialized. */
  checked: Set<Variable>;
}

export function analyse(program: Program, modules: Modules): Facts {
  const initialization = checkInitialization(program);
  const tidy = (): void => {
    dropUnused(program.functions);
    program.functions = livingFunctions(program.main);
  };
  program.functions.forEach(propagateCopies);
  tidy();
  const calls = findCalls(program.functions);
  findCaptures(program.functions, calls, initialization);
  tidy();
  const captures = findCaptures(program.functions, calls, initialization);
  program.functions.forEach(boundCounters);
  const types = new Types(program, calls);
  const uses = countUses(program.functions);
  for (const fn of program.functions) joinSums(fn, types, uses, modules.kernel("summandOf"));
  const isShared = (variable: Variable): boolean =>
    !!variable.isGlobal || captures.inCells.has(variable);
  const assignsShared = (statement: Statement): boolean =>
    statement.kind === "set" &&
    !!statement.target &&
    !statement.isInitial &&
    isShared(statement.target);
  const effects = new Effects(program.functions, calls, assignsShared);
  const isChecked = (variable: Variable): boolean => initialization.checked.has(variable);
  for (const fn of program.functions.filter(({ place }) => place.role !== "library")) {
    hoistFromLoops(fn, { types, effects, isShared, isChecked });
  }
  return { program, types, captures, checked: initialization.checked };
}
