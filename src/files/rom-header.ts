// Where things lie in the ROM's file, and the marker by which that file is known.

import { read32 } from "../runtime/native";

/** Where the loader leaves the ROM's header, which a card itself no longer serves. */
export const HEADER_COPY: usize = 0x02fffe00;
const HEADER_NAME_TABLE: usize = 0x40;
const HEADER_ALLOCATION_TABLE: usize = 0x48;
const HEADER_ALLOCATION_BYTES: usize = 0x4c;
const HEADER_USED_BYTES: usize = 0x80;

/** The marker is "NitroFS!" and then the build's id. */
export const MARKER_BYTES: u32 = 16;
const MARKER_TEXT: u64 = 0x2153_466f_7274_694e;
/** Where to read a marker to. */
export const MARKER = memory.data(MARKER_BYTES, 8);

export function nameTable(): u32 {
  return read32(HEADER_COPY + HEADER_NAME_TABLE);
}

export function allocationTable(): u32 {
  return read32(HEADER_COPY + HEADER_ALLOCATION_TABLE);
}

export function markerOffset(): u32 {
  return allocationTable() + read32(HEADER_COPY + HEADER_ALLOCATION_BYTES);
}

export function romBytes(): u32 {
  return read32(HEADER_COPY + HEADER_USED_BYTES);
}

/** Whether `MARKER` holds that of the build that is running. */
export function isOwnMarker(): bool {
  return (
    load<u64>(MARKER) === MARKER_TEXT &&
    load<u32>(MARKER, 8) === read32(BUILD_ID_ADDRESS) &&
    load<u32>(MARKER, 12) === read32(BUILD_ID_ADDRESS + 4)
  );
}
