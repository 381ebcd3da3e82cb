// What a flashcart's loader does otherwise than an emulator's direct boot.

import { TinselError } from "../base/failure.js";
import { HEADER } from "../toolchain/pack/format.js";
import { openRom, readBinary } from "../toolchain/pack/header.js";
import type { Emulator } from "./emulator.js";
import { buildDriver } from "./sd/driver.js";
import { openSdCard, type SdImage } from "./sd/image.js";
import { SdSlot } from "./sd/slot.js";

const ARGV_ADDRESS = 0x02fffe70;
const ARGV_MAGIC = 0x5f617267;
const ARGV_ALIGNMENT = 16;

export async function insertSdCard(rom: Uint8Array, image: SdImage): Promise<SdSlot> {
  const driver = await buildDriver();
  const card = openSdCard(image);
  try {
    return new SdSlot(rom, driver, card);
  } catch (error) {
    card.close?.();
    throw new TinselError("input", (error as Error).message);
  }
}

/** The header and the two binaries, and all else as an empty slot reads. */
export function withoutCardReads(original: Uint8Array): Uint8Array {
  const rom = openRom(original);
  const binaries = [readBinary(rom, "arm9"), readBinary(rom, "arm7")];
  const served = new Uint8Array(rom.length).fill(0xff);
  served.set(rom.subarray(0, HEADER.end));
  served.fill(0, HEADER.end, Math.min(...binaries.map(({ offset }) => offset)));
  for (const { offset, size } of binaries) served.set(rom.subarray(offset, offset + size), offset);
  return served;
}

/** Leaves the ROM's path just past its ARM9 binary, or with no path leaves no argv at all. */
export function passArgv(ds: Emulator, rom: Uint8Array, path: string | undefined): void {
  const { address, size } = readBinary(openRom(rom), "arm9");
  const text = new TextEncoder().encode(`${path}\0`);
  const at = Math.ceil((address + size) / ARGV_ALIGNMENT) * ARGV_ALIGNMENT;
  const words = path === undefined ? [0, 0, 0] : [ARGV_MAGIC, at, text.length];
  if (path !== undefined) ds.write(at, text);
  ds.write(ARGV_ADDRESS, new Uint8Array(Uint32Array.from(words).buffer));
}
