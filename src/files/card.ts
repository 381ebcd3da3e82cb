// Reading the ROM file through the card bus, a 512-byte block at a time. Every wait is bounded.

import { read16, read32, write8, write16, write32 } from "../runtime/native";
import { HEADER_COPY } from "./rom-header";

const EXMEMCNT: usize = 0x04000204;
const CARD_BELONGS_TO_ARM7: u32 = 1 << 11;

const AUXSPICNT: usize = 0x040001a0;
const SLOT_ENABLE: u32 = 1 << 15;

const ROMCTRL: usize = 0x040001a4;
const WORD_READY: u32 = 1 << 23;
const BLOCK_SIZE_MASK: u32 = 7 << 24;
const BLOCK_OF_512: u32 = 1 << 24;
const RELEASE_RESET: u32 = 1 << 29;
const WRITE_TO_CARD: u32 = 1 << 30;
const BUSY: u32 = 1 << 31;

/** Eight bytes: the command, a big-endian address, and zeros. */
const CARD_COMMAND: usize = 0x040001a8;
const READ_DATA: u32 = 0xb7;
const CARD_DATA: usize = 0x04100010;

const HEADER_CARD_TIMING: usize = 0x60;

/** Tens of milliseconds. The longest delay that a header can ask for is 2 ms. */
const MAX_POLLS = 200_000;

const BLOCK_BYTES: u32 = 512;
const NO_BLOCK: u32 = 1;

/** The block read last, for the many small reads of the file tables. */
const BUFFER = memory.data(BLOCK_BYTES, 4);
let buffered: u32 = NO_BLOCK;

/** Copies bytes of the ROM file to RAM. Returns false if the card stops answering. */
export function readCard(target: usize, offset: u32, length: u32): bool {
  while (length > 0) {
    const skip = offset & (BLOCK_BYTES - 1);
    const count = min(length, BLOCK_BYTES - skip);
    if (count === BLOCK_BYTES && (target & 3) === 0) {
      if (!readBlock(target, offset)) return false;
    } else {
      if (!fillBuffer(offset - skip)) return false;
      memory.copy(target, BUFFER + skip, count);
    }
    target += count;
    offset += count;
    length -= count;
  }
  return true;
}

function fillBuffer(block: u32): bool {
  if (buffered !== block) buffered = readBlock(BUFFER, block) ? block : NO_BLOCK;
  return buffered === block;
}

function readBlock(target: usize, block: u32): bool {
  write16(EXMEMCNT, read16(EXMEMCNT) & ~CARD_BELONGS_TO_ARM7);
  write16(AUXSPICNT, SLOT_ENABLE);
  if (!finishTransfer()) return false;

  write8(CARD_COMMAND, READ_DATA);
  for (let index: u32 = 0; index < 7; index++) {
    write8(CARD_COMMAND + 1 + index, index < 4 ? (block >> (24 - 8 * index)) & 0xff : 0);
  }
  const timing = read32(HEADER_COPY + HEADER_CARD_TIMING) & ~(BLOCK_SIZE_MASK | WRITE_TO_CARD);
  write32(ROMCTRL, timing | BUSY | RELEASE_RESET | BLOCK_OF_512);

  for (const end = target + BLOCK_BYTES; target < end; target += 4) {
    if (!waitForWord()) return false;
    write32(target, read32(CARD_DATA));
  }
  return finishTransfer();
}

function waitForWord(): bool {
  for (let polls = 0; polls < MAX_POLLS; polls++) {
    if ((read32(ROMCTRL) & WORD_READY) !== 0) return true;
  }
  return false;
}

/** A transfer that a loader or a cancelled run gave up on ends only once its words are taken. */
function finishTransfer(): bool {
  for (let polls = 0; polls < MAX_POLLS; polls++) {
    const status = read32(ROMCTRL);
    if ((status & BUSY) === 0) return true;
    if ((status & WORD_READY) !== 0) read32(CARD_DATA);
  }
  return false;
}
