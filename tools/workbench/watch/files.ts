// The files whose change calls for another run or another build.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { isFolder } from "../../base/files.js";
import { type Puzzle, sampleOf } from "../puzzles/catalog.js";
import { DEFAULT_INPUTS, inputFiles } from "../puzzles/inputs.js";
import { puzzlesOf, type Recipe } from "../recipe/recipe.js";
import { importedFiles } from "./imports.js";

/** The input in use, and the places where another would take over from it. */
export function inputPlaces(puzzle: Puzzle, folder = DEFAULT_INPUTS): string[] {
  return [`${join(folder, puzzle.id)}.txt`, ...inputFiles(puzzle, folder), sampleOf(puzzle.file)];
}

export function recipeFiles(recipe: Recipe): string[] {
  const { program, icon, files, inputs } = recipe;
  const puzzles = puzzlesOf(recipe);
  return [
    ...importedFiles(...(program ? [program] : puzzles.map(({ file }) => file))),
    ...puzzles.flatMap((puzzle) => inputPlaces(puzzle, inputs)),
    ...(icon ? [icon] : []),
    ...(files ? contentsOf(files) : []),
  ];
}

function contentsOf(folder: string): string[] {
  if (!isFolder(folder)) return [folder];
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.map((name) => join(folder, name));
}
