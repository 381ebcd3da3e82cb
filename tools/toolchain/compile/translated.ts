// Compiles what the front end wrote. AssemblyScript needs three things added for that: labels, the
// image of constants, and a table of functions in the front end's order.

import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import * as as from "assemblyscript";
import type { Translation } from "../typescript/translation.js";
import type { SourceFile } from "./sources.js";

export const PROGRAM_NAME = "__program";
export const PROGRAM_PATH = `${PROGRAM_NAME}.ts`;

export const TRANSLATED_ENTRY = `export { __collectFrom, __prepare } from "tinsel-ds/runtime/entry";
export { __attempt, __site } from "tinsel-ds/js/kernel/exceptions";
export { main } from "./${PROGRAM_NAME}";`;

/** The parts of the compiler that its declarations hide. */
interface Insides {
  module: as.Module;
  currentFlow: as.Flow;
  functionTable: as.Function[];
  compileFunction(instance: as.Function): boolean;
  compileStatement(statement: as.Statement): number;
  compileStatements(statements: as.Statement[]): number[];
  compileModuleExports(file: as.File): void;
  initDefaultTable(): void;
  addAlignedMemorySegment(bytes: Uint8Array, alignment: number): unknown;
  compile(): as.Module;
}

/** The name and the label of `__block(1)` and its kin. */
function markerOf(node: as.Expression): [name: string, label: string] | undefined {
  if (!(node instanceof as.CallExpression && node.expression instanceof as.IdentifierExpression))
    return;
  const { text } = node.expression;
  if (text !== "__block" && text !== "__loop" && text !== "__jump") return undefined;
  return [text, `label${node.args[0].range.toString()}`];
}

/** A generated function's one `let` sets its locals to 0, which Wasm has done already. */
function declaresLocals(statement: as.Statement): boolean {
  if (!(statement instanceof as.VariableStatement)) return false;
  return (
    statement.range.source.normalizedPath === PROGRAM_PATH &&
    statement.declarations[0].is(as.CommonFlags.Let)
  );
}

export function compileTranslated(program: as.Program, { image, entries }: Translation): as.Module {
  const { options } = program;
  // AssemblyScript's own references to functions are numbered after the entries.
  options.tableBase = 1 + entries.length;
  program.parser.finish();
  const compiler = new as.Compiler(program) as unknown as Insides;
  const base = Object.getPrototypeOf(compiler) as Insides;
  const instances: as.Function[] = [];
  compiler.addAlignedMemorySegment(image, 8);

  compiler.compileStatement = (statement) => {
    const { module, currentFlow } = compiler;
    if (declaresLocals(statement)) {
      base.compileStatement.call(compiler, statement);
      return module.nop();
    }
    const jump = statement instanceof as.ExpressionStatement && markerOf(statement.expression);
    if (jump) return module.br(jump[1]);
    const marker = statement instanceof as.IfStatement && markerOf(statement.condition);
    if (!marker) return base.compileStatement.call(compiler, statement);
    // What the body does to the flow, such as returning, says nothing of what comes after it.
    compiler.currentFlow = currentFlow.fork();
    const body = compiler.compileStatements((statement.ifTrue as as.BlockStatement).statements);
    compiler.currentFlow = currentFlow;
    const [name, label] = marker;
    return name === "__loop"
      ? module.loop(label, module.block(null, body))
      : module.block(label, body);
  };
  compiler.compileModuleExports = (file) => {
    base.compileModuleExports.call(compiler, file);
    for (const name of entries) instances.push(program.requireFunction(`${PROGRAM_NAME}/${name}`));
    for (const instance of instances) compiler.compileFunction(instance);
  };
  compiler.initDefaultTable = () => {
    options.tableBase = 1;
    compiler.functionTable.unshift(...instances);
    base.initDefaultTable.call(compiler);
  };
  return compiler.compile();
}

/** Makes a source map lead past the generated file, to the lines that it was written for. Adds to `files`. */
export function traceLines(
  mappings: string,
  generated: number,
  { lines }: Translation,
  files: SourceFile[],
): string {
  const indices = new Map<string, number>();
  const segments = decode(mappings)[0].map((segment): SourceMapSegment => {
    if (segment[1] !== generated || segment[2] === undefined) return segment;
    const { file, role, line } = lines[segment[2]].place;
    if (!indices.has(file)) {
      indices.set(file, files.push({ name: file, origin: role === "user" ? role : "library" }) - 1);
    }
    return [segment[0], indices.get(file) as number, line - 1, 0];
  });
  return encode([segments]);
}
