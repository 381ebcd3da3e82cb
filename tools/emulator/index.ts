// Runs any .nds file in melonDS or DeSmuME, in Node, with no display and no BIOS files.

import { TinselError } from "../base/failure.js";
import { checkBootable, readRomFile } from "../toolchain/pack/header.js";
import { loadCore } from "./core-files.js";
import { EMULATOR_NAMES, type EmulatorName } from "./cores.js";
import { Emulator } from "./emulator.js";
import { findMainRam } from "./main-ram.js";
import { startRetroArch } from "./retroarch.js";
import { Stage } from "./stage.js";

export { EMULATOR_NAMES, type EmulatorName } from "./cores.js";
export type { Emulator } from "./emulator.js";
export { BUTTONS, type Button } from "./machine.js";
export type { Picture, Screen } from "./screen.js";

export interface BootOptions {
  /** The default is melonDS. */
  emulator?: EmulatorName;
}

/** Loads a ROM, given as bytes or as a path, and stops before its first instruction. */
export async function bootRom(
  rom: Uint8Array | string,
  { emulator = "melonds" }: BootOptions = {},
): Promise<Emulator> {
  if (!EMULATOR_NAMES.includes(emulator)) {
    const choices = EMULATOR_NAMES.join(" or ");
    throw new TinselError("input", `There is no emulator "${emulator}". Choose ${choices}.`);
  }
  const bytes = typeof rom === "string" ? readRomFile(rom) : rom;
  checkBootable(bytes);
  const core = await loadCore(emulator);
  const stage = new Stage();
  const retroArch = await startRetroArch(core, stage, bytes);
  const mainRam = findMainRam(retroArch.HEAPU8, bytes);
  if (mainRam === undefined) {
    throw new TinselError("input", `${emulator} refused the ROM. "tinsel info" may say why.`);
  }
  return new Emulator(core, stage, retroArch, mainRam);
}
export { FRAMES_PER_SECOND } from "../base/clock.js";
