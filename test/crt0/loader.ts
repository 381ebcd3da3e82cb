// Starts a ROM the way a careless loader would. Each CPU first runs a stub that soils its hardware,
// and the host fills main RAM outside the binary with junk.

import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { MEMORY } from "../../tools/base/memory-map.js";
import { bootRom, type Emulator, type EmulatorName } from "../../tools/emulator/index.js";
import { assemble } from "../../tools/toolchain/link/clang.js";
import { Elf } from "../../tools/toolchain/link/elf.js";
import { BINARY, HEADER } from "../../tools/toolchain/pack/format.js";
import { type Cpu, readBinary } from "../../tools/toolchain/pack/header.js";

/** How each CPU arrives: the value that it leaves in the sync register, and how late it is. */
export type Arrivals = Record<Cpu, { staleSync: number; lateFrames?: number; inVram?: boolean }>;

/** The handshake's own values, which are the stale ones most likely to mislead it. */
export const [SYNC_FIRST, SYNC_LAST] = [0x5, 0xa];

export const LATE_ARM7: Arrivals = {
  arm9: { staleSync: SYNC_FIRST },
  arm7: { staleSync: SYNC_FIRST, lateFrames: 6, inVram: true },
};

/** Every loader leaves a true copy of the header here. */
const HEADER_COPY = { start: 0x023ffe00, end: 0x023fff60 };
const MAIN_RAM_END = 0x02400000;
const JUNK = new Uint8Array(MAIN_RAM_END - MEMORY.ARM9_ADDRESS).map(
  (_, index) => (Math.imul(index, 2654435761) >>> 24) | 1,
);

const stubs = new Map<string, Uint8Array>();

/** The stubs hold no addresses of their own, so they need no linking. */
async function stub(cpu: Cpu, entry: number, arrival: Arrivals[Cpu]): Promise<Uint8Array> {
  const { staleSync, lateFrames = 0, inVram = false } = arrival;
  const settings = `ENTRY = ${entry}; STALE_SYNC = ${staleSync}; LATE_FRAMES = ${lateFrames}`;
  const sources = ["loader.inc", `loader${cpu.at(-1)}.s`].map((name) =>
    readFileSync(new URL(name, import.meta.url), "utf8"),
  );
  const text = [settings, `IN_VRAM = ${Number(inVram)}`, ...sources].join("\n");
  const code = stubs.get(text) ?? new Elf(await assemble(cpu, text)).section(".text");
  stubs.set(text, code);
  return code;
}

/** Appends each binary again with its stub after it, and points the header at those. */
async function withStubs(original: Uint8Array, arrivals: Arrivals): Promise<Buffer> {
  let rom = Buffer.from(original);
  for (const cpu of ["arm9", "arm7"] as const) {
    const { offset, entry, address, size } = readBinary(rom, cpu);
    const code = await stub(cpu, entry, arrivals[cpu]);
    rom.writeUInt32LE(rom.length, HEADER[cpu] + BINARY.offset);
    rom.writeUInt32LE(address + size, HEADER[cpu] + BINARY.entry);
    rom.writeUInt32LE(size + code.length, HEADER[cpu] + BINARY.size);
    rom = Buffer.concat([rom, rom.subarray(offset, offset + size), code]);
  }
  return rom;
}

/** Returns once the crt0 has cleared its variables. The DS is closed when the test ends. */
export async function bootDirty(
  original: Uint8Array,
  emulator: EmulatorName,
  arrivals = LATE_ARM7,
): Promise<Emulator> {
  const rom = await withStubs(original, arrivals);
  const ds = await bootRom(rom, { emulator });
  onTestFinished(() => ds.close());
  const soil = (start: number, end: number) => ds.write(start, JUNK.subarray(0, end - start));
  soil(MEMORY.ARM9_ADDRESS, MEMORY.CORE_ADDRESS);
  soil(MEMORY.REPORT_ADDRESS, MEMORY.DLDI_ADDRESS);
  soil(MEMORY.ARM9_ADDRESS + readBinary(rom, "arm9").size, HEADER_COPY.start);
  soil(HEADER_COPY.end, MAIN_RAM_END);
  const isCleared = () => ds.readU32(MEMORY.LOG_ADDRESS) === 0;
  if (!ds.runUntil(isCleared, 1)) throw new Error("The crt0 did not clear its variables.");
  return ds;
}
