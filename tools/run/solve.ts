// Runs one solver on one input, wherever it is asked to.

import { buildWasm } from "../build/wasm.js";
import type { CompileOptions } from "../compile/request.js";
import type { EmulatorName } from "../emulator/index.js";
import type { Puzzle } from "../puzzles/catalog.js";
import { runOnNode } from "./node.js";
import type { Answers } from "./report.js";

export type Host = EmulatorName | "node";
export const DEFAULT_TIMEOUT_SECONDS = 30;

export interface SolveOptions extends CompileOptions {
  on?: Host;
  timeout?: number;
  debug?: boolean;
  log?: (line: string) => void;
  progress?: (text: string) => void;
}

export async function solve(
  puzzle: Puzzle,
  input: { bytes: Uint8Array; isSample: boolean },
  options: SolveOptions = {},
): Promise<Answers> {
  const { timeout = DEFAULT_TIMEOUT_SECONDS, log = console.error } = options;
  if (options.on !== "node") throw new Error("The DS path is not linked yet: see /tmp/board.md");
  const compiled = await buildWasm({ entry: puzzle.file, role: "solver" });
  return runOnNode({ compiled, entry: puzzle.file, input: input.bytes, timeout, log });
}
