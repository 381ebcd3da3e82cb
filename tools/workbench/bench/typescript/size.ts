// What a script costs in a cartridge.

import { packCartridge } from "../../../toolchain/build/cartridge.js";
import type { RomOptions } from "../../../toolchain/build/rom.js";
import { HEADER } from "../../../toolchain/pack/format.js";
import { findPuzzle } from "../../puzzles/catalog.js";

export interface ScriptSize {
  /** How much a cartridge grows with one more copy of it, which is compressed. */
  cartridgeBytes: number;
  /** Its code and data in RAM. A cartridge also leaves room for those of its largest solver. */
  unpackedBytes: number;
}

export async function measureSize(file: string, options: RomOptions): Promise<ScriptSize> {
  const slot = { puzzle: findPuzzle(file), input: { bytes: new Uint8Array(), isSample: false } };
  const one = await packCartridge([slot], options);
  const two = await packCartridge([slot, slot], options);
  const [before, after] = [one, two].map(({ rom }) =>
    Buffer.from(rom).readUInt32LE(HEADER.usedLength),
  );
  return { cartridgeBytes: after - before, unpackedBytes: one.overlays[0].image.length };
}
