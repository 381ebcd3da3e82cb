// Ways through the IR.

import type { Operand, SetStatement, Statement, Variable } from "./nodes.js";

/** The lists of statements directly within one. */
export function bodiesOf(statement: Statement): Statement[][] {
  if (statement.kind === "if") return [statement.body, statement.otherwise];
  return "body" in statement ? [statement.body] : [];
}

/** Visits each statement before those within it. It does not enter closures. */
export function eachStatement(list: Statement[], visit: (statement: Statement) => void): void {
  for (const statement of list) {
    visit(statement);
    for (const body of bodiesOf(statement)) eachStatement(body, visit);
  }
}

export function eachSet(list: Statement[], visit: (statement: SetStatement) => void): void {
  eachStatement(list, (statement) => {
    if (statement.kind === "set") visit(statement);
  });
}

export function someStatement(list: Statement[], test: (statement: Statement) => boolean): boolean {
  return list.some(
    (each) => test(each) || bodiesOf(each).some((body) => someStatement(body, test)),
  );
}

/** Replaces each statement, inner ones first, with any number of others. */
export function rewrite(list: Statement[], change: (statement: Statement) => Statement[]): void {
  for (const statement of list.splice(0)) {
    for (const body of bodiesOf(statement)) rewrite(body, change);
    for (const replacement of change(statement)) list.push(replacement);
  }
}

/** What a statement itself reads. */
export function operandsOf(statement: Statement): Operand[] {
  if (statement.kind === "set") return statement.value.args;
  if (statement.kind === "if") return [statement.test];
  return statement.kind === "return" || statement.kind === "pause" ? [statement.value] : [];
}

export function replaceOperands(statement: Statement, change: (operand: Operand) => Operand): void {
  if (statement.kind === "set") statement.value.args = statement.value.args.map(change);
  else if (statement.kind === "if") statement.test = change(statement.test);
  else if (statement.kind === "return" || statement.kind === "pause") {
    statement.value = change(statement.value);
  }
}

/** What a statement itself declares or sets. */
export function targetsOf(statement: Statement): Variable[] {
  if (statement.kind === "pause") return [statement.how, statement.result];
  if ("variable" in statement) return [statement.variable];
  return "target" in statement && statement.target ? [statement.target] : [];
}
