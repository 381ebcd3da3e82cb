// Answers with the bytes that the heap can grow to, after holding and checking 2 MB of arrays.

const PIECES = 32;
const PIECE_BYTES = 64 * 1024;

export function part1(): i32 {
  const pieces: Uint8Array[] = [];
  for (let index = 0; index < PIECES; index++) pieces.push(new Uint8Array(PIECE_BYTES).fill(index));
  for (let index = 0; index < PIECES; index++) assert(pieces[index][PIECE_BYTES - 1] === <u8>index);
  let bytes = PIECES * PIECE_BYTES;
  while (memory.grow(1) >= 0) bytes += PIECE_BYTES;
  return bytes;
}
