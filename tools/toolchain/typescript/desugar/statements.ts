// Statements, but for loops.

import type T from "typescript-api";
import { type Label, PAUSE, TRAIT, UNDEFINED, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { classValue } from "./classes.js";
import { pause } from "./coroutines.js";
import { discard, expression } from "./expressions.js";
import { jump, jumpTarget, leaveFunction, tryCatch, tryFinally } from "./jumps.js";
import { loopStatement } from "./loops.js";
import { bind, declareVariable } from "./patterns.js";
import {
  boundNames,
  declaredName,
  declareLexicals,
  hoistFunctions,
  initializeFunction,
} from "./scopes.js";

const { SyntaxKind } = ts;

/** Declares in the current scope. */
export function statementList(b: Builder, statements: readonly T.Statement[]): void {
  declareLexicals(b, statements);
  const inPlace = hoistFunctions(b, statements);
  for (const node of statements) {
    if (inPlace.has(node)) initializeFunction(b, node as T.FunctionDeclaration);
    statement(b, node);
  }
}

export function statement(b: Builder, node: T.Statement, labels: string[] = []): void {
  b.at(node);
  if (ts.isExpressionStatement(node)) discard(b, node.expression);
  else if (ts.isVariableStatement(node)) variableList(b, node.declarationList);
  else if (ts.isIfStatement(node)) ifStatement(b, node);
  else if (ts.isReturnStatement(node)) returnStatement(b, node.expression);
  else if (ts.isBlock(node)) b.inScope(() => statementList(b, node.statements));
  else if (ts.isIterationStatement(node, false)) b.inScope(() => loopStatement(b, node, labels));
  else if (ts.isBreakStatement(node)) jump(b, "break", node);
  else if (ts.isContinueStatement(node)) jump(b, "continue", node);
  else if (ts.isSwitchStatement(node)) switchStatement(b, node);
  else if (ts.isTryStatement(node)) tryStatement(b, node);
  else if (ts.isFunctionDeclaration(node)) leakFunction(b, declaredName(node));
  else if (ts.isThrowStatement(node)) {
    const thrown = expression(b, node.expression);
    b.at(node);
    b.kernel("throwValue", thrown);
  } else if (ts.isClassDeclaration(node)) {
    const { variable } = b.lookup(declaredName(node)) as { variable: Variable };
    b.assign(variable, classValue(b, node, declaredName(node)), true);
  } else if (ts.isLabeledStatement(node)) {
    const name = node.label.text;
    jumpTarget(b, "break", [name], () => statement(b, node.statement, [...labels, name]));
  } else if (node.kind === SyntaxKind.WithStatement) {
    b.refuse("The with statement is not supported.", node);
  } else if (
    node.kind !== SyntaxKind.EmptyStatement &&
    node.kind !== SyntaxKind.DebuggerStatement
  ) {
    b.syntaxError(`Unexpected ${SyntaxKind[node.kind]}`, node);
  }
}

export function variableList(b: Builder, list: T.VariableDeclarationList): void {
  if (list.flags & ts.NodeFlags.Using) b.refuse("using needs a TypeScript file.", list);
  for (const declaration of list.declarations) declareVariable(b, declaration);
}

/** In sloppy code, a function within a block is also a `var`. */
function leakFunction(b: Builder, name: string): void {
  const inner = b.lookup(name);
  const outer = b.state.scope.names.get(name);
  if (b.isStrict || !inner || !outer || inner === outer) return;
  if (!("variable" in inner && "variable" in outer) || outer.variable.isLexical) return;
  outer.variable.isReassigned = true;
  b.assign(outer.variable, inner.variable);
}

function ifStatement(b: Builder, node: T.IfStatement): void {
  const branch = (body?: T.Statement) => () => body && b.inScope(() => statementList(b, [body]));
  b.when(expression(b, node.expression), branch(node.thenStatement), branch(node.elseStatement));
}

export function returnStatement(b: Builder, node?: T.Expression): void {
  const value = node ? expression(b, node) : UNDEFINED;
  const both = TRAIT.async | TRAIT.generator;
  const awaits = node && (b.state.fn.traits & both) === both;
  leaveFunction(b, awaits ? pause(b, PAUSE.await, value) : value);
}

/** A block for each clause, the first innermost, with the tests in the middle of them all. */
function switchStatement(b: Builder, node: T.SwitchStatement): void {
  const subject = b.snapshot(expression(b, node.expression));
  const { clauses } = node.caseBlock;
  const labels: Label[] = [];
  const tests = (end: Label): void => {
    for (const [index, clause] of clauses.entries()) {
      if (!ts.isCaseClause(clause)) continue;
      const matches = b.compute("===", [subject, expression(b, clause.expression)]);
      b.when(matches, () => b.leave(labels[index]));
    }
    b.leave(labels[clauses.findIndex(ts.isDefaultClause)] ?? end);
  };
  const upTo = (index: number, end: Label): void => {
    if (index < 0) {
      tests(end);
      return;
    }
    b.block((label) => {
      labels[index] = label;
      upTo(index - 1, end);
    });
    for (const each of clauses[index].statements) statement(b, each);
  };
  b.inScope(() => {
    for (const clause of clauses) {
      const { text } = b.syntax.file;
      const later = text.slice(clause.end, node.end);
      for (const variable of declareLexicals(b, clause.statements)) {
        variable.maySkip = later.includes(variable.name);
      }
    }
    hoistFunctions(
      b,
      clauses.flatMap(({ statements }) => [...statements]),
      true,
    );
    jumpTarget(b, "break", [""], (end) => upTo(clauses.length - 1, end));
  });
}

function tryStatement(b: Builder, { tryBlock, catchClause, finallyBlock }: T.TryStatement): void {
  const handle = (thrown: Variable, { variableDeclaration, block }: T.CatchClause): void => {
    if (variableDeclaration) {
      for (const name of boundNames(variableDeclaration.name)) {
        b.scope.names.set(name, { variable: b.declare(name, { isLexical: true }) });
      }
      bind(b, variableDeclaration.name, thrown, true);
    }
    statement(b, block);
  };
  const body = (): void => statement(b, tryBlock);
  const caught = catchClause
    ? () => tryCatch(b, body, (thrown) => b.inScope(() => handle(thrown, catchClause)))
    : body;
  if (finallyBlock) tryFinally(b, caught, () => statement(b, finallyBlock));
  else caught();
}
