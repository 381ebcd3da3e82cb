// A free-standing program: one overlay, already in place, over a resident that only launches it.

import { resolve } from "node:path";
import { MEMORY } from "../../base/memory-map.js";
import type { Linked } from "../link/index.js";
import type { ModuleRequest } from "./module.js";
import { type Base, type BuiltRom, buildBase, type RomOptions } from "./rom.js";

/** `entry` is the path of a TypeScript file that exports `main`. */
export async function buildProgram(entry: string, options: RomOptions = {}): Promise<BuiltRom> {
  const { debug, unchecked, gcStress, language, progress } = options;
  const request: ModuleRequest = {
    entry: resolve(entry),
    role: "program",
    debug,
    unchecked,
    gcStress,
    language,
  };
  const { base, overlays } = await buildBase("launcher", [request], progress);
  return { ...packOn(base, overlays[0], options), sources: overlays[0].sources };
}

/** Packs a program that is linked already. */
export async function packProgram(
  program: Linked,
  options: RomOptions = {},
): Promise<Omit<BuiltRom, "sources">> {
  return packOn((await buildBase("launcher")).base, program, options);
}

function packOn(
  base: Base,
  { image, elf }: Linked,
  options: RomOptions,
): Omit<BuiltRom, "sources"> {
  const rom = base.pack([[MEMORY.OVERLAY_ADDRESS, image]], options);
  return { rom, elf, modules: new Map([...base.modules, ["program", elf]]) };
}
