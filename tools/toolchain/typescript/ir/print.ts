// The IR as text, for those who work on the front end.

import type { Func, Label, Operand, Operation, Statement } from "./nodes.js";

export function printFunctions(functions: Func[]): string {
  const numbers = new Map<Operand | Label, number>();
  const numberOf = (thing: Operand | Label): number => {
    if (!numbers.has(thing)) numbers.set(thing, numbers.size);
    return numbers.get(thing) as number;
  };
  const operand = (each: Operand): string => {
    if (each.kind !== "constant")
      return each.kind === "symbol" ? each.name : `${each.name}%${numberOf(each)}`;
    return typeof each.value === "string" ? JSON.stringify(each.value) : String(each.value);
  };
  const operation = ({ op, args, fn, kernel, keys }: Operation): string => {
    const subject = fn?.title ?? (typeof kernel === "object" ? kernel.name : keys?.join());
    return `${op}${subject === undefined ? "" : `[${subject}]`} ${args.map(operand).join(", ")}`;
  };
  const block = (list: Statement[]): string[] => list.flatMap(lines).map((line) => `  ${line}`);
  const lines = (statement: Statement): string[] => {
    switch (statement.kind) {
      case "set":
        return [
          `${statement.target ? `${operand(statement.target)} = ` : ""}${operation(statement.value)}`,
        ];
      case "declare":
      case "renew":
        return [`${statement.kind} ${operand(statement.variable)}`];
      case "if":
        return [
          `if ${operand(statement.test)}`,
          ...block(statement.body),
          "else",
          ...block(statement.otherwise),
        ];
      case "block":
      case "loop":
        return [`${statement.kind} ${numberOf(statement.label)}`, ...block(statement.body)];
      case "break":
        return [`break ${numberOf(statement.label)}`];
      case "return":
      case "pause":
        return [`${statement.kind} ${operand(statement.value)}`];
      default:
        return [statement.kind, ...block(statement.body)];
    }
  };
  const printed = functions.map(({ title, place, parameters, body }) =>
    [
      `${title}(${parameters.map(operand).join(", ")}) at ${place.file}:${place.line}`,
      ...block(body),
    ].join("\n"),
  );
  return `${printed.join("\n\n")}\n`;
}
