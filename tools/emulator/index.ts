// Runs any .nds file in melonDS or DeSmuME, in Node, with no display and no BIOS files.

import { TinselError } from "../base/failure.js";
import { checkBootable, readRomFile } from "../toolchain/pack/header.js";
import { loadCore } from "./core-files.js";
import { EMULATOR_NAMES, type EmulatorName } from "./cores.js";
import { Emulator } from "./emulator.js";
import { insertSdCard, passArgv, withoutCardReads } from "./loader.js";
import { findMainRam } from "./main-ram.js";
import { startRetroArch } from "./retroarch.js";
import type { SdImage } from "./sd/image.js";
import { Stage } from "./stage.js";

export { EMULATOR_NAMES, type EmulatorName } from "./cores.js";
export type { Emulator } from "./emulator.js";
export { BUTTONS, type Button } from "./machine.js";
export type { Picture, Screen } from "./screen.js";
export type { SdImage } from "./sd/image.js";
export type { SdCard } from "./sd/slot.js";

export interface BootOptions {
  /** The default is melonDS. */
  emulator?: EmulatorName;
  /** An SD card, behind a DLDI driver that is patched into the ROM. It is changed in place. */
  sd?: SdImage;
  /** The ROM's path as a loader passes it, such as "fat:/advent.nds". */
  argv?: string;
  /** False keeps card commands from reaching the ROM's file, as on a flashcart. */
  cardReads?: boolean;
}

/** Loads a ROM, given as bytes or as a path, and stops before its first instruction. */
export async function bootRom(
  rom: Uint8Array | string,
  { emulator = "melonds", sd, argv, cardReads = true }: BootOptions = {},
): Promise<Emulator> {
  if (!EMULATOR_NAMES.includes(emulator)) {
    const choices = EMULATOR_NAMES.join(" or ");
    throw new TinselError("input", `There is no emulator "${emulator}". Choose ${choices}.`);
  }
  const whole = typeof rom === "string" ? readRomFile(rom) : rom;
  checkBootable(whole);
  const core = await loadCore(emulator);
  const served = cardReads ? whole : withoutCardReads(whole);
  const slot = sd === undefined ? undefined : await insertSdCard(served, sd);
  const bytes = slot?.rom ?? served;
  const stage = new Stage();
  const retroArch = await startRetroArch(core, stage, bytes);
  const mainRam = findMainRam(retroArch.HEAPU8, bytes);
  if (mainRam === undefined) {
    slot?.card.close?.();
    throw new TinselError("input", `${emulator} refused the ROM. "tinsel info" may say why.`);
  }
  const ds = new Emulator(core, stage, retroArch, mainRam, slot);
  if (slot || argv !== undefined) passArgv(ds, bytes, argv);
  return ds;
}
export { FRAMES_PER_SECOND } from "../base/clock.js";
