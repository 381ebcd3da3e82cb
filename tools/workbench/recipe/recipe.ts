// From what `tinsel build` is told to a ROM.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UsageError } from "../../base/failure.js";
import { checkFolder, filesUnder, isFile } from "../../base/files.js";
import {
  type CartridgeOptions,
  packCartridge,
  type Slot,
} from "../../toolchain/build/cartridge.js";
import { buildProgram } from "../../toolchain/build/program.js";
import type { BuiltRom } from "../../toolchain/build/rom.js";
import { CODE_FILE } from "../../toolchain/typescript/project/paths.js";
import { listPuzzles, type Puzzle, puzzlesIn, selectPuzzles } from "../puzzles/catalog.js";
import { findInput, standIn } from "../puzzles/inputs.js";
import { type PuzzleSettings, withSettings } from "../puzzles/settings.js";
import { type Recipe, readCartridgeFile } from "./cartridge-file.js";

export type { Recipe } from "./cartridge-file.js";

const ROMS = "roms";
const DEFAULT_NAME = "advent";
const DEFAULT_PROGRAM = join("src", "main.ts");
const EXPORTS_MAIN = /^export\s+((async\s+)?function\s+main\b|const\s+main\b|{[^}]*\bmain\b)/m;
/** A script may export the function that it calls. */
const CALLS_MAIN = /^((await|void)\s+)?main\(|^if \(.*\bmain\b/m;

export interface Order {
  recipe: Recipe;
  /** Where the ROM goes, unless the user says otherwise. */
  output: string;
  /** The cartridge file that the recipe came from, if one did. */
  file?: string;
}

export interface RecipeOptions extends CartridgeOptions {
  set?: PuzzleSettings;
  /** Every puzzle gets its sample, whatever inputs there are. */
  samples?: boolean;
}

export interface BuiltRecipe extends BuiltRom {
  /** Empty for a program. */
  slots: Slot[];
}

/** `names` are puzzles, or one cartridge file, or one program. None stands for the project's ROM. */
export function findOrder(names: string[]): Order {
  const [first = projectsOwn()] = names;
  const whole = names.find((name) => name.endsWith(".json") || isProgram(name));
  if (whole && names.length > 1) throw new UsageError(`Build ${whole} by itself.`);
  if (first?.endsWith(".json")) {
    return { recipe: readCartridgeFile(first), output: first.replace(/json$/, "nds"), file: first };
  }
  const order = (recipe: Recipe, name: string): Order => ({
    recipe,
    output: join(ROMS, `${name}.nds`),
  });
  if (first && isProgram(first)) {
    const name = programName(first);
    return order({ program: first, title: name }, name);
  }
  const own = puzzlesIn(process.cwd()).map(({ file }) => file);
  return order({ puzzles: [names, own].find((list) => list.length > 0) }, DEFAULT_NAME);
}

function projectsOwn(): string | undefined {
  const files = existsSync(ROMS) ? readdirSync(ROMS).filter((name) => name.endsWith(".json")) : [];
  const chosen =
    files.length === 1 ? files[0] : files.find((name) => name === `${DEFAULT_NAME}.json`);
  if (chosen) return join(ROMS, chosen);
  if (files.length > 1)
    throw new UsageError(`Say which of ${files.join(", ")} in ${ROMS} to build.`);
  return isProgram(DEFAULT_PROGRAM) ? DEFAULT_PROGRAM : undefined;
}

function isProgram(name: string): boolean {
  if (!CODE_FILE.test(name) || !isFile(name)) return false;
  const text = readFileSync(name, "utf8");
  return EXPORTS_MAIN.test(text) && !CALLS_MAIN.test(text);
}

/** life.ts, life/main.ts and life/src/main.ts are all "life". */
function programName(file: string): string {
  let path = resolve(file).replace(CODE_FILE, "");
  for (const generic of ["main", "src"]) if (basename(path) === generic) path = dirname(path);
  return basename(path) || "program";
}

export function puzzlesOf({ program, puzzles }: Recipe): Puzzle[] {
  if (program) return [];
  return puzzles ? selectPuzzles(puzzles) : listPuzzles();
}

export async function buildRecipe(
  recipe: Recipe,
  { set, samples, ...options }: RecipeOptions = {},
): Promise<BuiltRecipe> {
  const paths = recipe.files === undefined ? undefined : filesUnder(recipe.files);
  const settings: CartridgeOptions = {
    title: recipe.title,
    icon: recipe.icon === undefined ? undefined : readFileSync(recipe.icon),
    files: paths && new Map([...paths].map(([name, path]) => [name, readFileSync(path)])),
    ...options,
  };
  const read = [...(recipe.icon ? [recipe.icon] : []), ...(paths?.values() ?? [])];
  if (recipe.inputs !== undefined && !samples) checkFolder(recipe.inputs);
  const found: Slot[] = [];
  for (const puzzle of puzzlesOf(recipe)) {
    const input = await (samples
      ? standIn(puzzle, options.language)
      : findInput(puzzle, recipe.inputs, options.language));
    found.push({ puzzle, input });
    if (input.path) read.push(input.path);
  }
  const slots = withSettings(found, recipe.set, set);
  const built = await (recipe.program
    ? buildProgram(recipe.program, settings)
    : packCartridge(slots, settings));
  return { ...built, slots, sources: [...built.sources, ...read.map((path) => resolve(path))] };
}
