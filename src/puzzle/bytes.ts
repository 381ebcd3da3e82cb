// Searches memory a word at a time.

const LOW_BITS: u32 = 0x01010101;
const HIGH_BITS: u32 = 0x80808080;

/** The address of the first `byte` from `from` up to `to`, or else `to`. */
export function findByte(from: usize, to: usize, byte: u8): usize {
  let at = from;
  for (; (at & 3) !== 0 && at < to; at++) if (load<u8>(at) === byte) return at;
  const repeated = LOW_BITS * byte;
  for (; at + 8 <= to; at += 8) {
    const zeros = zeroBytes(load<u32>(at) ^ repeated) | zeroBytes(load<u32>(at, 4) ^ repeated);
    if ((zeros & HIGH_BITS) !== 0) break;
  }
  while (at < to && load<u8>(at) !== byte) at++;
  return at;
}

/** Has one of `HIGH_BITS` just if the word has a byte that is 0. */
function zeroBytes(word: u32): u32 {
  return (word - LOW_BITS) & ~word;
}
