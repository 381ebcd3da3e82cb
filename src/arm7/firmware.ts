// The user's settings, from the firmware flash: the copy in RAM depends on the loader.

import { Chip, exchange, NO_REPLY } from "./spi";

const READ_COMMAND = 3;
/** The halfword here, times 8, is the address of the settings' two copies. */
const SETTINGS_POINTER = 0x20;
const COPY_SPACING = 0x100;

// Offsets within a copy. The CRC covers what comes before the counter.
const COUNTER = 0x70;
const CRC = 0x72;
const COPY_BYTES = 0x74;
const COUNTER_MASK = 0x7f;

const CRC_START = 0xffff;
const CRC_POLYNOMIAL = 0xa001;

const FIRST_COPY = memory.data(COPY_BYTES, 4);
const SECOND_COPY = memory.data(COPY_BYTES, 4);

/** The address in RAM of the newer intact copy of the settings, or 0 if neither is intact. */
export function readUserSettings(): usize {
  if (!readFlash(FIRST_COPY, SETTINGS_POINTER, 2)) return 0;
  const address = <i32>load<u16>(FIRST_COPY) * 8;
  const firstIntact = readCopy(FIRST_COPY, address);
  const secondIntact = readCopy(SECOND_COPY, address + COPY_SPACING);
  if (!secondIntact) return firstIntact ? FIRST_COPY : 0;
  if (!firstIntact) return SECOND_COPY;
  const lead = <i32>load<u16>(SECOND_COPY, COUNTER) - <i32>load<u16>(FIRST_COPY, COUNTER);
  return (lead & COUNTER_MASK) === 1 ? SECOND_COPY : FIRST_COPY;
}

function readCopy(target: usize, address: i32): bool {
  if (!readFlash(target, address, COPY_BYTES)) return false;
  return crc16(target, COUNTER) === <i32>load<u16>(target, CRC);
}

function readFlash(target: usize, address: i32, length: i32): bool {
  if (exchange(Chip.Firmware, READ_COMMAND) === NO_REPLY) return false;
  for (let shift = 16; shift >= 0; shift -= 8) exchange(Chip.Firmware, address >> shift);
  for (let index = 0; index < length; index++) {
    const byte = exchange(Chip.Firmware, 0, index === length - 1);
    if (byte === NO_REPLY) return false;
    store<u8>(target + index, byte);
  }
  return true;
}

function crc16(bytes: usize, length: i32): i32 {
  let crc = CRC_START;
  for (let index = 0; index < length; index++) {
    crc ^= load<u8>(bytes + index);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc & 1) * CRC_POLYNOMIAL);
  }
  return crc;
}
