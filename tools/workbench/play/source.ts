// What `tinsel play` plays: a .nds file, or a cartridge or program that it builds itself.

import { basename } from "node:path";
import { UsageError } from "../../base/failure.js";
import { checkFolder } from "../../base/files.js";
import { packCartridge } from "../../toolchain/build/cartridge.js";
import type { Progress } from "../../toolchain/build/pool.js";
import type { RomOptions } from "../../toolchain/build/rom.js";
import { checkBootable, readRomFile } from "../../toolchain/pack/header.js";
import { findPuzzle, listPuzzles, type Puzzle } from "../puzzles/catalog.js";
import { type PuzzleSettings, withSettings } from "../puzzles/settings.js";
import { buildRecipe, findOrder, puzzlesOf, type Recipe } from "../recipe/recipe.js";
import { recipeFiles } from "../watch/files.js";
import type { RomSource } from "./player.js";

export interface SourceOptions {
  inputs?: string;
  set?: PuzzleSettings;
  language?: RomOptions["language"];
  progress?: Progress;
}

/** `names` are one .nds file, or what `tinsel build` takes. Throws if they name nothing. */
export function romSource(names: string[], options: SourceOptions = {}): RomSource {
  if (options.inputs !== undefined) checkFolder(options.inputs);
  const file = names.find((name) => /\.nds$/i.test(name));
  if (file && names.length > 1) throw new UsageError(`Play ${file} by itself.`);
  if (file && options.set)
    throw new UsageError(`${file} is built already: --set cannot change it.`);
  return file ? fromFile(file, options) : fromSources(names, options);
}

function fromFile(path: string, options: SourceOptions): RomSource {
  const read = (): Uint8Array => {
    const rom = readRomFile(path);
    checkBootable(rom);
    return rom;
  };
  read();
  return {
    name: basename(path),
    fileName: basename(path),
    files: () => [path],
    load: async () => read(),
    ...takingInputs(listPuzzles(), options),
  };
}

function fromSources(names: string[], options: SourceOptions): RomSource {
  const { inputs, set, language, progress } = options;
  const { output, file, recipe: first } = findOrder(names);
  const recipe = (): Recipe => ({ ...findOrder(names).recipe, ...(inputs ? { inputs } : {}) });
  const puzzles = puzzlesOf(first);
  const only = puzzles.length === 1 ? puzzles[0] : undefined;
  let files: string[] = [];
  return {
    name: only ? `${only.id} ${only.title}`.trim() : basename(output),
    fileName: only ? `${only.id.replace("/", "-")}.nds` : basename(output),
    files() {
      try {
        files = [...(file ? [file] : []), ...recipeFiles(recipe())];
      } catch {
        // A half-edited cartridge file keeps the last list. `load` meets the error too, and tells.
      }
      return files;
    },
    load: async () => (await buildRecipe(recipe(), { set, language, progress })).rom,
    ...takingInputs(puzzles, options, recipe),
  };
}

function takingInputs(
  puzzles: Puzzle[],
  { set, language, progress }: SourceOptions,
  recipe: () => Recipe = () => ({}),
): Pick<RomSource, "puzzles" | "withInput"> {
  return {
    puzzles: puzzles.map(({ id, title }) => ({ id, title })),
    async withInput(index, forms) {
      const slots = puzzles.map((puzzle) => ({
        puzzle,
        input: { ...forms, isSample: false, isPinned: true },
      }));
      const chosen = withSettings(slots, recipe().set, set)[index];
      const slot = { ...chosen, puzzle: findPuzzle(chosen.puzzle.file) };
      return (await packCartridge([slot], { language, progress })).rom;
    },
  };
}
