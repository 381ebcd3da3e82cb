// Objects viewed as other types, at any address.

import { below, integer, note, noteBytes, noteText, runTrials } from "./trial";

const SPAN = memory.data(64);

@unmanaged
class Entry {
  half: i16 = 0;
  word: i32 = 0;
  wide: i64 = 0;
}

class Pair {
  first: i32 = 0;
  second: i32 = 0;
}

function overlap(pair: Pair, words: StaticArray<u32>, entry: Entry): void {
  for (let step = 0; step < 4; step++) {
    pair.second = <i32>integer();
    words[1] += step;
    note(pair.second);
    entry.word ^= 0x55;
    note(words[1]);
  }
}

function round(): void {
  const pair = new Pair();
  overlap(pair, changetype<StaticArray<u32>>(pair), changetype<Entry>(pair));

  const entry = changetype<Entry>(SPAN + below(8));
  entry.half = <i16>integer();
  entry.word += <i32>integer();
  entry.wide ^= integer();
  const words = changetype<StaticArray<u32>>(SPAN + below(8));
  unchecked((words[2] += unchecked(words[1])));
  noteBytes(SPAN, 32);

  const text = SPAN + 36 + below(4);
  store<u32>(text - 4, 8);
  store<u64>(text, integer());
  noteText(changetype<string>(text));
  note(changetype<string>(text) < "\u8000");
}

export function part1(input: string): string {
  return runTrials(input, () => round());
}
