// Finds a puzzle's input: the user's own if there is one, or else the sample.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { TinselError } from "../../base/failure.js";
import { checkFolder, isFile, isFolder } from "../../base/files.js";
import { type Input, intakeOf } from "../../toolchain/build/intake.js";
import type { Language } from "../../toolchain/typescript/dialect/declaration.js";
import { readForms } from "../input/read.js";
import type { Puzzle } from "./catalog.js";

export const DEFAULT_INPUTS = "inputs";

export interface PuzzleInput extends Input {
  path?: string;
}

/** FOLDER/2024/01.txt, or else the files in FOLDER/2024/01/ by name. */
export function inputFiles({ id }: Puzzle, folder: string): string[] {
  const place = join(folder, id);
  if (isFile(`${place}.txt`)) return [`${place}.txt`];
  if (!isFolder(place)) return [];
  const names = readdirSync(place).filter((name) => !name.startsWith("."));
  return names
    .sort()
    .map((name) => join(place, name))
    .filter(isFile);
}

/** For a puzzle whose input is to come from an SD card: its sample, if it has one. */
export async function standIn({ file, sample }: Puzzle, language?: Language): Promise<PuzzleInput> {
  if (sample) return { ...(await readForms(sample)), isSample: true, path: sample };
  const intake = await intakeOf({ entry: file, role: "solver", language });
  const hasNoInput = !intake || intake.takesArgument || intake.inputFile !== undefined;
  return { bytes: new Uint8Array(), isSample: hasNoInput, hasNoInput };
}

/** A program in TypeScript may name a file of its own, or need none. */
export async function findInput(
  puzzle: Puzzle,
  folder?: string,
  language?: Language,
): Promise<PuzzleInput> {
  const [own] = inputFiles(puzzle, folder ?? DEFAULT_INPUTS);
  const intake = await intakeOf({ entry: puzzle.file, role: "solver", language });
  const isOwnAskedFor = own !== undefined && (folder !== undefined || puzzle.id.includes("/"));
  const named = isOwnAskedFor ? undefined : intake?.inputFile;
  const path = named ?? own ?? puzzle.sample;
  if (path === undefined) {
    if (intake && !intake.takesArgument) return { bytes: new Uint8Array(), isSample: false };
    const place = `${join(folder ?? DEFAULT_INPUTS, puzzle.id)}.txt`;
    throw new TinselError(
      "input",
      `${puzzle.id} has no input and no sample. Save one as ${place}.`,
    );
  }
  try {
    const isSample = (named ?? own) === undefined;
    return { ...(await readForms(path)), isSample, isNamed: named !== undefined, path };
  } catch (error) {
    if (error instanceof TinselError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

/** The input at `path`, which may be "-"; with no path, the one that `findInput` finds. */
export async function chooseInput(
  puzzle: Puzzle,
  path: string | undefined,
  folder?: string,
  language?: Language,
): Promise<PuzzleInput> {
  if (folder !== undefined) checkFolder(folder);
  if (path === undefined) return findInput(puzzle, folder, language);
  return { ...(await readForms(path)), isSample: false, isPinned: true, path };
}
