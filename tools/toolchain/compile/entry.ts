// Writes the entry file that joins a solver or a program to the runtime.

import * as as from "assemblyscript";
import { TinselError } from "../../base/failure.js";
import type { Role } from "./request.js";
import { LIBRARY_PREFIX } from "./sources.js";

const RUNTIME = '"tinsel-ds/runtime/entry"';
const RUNTIME_EXPORTS = `export { __collectFrom, __prepare } from ${RUNTIME};`;
const BUILT_IN = /^~lib\/tinsel-ds\/solvers\/(\d{4}|classic)\//;

/** Exported names, each function's with the type of its first parameter, or "" for none. */
export function exportsOf(source: as.Source): Map<string, string | undefined> {
  const declared = new Map<string, string | undefined>();
  const exported = new Map<string, string>();
  const declare = (node: as.DeclarationStatement, value: as.Node | null): void => {
    const body = value instanceof as.FunctionExpression ? value.declaration : value;
    if (body instanceof as.FunctionDeclaration) {
      declared.set(node.name.text, body.signature.parameters[0]?.type.range.toString() ?? "");
    }
    if (node.is(as.CommonFlags.Export)) exported.set(node.name.text, node.name.text);
  };
  for (const statement of source.statements) {
    if (statement instanceof as.FunctionDeclaration) declare(statement, statement);
    if (statement instanceof as.VariableStatement) {
      for (const variable of statement.declarations) declare(variable, variable.initializer);
    }
    if (statement instanceof as.ExportStatement) {
      for (const { exportedName, localName } of statement.members ?? []) {
        exported.set(exportedName.text, localName.text);
      }
    }
  }
  return new Map([...exported].map(([name, local]) => [name, declared.get(local)]));
}

export function entrySource(role: Role, source: as.Source, file: string): string {
  const path = source.internalPath;
  const from = JSON.stringify(
    path.startsWith(LIBRARY_PREFIX) ? path.slice(LIBRARY_PREFIX.length) : `./${path}`,
  );
  const exports = exportsOf(source);
  const need = (name: string, form: string): void => {
    if (exports.has(name)) return;
    const message = `${file} does not export ${name}. Write: export function ${form} { ... }`;
    throw new TinselError("compile", message, { file, line: 1 });
  };
  if (role === "library") return `export * from ${from};`;
  if (role === "solver") {
    need("part1", "part1(input: string): i32");
    return solverEntry(from, exports, BUILT_IN.test(path));
  }
  need("main", "main(): void");
  const names = role === "resident" ? "main, onVblank" : "main";
  return `${role === "arm7" ? "" : RUNTIME_EXPORTS}\nexport { ${names} } from ${from};`;
}

function solverEntry(
  from: string,
  exports: Map<string, string | undefined>,
  isBuiltIn: boolean,
): string {
  const steps = ["parse", "part1", "part2", "render"].filter((name) => exports.has(name));
  const wantsBytes = exports.get(steps[0]) === "Uint8Array";
  const wantsText = !wantsBytes && steps.some((name) => exports.get(name) !== "");
  const input = wantsText ? "runtime.inputText()" : "runtime.inputBytes()";
  const call = (name: string): string => `${name}(${exports.get(name) === "" ? "" : "data"})`;
  const part2 = `runtime.startPart2();\n  runtime.finishPart2(${call("part2")});`;
  return `import * as runtime from ${RUNTIME};
import { ${steps.join(", ")} } from ${from};
${RUNTIME_EXPORTS}
export function main(): void {
  ${isBuiltIn ? `runtime.beginBuiltIn(${exports.has("keepsIndent")});` : ""}
  const data = ${exports.has("parse") ? `parse(${input})` : input};
  if (runtime.finishParse()) {
    ${exports.has("render") ? `${call("render")};` : ""}
    return;
  }
  runtime.finishPart1(${call("part1")});
  ${exports.has("part2") ? part2 : ""}
  runtime.checkSettings();
}
`;
}
