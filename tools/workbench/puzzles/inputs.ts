// Finds a puzzle's input: the user's own if there is one, or else the sample.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { TinselError } from "../../base/failure.js";
import { checkFolder, isFile, isFolder } from "../../base/files.js";
import { readInput } from "../input/read.js";
import type { Puzzle } from "./catalog.js";

export const DEFAULT_INPUTS = "inputs";

export interface PuzzleInput {
  bytes: Uint8Array;
  isSample: boolean;
  path: string;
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

export async function findInput(puzzle: Puzzle, folder = DEFAULT_INPUTS): Promise<PuzzleInput> {
  const [own] = inputFiles(puzzle, folder);
  const path = own ?? puzzle.sample;
  if (path === undefined) {
    const place = `${join(folder, puzzle.id)}.txt`;
    throw new TinselError(
      "input",
      `${puzzle.id} has no input and no sample. Save one as ${place}.`,
    );
  }
  try {
    return { bytes: await readInput(path), isSample: own === undefined, path };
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
): Promise<PuzzleInput> {
  if (folder !== undefined) checkFolder(folder);
  if (path === undefined) return findInput(puzzle, folder);
  return { bytes: await readInput(path), isSample: false, path };
}
