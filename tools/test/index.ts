// "tinsel-ds/test": the builder and the emulator harness, for tests and scripts.

import { TinselError } from "../base/failure.js";
import { checkFolder } from "../base/files.js";
import { type CartridgeOptions, packCartridge, type Slot } from "../toolchain/build/cartridge.js";
import { intakeOf } from "../toolchain/build/intake.js";
import type { BuiltRom } from "../toolchain/build/rom.js";
import type { Language } from "../toolchain/typescript/dialect/declaration.js";
import { decodeForms } from "../workbench/input/decode.js";
import { readForms } from "../workbench/input/read.js";
import {
  findPuzzle,
  listPuzzles,
  type Puzzle,
  selectPuzzles,
} from "../workbench/puzzles/catalog.js";
import { findInput, standIn } from "../workbench/puzzles/inputs.js";
import { type PuzzleSettings, withSettings } from "../workbench/puzzles/settings.js";
import { type Solved, type SolveOptions, solve } from "../workbench/run/solve.js";

export { type FailureKind, TinselError } from "../base/failure.js";
export * from "../emulator/index.js";
export { decodePng, encodePng, matchScreenshot } from "../emulator/picture.js";
export type { CartridgeOptions } from "../toolchain/build/cartridge.js";
export { buildProgram } from "../toolchain/build/program.js";
export type { BuiltRom, RomOptions } from "../toolchain/build/rom.js";
export type { Settings } from "../toolchain/build/settings.js";
export type { Language } from "../toolchain/typescript/dialect/declaration.js";
export type { HotLine } from "../workbench/profile/hot-lines.js";
export type { ProfileRow } from "../workbench/profile/index.js";
export { type CardUse, readCardUse } from "../workbench/run/card.js";
export { type Answers, type DeviceTimes, readAnswers } from "../workbench/run/report.js";
export { awaitRun, type Host, type Solved, type SolveOptions } from "../workbench/run/solve.js";

type Text = string | Uint8Array;

/**
 * Solves `input`, or the solver's sample, in melonDS unless `on` says otherwise. `puzzle` is an id
 * or the path of a solver. With `sd` and no `input`, the card's comes before the sample.
 * A failed run rejects with a `TinselError`.
 */
export async function runSolver(
  puzzle: string,
  input?: Text,
  options?: SolveOptions,
): Promise<Solved> {
  const solver = findPuzzle(puzzle);
  if (options?.sd !== undefined && input === undefined) {
    return solve(solver, await standIn(solver, options.language), options);
  }
  const given = await givenOrSample(solver, input, options?.language);
  return solve(solver, { ...given, isPinned: true }, options);
}

export interface CartridgeContents extends CartridgeOptions {
  /** Ids, starts of ids and solvers' paths. The default is every puzzle. */
  puzzles?: string[];
  /** A folder of inputs, or inputs by puzzle id. A puzzle that has none gets its sample. */
  inputs?: string | Record<string, Text>;
  /** Values for solvers' constants, by puzzle id and then by name. */
  set?: PuzzleSettings;
}

/** Builds a cartridge in memory. `puzzles` lists its ids in the menu's order. */
export async function buildCartridge(
  contents: CartridgeContents = {},
): Promise<BuiltRom & { puzzles: string[] }> {
  const { puzzles: names, inputs = {}, set, ...options } = contents;
  if (typeof inputs === "string") checkFolder(inputs);
  const puzzles = names?.length ? selectPuzzles(names) : listPuzzles();
  const slots: Slot[] = [];
  for (const puzzle of puzzles) {
    const input =
      typeof inputs === "string"
        ? findInput(puzzle, inputs, options.language)
        : givenOrSample(puzzle, inputs[puzzle.id], options.language);
    slots.push({ puzzle, input: await input });
  }
  const { rom, elf, modules, sources } = await packCartridge(withSettings(slots, set), options);
  return { rom, elf, modules, sources, puzzles: puzzles.map(({ id }) => id) };
}

async function givenOrSample(
  { id, file, sample }: Puzzle,
  input?: Text,
  language?: Language,
): Promise<Slot["input"]> {
  if (input !== undefined) return { ...decodeForms(input), isSample: false };
  const intake = await intakeOf({ entry: file, role: "solver", language });
  if (intake?.inputFile) {
    return { ...(await readForms(intake.inputFile)), isSample: false, isNamed: true };
  }
  if (sample) return { ...(await readForms(sample)), isSample: true };
  if (intake && !intake.takesArgument) return { bytes: new Uint8Array(), isSample: false };
  throw new TinselError("input", `${id} has no sample beside it: give it an input.`);
}
