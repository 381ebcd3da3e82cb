// AssemblyScript's RegExp class compiles, and then throws from every method. We refuse it sooner.

import * as as from "assemblyscript";

/** While the parser runs, each use of the name is an error. Returns the way to undo this. */
export function refuseRegExp(program: as.Program, text: string): () => void {
  const { Node } = as;
  const { createIdentifierExpression } = Node;
  const isOwn = /class\s+RegExp\b|import\s*{[^}]*\bRegExp\b/.test(text);
  Node.createIdentifierExpression = (name, range, isQuoted) => {
    if (name === "RegExp" && !isQuoted && !isOwn) {
      program.error(as.DiagnosticCode.Not_implemented_0, range, "Regular expressions");
    }
    return createIdentifierExpression(name, range, isQuoted);
  };
  return () => Object.assign(Node, { createIdentifierExpression });
}
