const POLYNOMIAL = 0xa001;
const INITIAL = 0xffff;

/** The CRC-16 of the DS's BIOS, which guards the header, the secure area and the banner. */
export function crc16(bytes: Uint8Array): number {
  let crc = INITIAL;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ POLYNOMIAL : crc >>> 1;
  }
  return crc;
}
