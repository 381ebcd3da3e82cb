// What a script costs in a cartridge.

import { packCartridge } from "../../../toolchain/build/cartridge.js";
import type { RomOptions } from "../../../toolchain/build/rom.js";
import { HEADER } from "../../../toolchain/pack/format.js";
import { findPuzzle } from "../../puzzles/catalog.js";

export interface ScriptSize {
  /** How much larger a cartridge is with it than with no puzzle. Solvers are compressed there. */
  cartridgeBytes: number;
  /** Its code and data in RAM. */
  unpackedBytes: number;
}

export async function measureSize(file: string, options: RomOptions): Promise<ScriptSize> {
  const input = { bytes: new Uint8Array(), isSample: false };
  const full = await packCartridge([{ puzzle: findPuzzle(file), input }], options);
  const empty = await packCartridge([], options);
  const [after, before] = [full, empty].map(({ rom }) =>
    Buffer.from(rom).readUInt32LE(HEADER.usedLength),
  );
  return { cartridgeBytes: after - before, unpackedBytes: full.overlays[0].image.length };
}
