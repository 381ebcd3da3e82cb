// tools/toolchain/build/archive.ts works out the same two.

const POLYNOMIAL: u32 = 0xedb88320;
const TABLE = memory.data(256 * 4, 4);

/** The CRC-32 of zip and PNG. `crc` is that of the bytes before these. */
export function crc32(address: usize, length: u32, crc: u32 = 0): u32 {
  if (load<u32>(TABLE, 4) === 0) fillTable();
  crc = ~crc;
  for (const end = address + length; address < end; address++) {
    crc = load<u32>(TABLE + (((crc ^ load<u8>(address)) & 0xff) << 2)) ^ (crc >> 8);
  }
  return ~crc;
}

function fillTable(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc & 1) * POLYNOMIAL);
    store<u32>(TABLE + (byte << 2), crc);
  }
}

/** A quicker one, a whole word at a step, for an overlay. */
export function wordSum(address: usize, length: u32): u32 {
  let sum: u32 = 0;
  for (const end = address + (length & ~3); address < end; address += 4) {
    sum = rotl<u32>(sum, 7) + load<u32>(address);
  }
  return sum;
}
