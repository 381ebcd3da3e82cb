// The smallest contents that make a ROM, with no compiler involved.

import { packRom, type RomContents } from "../../tools/toolchain/pack/rom.js";

/** ARM code for a branch to itself. */
export const SPIN = 0xeafffffe;

export function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

export function arm9Image(...code: number[]): Uint8Array {
  return Buffer.concat([Buffer.alloc(0x800), words(...code)]);
}

export function smallRom(changes: Partial<RomContents> = {}): Buffer {
  const contents = { arm9: arm9Image(SPIN), arm7: words(SPIN), title: "Small", ...changes };
  return Buffer.from(packRom(contents));
}

export const SOME_FILES = new Map([
  ["read me.txt", Buffer.from("hello")],
  ["inputs/2024/01.txt", Buffer.from("3 4\n")],
  ["inputs/empty", Buffer.alloc(0)],
]);
