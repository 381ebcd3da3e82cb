// Runs a program in both emulators, as `tinsel run` would, and insists on the right answers.

import { TinselError } from "../../../base/failure.js";
import type { EmulatorName } from "../../../emulator/index.js";
import { findPuzzle } from "../../puzzles/catalog.js";
import { type SolveOptions, solve } from "../../run/solve.js";
import type { Expected } from "./oracle.js";

/** A figure for each emulator. */
export type Both = Record<EmulatorName, number>;

export interface Measured extends Expected {
  /** Emulated time. */
  ms: Both;
  peakHeapBytes: number;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function checkAnswers(who: string, found: Expected, expected: Expected): void {
  for (const part of ["part1", "part2"] as const) {
    if (found[part] === expected[part]) continue;
    throw new TinselError("trap", `${who}: ${part} is ${found[part]}, and not ${expected[part]}.`);
  }
}

export async function measure(
  file: string,
  bytes: Uint8Array,
  expected: Expected,
  options: SolveOptions = {},
): Promise<Measured> {
  const puzzle = findPuzzle(file);
  const ms = { melonds: 0, desmume: 0 };
  let peakHeapBytes = 0;
  for (const on of ["melonds", "desmume"] as const) {
    const solved = await solve(
      puzzle,
      { bytes, isSample: false, isPinned: true },
      { ...options, on },
    );
    checkAnswers(`${puzzle.id} in ${on}`, solved, expected);
    ms[on] = solved.deviceMs?.total ?? Number.NaN;
    peakHeapBytes = Math.max(peakHeapBytes, solved.peakHeapBytes);
  }
  return { ...expected, ms, peakHeapBytes };
}
