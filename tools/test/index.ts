// "tinsel-ds/test": the builder and the emulator harness, for tests and scripts.

import { TinselError } from "../failure.js";
import { decodeInput } from "../input/decode.js";
import { readInput } from "../input/read.js";
import { findPuzzle } from "../puzzles/catalog.js";
import type { Answers } from "../run/report.js";
import { type SolveOptions, solve } from "../run/solve.js";

export * from "../emulator/index.js";
export { decodePng, encodePng, matchScreenshot } from "../emulator/picture.js";
export { type FailureKind, TinselError } from "../failure.js";
export type { Answers, DeviceTimes } from "../run/report.js";
export type { Host, SolveOptions } from "../run/solve.js";

/**
 * Solves `input`, or the solver's sample, in melonDS unless `on` says otherwise. `puzzle` is an id
 * or the path of a solver. A failed run rejects with a `TinselError`.
 */
export async function runSolver(
  puzzle: string,
  input?: string | Uint8Array,
  options: SolveOptions = {},
): Promise<Answers> {
  const solver = findPuzzle(puzzle);
  if (input !== undefined)
    return solve(solver, { bytes: decodeInput(input), isSample: false }, options);
  if (!solver.sample) throw new TinselError("input", `${solver.id} has no sample beside it.`);
  return solve(solver, { bytes: await readInput(solver.sample), isSample: true }, options);
}
