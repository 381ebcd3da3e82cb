// Finds the DS's main RAM inside a core's own memory. The cores do not export its address.

import { BINARY, HEADER } from "../pack/format.js";

export const MAIN_RAM_START = 0x02000000;
/** Main RAM repeats up to here. */
export const MAIN_RAM_MIRRORS_END = 0x03000000;
export const MAIN_RAM_BYTES = 0x400000;

/** Where in main RAM a boot leaves a copy of the ROM's header. */
const HEADER_COPY = 0x3ffe00;
const CODE_SAMPLE_BYTES = 16;
const KEY_BYTES = 6;

/**
 * Call it before the first frame. Of the header's copies in the heap, the right one has the ARM9's
 * first instructions at the right distance from it.
 */
export function findMainRam(heapBytes: Uint8Array, romBytes: Uint8Array): number | undefined {
  const heap = Buffer.from(heapBytes.buffer, heapBytes.byteOffset, heapBytes.length);
  const rom = Buffer.from(romBytes.buffer, romBytes.byteOffset, romBytes.length);
  const field = (offset: number) => rom.readUInt32LE(HEADER.arm9 + offset);
  const entry = field(BINARY.entry);
  const codeStart = field(BINARY.offset) + entry - field(BINARY.address);
  const codeEnd = field(BINARY.offset) + field(BINARY.size);
  const code = rom.subarray(codeStart, Math.min(codeStart + CODE_SAMPLE_BYTES, codeEnd));
  const header = rom.subarray(0, HEADER.nameTable);
  const holds = (at: number, bytes: Buffer) => bytes.equals(heap.subarray(at, at + bytes.length));
  // The heap is mostly zeros, which a short key with a non-zero first byte skips fastest.
  const keyStart = header.findIndex(Boolean);
  const key = header.subarray(keyStart, keyStart + KEY_BYTES);
  for (let at = heap.indexOf(key, HEADER_COPY); at >= 0; at = heap.indexOf(key, at + 1)) {
    const ram = at - keyStart - HEADER_COPY;
    if (holds(ram + HEADER_COPY, header) && holds(ram + (entry % MAIN_RAM_BYTES), code)) return ram;
  }
  return undefined;
}
