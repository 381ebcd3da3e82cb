// Joins parts into a short Latin-1 string in one pass, and hashes it on the way: most such strings
// are made to be keys.

import { NO_HASH, nextHash, storeHash, TEXT_HEAD_BYTES, textLength } from "../layout/text";
import { Text } from "../layout/types";
import {
  HOLE,
  isSmall,
  Kind,
  kindOf,
  newUnclearedBlock,
  setWord,
  tag,
  untag,
} from "../layout/value";

const MAX_SHORT_LENGTH = 48;
/** The most characters that a small integer takes. */
const MAX_DIGITS = 11;
const SCRATCH: usize = memory.data(MAX_SHORT_LENGTH + 2 * MAX_DIGITS + 6, 4);
const ZERO: u32 = 0x30;
const MINUS: u32 = 0x2d;

/** Gives a hole if the result is not such a string, or has fewer than two characters. */
export function joinShort(from: usize, to: usize): Text {
  const limit = SCRATCH + MAX_SHORT_LENGTH;
  let end = SCRATCH;
  let hash: u32 = 0;
  for (; from < to; from += 4) {
    const part = load<usize>(from);
    let source = part + TEXT_HEAD_BYTES;
    let stop: usize;
    if (isSmall(part)) {
      // Its digits are written backwards, a little way ahead.
      stop = end + MAX_DIGITS;
      source = stop;
      let rest = <u32>abs(untag(part));
      for (; rest >= 10; rest /= 10) store<u8>(--source, ZERO + (rest % 10));
      store<u8>(--source, ZERO + rest);
      if (<i32>part < 0) store<u8>(--source, MINUS);
    } else {
      if (kindOf(part) !== Kind.Text) return HOLE;
      stop = source + <usize>textLength(part);
    }
    if (end + (stop - source) > limit) return HOLE;
    for (; source !== stop; source++) {
      const code = <u32>load<u8>(source);
      store<u8>(end++, code);
      hash = nextHash(hash, code);
    }
  }
  const length = end - SCRATCH;
  if (length < 2) return HOLE;
  const text = newUnclearedBlock(Kind.Text, TEXT_HEAD_BYTES + length);
  storeHash(text, (hash << 1) | NO_HASH);
  setWord(text, 1, tag(<i32>length));
  for (let at: usize = 0; at < length; at += 8) {
    store<u64>(text + at, load<u64>(SCRATCH + at), TEXT_HEAD_BYTES);
  }
  return text;
}
