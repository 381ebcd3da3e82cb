import { onTestFinished } from "vitest";
import { packagePath } from "../../tools/base/paths.js";
import { bootRom, type Emulator, matchScreenshot, type Screen } from "../../tools/test/index.js";
import { readCartridgeFile } from "../../tools/workbench/recipe/cartridge-file.js";
import { buildRecipe } from "../../tools/workbench/recipe/recipe.js";
import { pixelsOf } from "../graphics/model.js";

/** Builds roms/NAME.json as `tinsel build` does. */
export async function buildExample(name: string): Promise<Uint8Array> {
  const { rom } = await buildRecipe(readCartridgeFile(packagePath("roms", `${name}.json`)));
  return rom;
}

/** Returns with the first picture on both screens. The DS is closed when the test ends. */
export async function startExample(name: string): Promise<Emulator> {
  const ds = await bootRom(await buildExample(name));
  onTestFinished(() => ds.close());
  const isDrawn = (screen: Screen) => new Set(pixelsOf(ds.screenshot(screen))).size > 2;
  if (!ds.runUntil(() => isDrawn("top") && isDrawn("bottom"), 1)) throw new Error("No picture.");
  return ds;
}

export function matchScreens(ds: Emulator, reference: string): void {
  matchScreenshot(ds.screenshot(), packagePath("test", "examples", "screens", `${reference}.png`));
}
