// tinsel build: a cartridge of puzzles, or a program, as a .nds file.

import { UsageError } from "../../base/failure.js";
import { type RomOptions, writeRom } from "../../toolchain/build/rom.js";
import { byPuzzle, type Settings } from "../../workbench/puzzles/settings.js";
import { buildRecipe, findOrder, type Recipe } from "../../workbench/recipe/recipe.js";
import { formatBytes } from "../format.js";
import { clearProgress, showProgress } from "../progress.js";

export interface BuildOptions extends Pick<Recipe, "title" | "icon" | "files" | "inputs"> {
  output?: string;
  set?: Settings;
  samples?: boolean;
  inputsOnCart?: boolean;
  language?: RomOptions["language"];
  debug?: boolean;
  unchecked?: boolean;
}

export async function build(names: string[], options: BuildOptions): Promise<void> {
  const order = findOrder(names);
  const {
    output = order.output,
    samples,
    inputsOnCart,
    debug,
    unchecked,
    language,
    set,
    ...overrides
  } = options;
  if (samples && overrides.inputs)
    throw new UsageError("--samples leaves inputs out: drop --inputs.");
  const settings = {
    samples,
    inputsOnCart,
    debug,
    unchecked,
    language,
    set: byPuzzle(set),
    progress: showProgress,
  };
  const built = await buildRecipe({ ...order.recipe, ...overrides }, settings);
  writeRom(output, built);
  clearProgress();
  const count = built.slots.length;
  const own = built.slots.filter(({ input }) => !input.isSample).length;
  const puzzles = `, ${count} ${count === 1 ? "puzzle" : "puzzles"}, ${own} with your input`;
  console.log(`${output}: ${formatBytes(built.rom.length)}${count > 0 ? puzzles : ""}`);
}
