// A free-standing program: one overlay, already in place, over a resident that only launches it.

import { resolve } from "node:path";
import { MEMORY } from "../../base/memory-map.js";
import type { Linked } from "../link/index.js";
import type { ModuleRequest } from "./module.js";
import { buildModules } from "./pool.js";
import { type BuiltRom, baseRequests, buildBase, type RomOptions } from "./rom.js";

/** `entry` is the path of a TypeScript file that exports `main`. */
export async function buildProgram(entry: string, options: RomOptions = {}): Promise<BuiltRom> {
  const { debug, unchecked, gcStress, progress } = options;
  const request: ModuleRequest = {
    entry: resolve(entry),
    role: "program",
    debug,
    unchecked,
    gcStress,
  };
  const [program] = await buildModules([request, ...baseRequests("launcher")], progress);
  return { ...(await packProgram(program, options)), sources: program.sources };
}

export async function packProgram(
  { image, elf }: Linked,
  options: RomOptions = {},
): Promise<Omit<BuiltRom, "sources">> {
  const base = await buildBase("launcher");
  const rom = base.pack([[MEMORY.OVERLAY_ADDRESS, image]], options);
  return { rom, elf, modules: new Map([...base.modules, ["program", elf]]) };
}
