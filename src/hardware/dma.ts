// Copies and fills by DMA. Interrupts wait meanwhile, so a handler may use these functions too.

import { flushDataCache, runDma, write32 } from "../runtime/native";
import { disableInterrupts, restoreInterrupts } from "./interrupts";

const DMA3: usize = 0x040000d4;
const DMA3_FILL: usize = 0x040000ec;

const SOURCE_FIXED: u32 = 2 << 23;
const WHOLE_WORDS: u32 = 1 << 26;
const ENABLE: u32 = 1 << 31;

/** DMA sees neither TCM, and what lies beneath the DTCM belongs to the loader. */
const MAIN_RAM_START: usize = 0x02000000;
const MAIN_RAM_END: usize = DTCM_ADDRESS;
const VIDEO_START: usize = 0x05000000;
const VIDEO_END: usize = 0x08000000;
const MAX_BYTES: usize = 4 << 20;

/** Copies `bytes` bytes and waits. All three are multiples of 4; the ranges do not overlap. */
export function dmaCopy(target: usize, source: usize, bytes: usize): void {
  if (bytes === 0) return;
  checkRange(target, bytes);
  checkRange(source, bytes);
  if (target < source + bytes && source < target + bytes) {
    throw new Error("DMA cannot copy between ranges that overlap");
  }
  // DMA bypasses the cache: the source must be in RAM, and no old line may land on the target.
  flushIfCached(min(source, target));
  uncachedCopy(target, source, bytes);
  // Reading a neighbour of the target meanwhile may have cached a line that the two share.
  flushIfCached(target);
}

/** Repeats a 32-bit word over `bytes` bytes and waits. `target` and `bytes` are multiples of 4. */
export function dmaFill(target: usize, word: u32, bytes: usize): void {
  if (bytes === 0) return;
  checkRange(target, bytes);
  flushIfCached(target);
  uncachedFill(target, word, bytes);
  flushIfCached(target);
}

/** `dmaCopy` without its checks and its care of the cache: for at least a word of video memory. */
export function uncachedCopy(target: usize, source: usize, bytes: usize): void {
  const interrupts = disableInterrupts();
  runDma(DMA3, source, target, ENABLE | WHOLE_WORDS | <u32>(bytes >> 2));
  restoreInterrupts(interrupts);
}

/** The same for `dmaFill`. */
export function uncachedFill(target: usize, word: u32, bytes: usize): void {
  const interrupts = disableInterrupts();
  write32(DMA3_FILL, word);
  runDma(DMA3, DMA3_FILL, target, ENABLE | WHOLE_WORDS | SOURCE_FIXED | <u32>(bytes >> 2));
  restoreInterrupts(interrupts);
}

function flushIfCached(address: usize): void {
  if (address < MAIN_RAM_END) flushDataCache();
}

function checkRange(address: usize, bytes: usize): void {
  if (((address | bytes) & 3) !== 0) {
    throw new Error("DMA needs addresses and a length that are multiples of 4");
  }
  const inRam = address < VIDEO_START;
  const start = inRam ? MAIN_RAM_START : VIDEO_START;
  const end = inRam ? MAIN_RAM_END : VIDEO_END;
  if (bytes > MAX_BYTES || address < start || address > end - bytes) {
    throw new Error("DMA reaches only main RAM and video memory, 4 MB at a time");
  }
}
