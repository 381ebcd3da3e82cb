// Typed arrays of different types over one buffer.

import { below, integer, note, runTrials } from "./trial";

function overlap(words: Int32Array, others: Uint32Array, bytes: Uint8Array): void {
  for (let step = 0; step < 4; step++) {
    words[1] = <i32>integer();
    others[0] += step;
    bytes[2] ^= 0x55;
    note(words[1] + others[0] + bytes[3]);
  }
}

export function part1(input: string): string {
  return runTrials(input, () => {
    const words = new Int32Array(4);
    overlap(words, Uint32Array.wrap(words.buffer, below(2) * 4), Uint8Array.wrap(words.buffer, 3));
  });
}
