// In sloppy code, a change to a parameter shows in `arguments`, and the other way round.

import type T from "typescript-api";
import { constant, type Operand, temporary, type Variable } from "../ir/nodes.js";
import { ts } from "../parse/compiler.js";
import type { Builder } from "./builder.js";
import { writeFunction } from "./functions.js";

const READS_ELEMENTS = /\barguments\b(?!\.(length|callee)\b)/;

/** Whether the text may write to an element of `arguments`, or hand it to something that might. */
const WRITES_ELEMENTS =
  /\barguments\[[^\]]*\]\s*(\+\+|--|[-+*/%&|^<>?]*=(?!=))|(\+\+|--)arguments\b|(=|return|\.call\()\s*arguments\b(?![.[])/;

/** Writes `body`, which comes after the parameters. They are shared only if one of them may change. */
export function sharingArguments(
  b: Builder,
  node: T.FunctionLikeDeclaration,
  body: () => void,
): void {
  const isSimple = node.parameters.every(
    ({ name, initializer, dotDotDotToken }) =>
      ts.isIdentifier(name) && !initializer && !dotDotDotToken,
  );
  if (b.isStrict || ts.isArrowFunction(node) || !isSimple || !READS_ELEMENTS.test(node.getText())) {
    body();
    return;
  }
  const parameters = node.parameters.map(
    ({ name }) => (b.lookup((name as T.Identifier).text) as { variable: Variable }).variable,
  );
  const statements = b.collect(body);
  const mayWrite = WRITES_ELEMENTS.test(node.getText());
  for (const [index, variable] of parameters.entries()) {
    if (!(mayWrite || variable.isReassigned) || parameters.includes(variable, index + 1)) continue;
    const object = b.state.receiver.get("arguments");
    b.language("shareArgument", object, constant(index), ...accessors(b, variable));
  }
  b.statements.push(...statements);
}

function accessors(b: Builder, variable: Variable): Operand[] {
  variable.isReassigned = true;
  const read = (): void => b.state.finish(variable);
  const write = (): void => {
    const value = temporary();
    b.state.fn.parameters.push(value);
    b.assign(variable, value);
  };
  return [read, write].map((body) =>
    b.compute("closure", [], { fn: writeFunction(b, { name: "", isArrow: true }, body) }),
  );
}
