// Runs one solver on one input, wherever it is asked to.

import { buildWasm } from "../build/wasm.js";
import type { CompileOptions } from "../compile/request.js";
import type { EmulatorName } from "../emulator/index.js";
import type { Puzzle } from "../puzzles/catalog.js";
import { runOnNode } from "./node.js";
import type { Answers } from "./report.js";

export type Host = EmulatorName | "node";
export const HOSTS: Host[] = ["melonds", "desmume", "node"];
export const DEFAULT_TIMEOUT_SECONDS = 30;

export interface SolveOptions extends CompileOptions {
  on?: Host;
  timeout?: number;
  log?: (line: string) => void;
}

export async function solve(puzzle: Puzzle, input: Uint8Array, options: SolveOptions = {}): Promise<Answers> {
  const { timeout = DEFAULT_TIMEOUT_SECONDS, log = console.error } = options;
  const compiled = await buildWasm({ entry: puzzle.file, role: "solver" });
  return runOnNode({ compiled, entry: puzzle.file, input, timeout, log });
}
