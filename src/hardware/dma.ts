// Copies and fills by DMA. Interrupts wait meanwhile, so a handler may use these functions too.

import { flushDataCache, runDma, write32 } from "../runtime/native";
import { disableInterrupts, restoreInterrupts } from "./interrupts";

const DMA3: usize = 0x040000d4;
const DMA3_FILL: usize = 0x040000ec;

const SOURCE_FIXED: u32 = 2 << 23;
const WHOLE_WORDS: u32 = 1 << 26;
const ENABLE: u32 = 1 << 31;

/** DMA reaches main RAM, the registers and video memory. It sees neither TCM. */
const MAIN_RAM_START: usize = 0x02000000;
const MAIN_RAM_END: usize = 0x03000000;
const VIDEO_MEMORY_END: usize = 0x08000000;
const MAX_BYTES: usize = 4 << 20;

/** Copies `bytes` bytes and waits. All three are multiples of 4; the ranges do not overlap. */
export function dmaCopy(target: usize, source: usize, bytes: usize): void {
  if (bytes === 0) return;
  checkRange(target, bytes);
  checkRange(source, bytes);
  if (target < source + bytes && source < target + bytes) {
    throw new Error("DMA cannot copy between ranges that overlap");
  }
  const interrupts = disableInterrupts();
  transfer(target, source, <u32>(bytes >> 2));
  restoreInterrupts(interrupts);
}

/** Repeats a 32-bit word over `bytes` bytes and waits. `target` and `bytes` are multiples of 4. */
export function dmaFill(target: usize, word: u32, bytes: usize): void {
  if (bytes === 0) return;
  checkRange(target, bytes);
  const interrupts = disableInterrupts();
  write32(DMA3_FILL, word);
  transfer(target, DMA3_FILL, SOURCE_FIXED | <u32>(bytes >> 2));
  restoreInterrupts(interrupts);
}

function transfer(target: usize, source: usize, control: u32): void {
  // DMA bypasses the cache: the source must be in RAM, and no old line may land on the target.
  if (isCached(source) || isCached(target)) flushDataCache();
  runDma(DMA3, source, target, ENABLE | WHOLE_WORDS | control);
  // Reading a neighbour of the target since then may have cached a line that the two share.
  if (isCached(target)) flushDataCache();
}

function isCached(address: usize): bool {
  return address < MAIN_RAM_END;
}

function checkRange(address: usize, bytes: usize): void {
  if (((address | bytes) & 3) !== 0) {
    throw new Error("DMA needs addresses and a length that are multiples of 4");
  }
  if (bytes > MAX_BYTES || address < MAIN_RAM_START || address > VIDEO_MEMORY_END - bytes) {
    throw new Error("DMA reaches only main RAM and video memory, 4 MB at a time");
  }
}
