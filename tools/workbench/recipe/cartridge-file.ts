// Reads a cartridge file, roms/NAME.json, which says what a ROM holds. docs/cli.md has the format.

import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { TinselError } from "../../base/failure.js";
import { CODE_FILE } from "../../toolchain/typescript/project/paths.js";
import { decodeText } from "../input/encoding.js";
import type { PuzzleSettings } from "../puzzles/settings.js";

const FORMAT = 1;
const PATH_FIELDS = ["program", "icon", "files", "inputs"];
const FIELDS = ["format", "title", "puzzles", "set", ...PATH_FIELDS];

/** What to build. Its paths are absolute, or start from the current folder. */
export interface Recipe {
  title?: string;
  /** Ids, starts of ids and solvers' files. Without it or `program`, every puzzle. */
  puzzles?: string[];
  /** The file that exports `main`. */
  program?: string;
  icon?: string;
  /** A folder whose contents become the NitroFS. */
  files?: string;
  inputs?: string;
  /** Values for solvers' constants, by puzzle id and then by name. */
  set?: PuzzleSettings;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function readCartridgeFile(path: string): Recipe {
  const refuse = (problem: string): TinselError => new TinselError("input", `${path}: ${problem}`);
  let fields: Record<string, unknown>;
  try {
    fields = JSON.parse(decodeText(readFileSync(path)).replace(/^\uFEFF/, ""));
  } catch (error) {
    throw refuse((error as Error).message);
  }
  if (!isObject(fields)) throw refuse("it must hold one JSON object.");
  const { format = FORMAT, puzzles, set, ...texts } = fields;
  if (format !== FORMAT) throw refuse(`its format is ${format}, and this Tinsel reads ${FORMAT}.`);
  const fromHere = (name: string): string => resolve(dirname(path), name);
  const recipe: Record<string, unknown> = {};
  if (set !== undefined) {
    if (!isObject(set) || !Object.values(set).every(isObject)) {
      throw refuse('"set" must have values by puzzle, such as {"2024/14": {"width": 11}}.');
    }
    recipe.set = set;
  }
  for (const [name, value] of Object.entries(texts)) {
    if (!FIELDS.includes(name)) throw refuse(`"${name}" is not one of ${FIELDS.join(", ")}.`);
    if (typeof value !== "string") throw refuse(`"${name}" must be a string.`);
    recipe[name] = PATH_FIELDS.includes(name) ? fromHere(value) : value;
  }
  if (puzzles === undefined) return recipe;
  if (!Array.isArray(puzzles) || !puzzles.length || puzzles.some((id) => typeof id !== "string")) {
    throw refuse('"puzzles" must be a list of ids, such as ["2024", "2022/05"].');
  }
  if (recipe.program) throw refuse('it can have "puzzles" or "program", but not both.');
  return { ...recipe, puzzles: puzzles.map((id) => (CODE_FILE.test(id) ? fromHere(id) : id)) };
}
