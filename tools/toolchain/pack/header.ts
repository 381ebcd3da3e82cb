// Reads a ROM's header, and checks what a loader needs from it.

import { readFileSync, statSync } from "node:fs";
import { TinselError } from "../../base/failure.js";
import { BINARY, HEADER, MAX_ROM_BYTES } from "./format.js";

export interface Binary {
  offset: number;
  entry: number;
  address: number;
  size: number;
}

export type Cpu = "arm9" | "arm7";

/** melonDS takes nothing shorter. */
const MIN_ROM_BYTES = 0x1000;
const MAIN_RAM = { start: 0x02000000, end: 0x02400000 };
const ARM7_WRAM = { start: 0x037f8000, end: 0x03810000 };
const LOAD_REGIONS = { arm9: [MAIN_RAM], arm7: [MAIN_RAM, ARM7_WRAM] };

export function readRomFile(path: string): Uint8Array {
  const refuse = (reason: string) => new TinselError("input", `Cannot read ${path}: ${reason}.`);
  try {
    const status = statSync(path);
    if (!status.isFile()) throw refuse("it is not a file");
    if (status.size > MAX_ROM_BYTES) throw refuse("it is larger than any DS card");
    return readFileSync(path);
  } catch (error) {
    if (error instanceof TinselError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse(code === "ENOENT" ? "there is no such file" : message);
  }
}

/** The same bytes as a Buffer, once they are known to be long enough for a ROM. */
export function openRom(bytes: Uint8Array): Buffer {
  if (bytes.length < MIN_ROM_BYTES) {
    throw new TinselError(
      "input",
      `This is not a DS ROM: it has ${bytes.length} bytes, and the least is ${MIN_ROM_BYTES}.`,
    );
  }
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function readBinary(rom: Buffer, cpu: Cpu): Binary {
  const field = (offset: number) => rom.readUInt32LE(HEADER[cpu] + offset);
  return {
    offset: field(BINARY.offset),
    entry: field(BINARY.entry),
    address: field(BINARY.address),
    size: field(BINARY.size),
  };
}

/** Why the CPU's binary cannot be loaded and entered, if it cannot. */
export function binaryProblem(rom: Buffer, cpu: Cpu): string | undefined {
  const { offset, entry, address, size } = readBinary(rom, cpu);
  const name = `The ${cpu.toUpperCase()} binary`;
  if (size === 0) return `${name} is empty.`;
  if (offset < HEADER.end) return `${name} overlaps the header.`;
  if (offset + size > rom.length) return `${name} runs past the end of the file.`;
  if (!LOAD_REGIONS[cpu].some(({ start, end }) => address >= start && address + size <= end)) {
    return `${name} does not fit in RAM at ${hex(address, 8)}.`;
  }
  if (entry < address || entry >= address + size) {
    return `${name} does not contain its entry point, ${hex(entry, 8)}.`;
  }
  return undefined;
}

export function checkBootable(bytes: Uint8Array): void {
  const rom = openRom(bytes);
  const problem = binaryProblem(rom, "arm9") ?? binaryProblem(rom, "arm7");
  if (problem) throw new TinselError("input", `This is not a DS ROM that can boot. ${problem}`);
}

export function hex(value: number, digits: number): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, "0")}`;
}
