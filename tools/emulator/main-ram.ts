// Finds the DS's main RAM inside a core's own memory. The cores do not export its address.
// It uses nothing of Node's, so the page of `tinsel play` runs it too.

import { BINARY, HEADER } from "../toolchain/pack/format.js";

export const MAIN_RAM_START = 0x02000000;
/** Main RAM repeats up to here. */
export const MAIN_RAM_MIRRORS_END = 0x03000000;
export const MAIN_RAM_BYTES = 0x400000;

/** Where in main RAM a boot leaves a copy of the ROM's header. */
const HEADER_COPY = 0x3ffe00;
const CODE_SAMPLE_BYTES = 16;

/**
 * Call it before the first frame. Of the header's copies in the heap, the right one has the ARM9's
 * first instructions at the right distance from it.
 */
export function findMainRam(heap: Uint8Array, rom: Uint8Array): number | undefined {
  const fields = new DataView(rom.buffer, rom.byteOffset, rom.length);
  const field = (offset: number) => fields.getUint32(HEADER.arm9 + offset, true);
  const entry = field(BINARY.entry);
  const codeStart = field(BINARY.offset) + entry - field(BINARY.address);
  const codeEnd = field(BINARY.offset) + field(BINARY.size);
  const code = rom.subarray(codeStart, Math.min(codeStart + CODE_SAMPLE_BYTES, codeEnd));
  const header = rom.subarray(0, HEADER.nameTable);
  const holds = (at: number, bytes: Uint8Array) =>
    bytes.every((byte, index) => heap[at + index] === byte);
  // The heap is mostly zeros, which a search for another byte skips fastest.
  const keyStart = header.findIndex(Boolean);
  const key = header[keyStart];
  for (let at = heap.indexOf(key, HEADER_COPY); at >= 0; at = heap.indexOf(key, at + 1)) {
    const ram = at - keyStart - HEADER_COPY;
    if (holds(ram + HEADER_COPY, header) && holds(ram + (entry % MAIN_RAM_BYTES), code)) return ram;
  }
  return undefined;
}
