/** The bytes that test/programs/drivers/sd.ts writes. */
export function pattern(length, seed = 0) {
  return Buffer.alloc(length).map((_, at) => Math.imul(at + seed, 2654435761) >>> 24);
}

/** That program's reply when it reads these bytes. */
export function digest(bytes) {
  const hash = bytes.reduce((state, byte) => Math.imul(state ^ byte, 0x01000193), 0x811c9dc5);
  return `${bytes.length} ${hash >>> 0}`;
}
