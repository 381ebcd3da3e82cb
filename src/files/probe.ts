// Whether card reads reach this ROM. A flashcart's loader copies the two binaries to RAM and then
// serves other data or none, so the marker that follows the allocation table is read first.

import { read32 } from "../runtime/native";
import { HEADER_COPY, readCard } from "./card";

const HEADER_NAME_TABLE: usize = 0x40;
const HEADER_ALLOCATION_TABLE: usize = 0x48;
const HEADER_ALLOCATION_BYTES: usize = 0x4c;

/** A card redirects reads below this offset. */
const FIRST_READABLE: u32 = 0x8000;

/** "NitroFS!" */
const MARKER: u64 = 0x2153_466f_7274_694e;
const FOUND = memory.data(8, 8);

export const NO_CARD_READS: string =
  "This loader does not serve card reads, so files are unavailable";

let probed = false;
let available = false;

/** Whether files can be read here. Where they cannot, it says so within a tenth of a second. */
export function filesAvailable(): bool {
  if (!probed) {
    probed = true;
    const marker = allocationTable() + read32(HEADER_COPY + HEADER_ALLOCATION_BYTES);
    available =
      min(nameTable(), marker) >= FIRST_READABLE &&
      readCard(FOUND, marker, 8) &&
      load<u64>(FOUND) === MARKER;
  }
  return available;
}

/** Copies bytes of the ROM file to RAM, or stops the program with the reason why it cannot. */
export function readRom(target: usize, offset: u32, length: u32): void {
  if (!filesAvailable()) throw new Error(NO_CARD_READS);
  if (!readCard(target, offset, length)) throw new Error("The card has stopped answering");
}

/** Offsets in the ROM file. */
export function nameTable(): u32 {
  return read32(HEADER_COPY + HEADER_NAME_TABLE);
}

export function allocationTable(): u32 {
  return read32(HEADER_COPY + HEADER_ALLOCATION_TABLE);
}
