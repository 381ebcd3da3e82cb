// Arrays, typed arrays, maps and sets.

import { someText } from "./text";
import { below, float, integer, note, noteBytes, noteText } from "./trial";

const STEPS: i8[] = [-1, 0, 1, -128];
const TALLIES: StaticArray<i64> = [5, 6, 7];
const SHARED: i32[] = [1, 2, 3];
const HOLDER: i32[][] = [SHARED];

function shuffle<T>(list: T[], item: T): T[] {
  const at = below(list.length + 2) - 1;
  switch (below(10)) {
    case 0:
      list.unshift(item);
      return list;
    case 1:
      if (list.length > 1) list.push(list.shift());
      return list;
    case 2:
      return list.concat(list.splice(at, 2)).concat([item]);
    case 3:
      return list.copyWithin(at, below(4)).reverse();
    case 4:
      return list.slice(at - 8).fill(item, 1, 3);
    case 5:
      if (list.length > 0) list[list.length - 1] = list.pop();
      return [list, [item, item]].flat();
    case 6:
      return list.sort();
    default:
      list.push(item);
      note(list.indexOf(item) + list.lastIndexOf(item));
      return list;
  }
}

export function arrays(): void {
  let small: i16[] = [];
  let wide: i64[] = [];
  let texts: string[] = [];
  for (let step = 0; step < 24; step++) {
    small = shuffle(small, <i16>integer());
    wide = shuffle(wide, integer());
    texts = shuffle(texts, below(50).toString());
  }
  noteText(small.filter((value) => value % 3 !== 0).join());
  note(wide.reduce<i64>((sum, value) => sum * 31 + value, 0));
  noteText(texts.map<string>((text) => text + someText()).join());
  noteText(StaticArray.fromArray(texts).slice<StaticArray<string>>(1).reverse().join());

  // Literals that are only read become constants, and those that are written must not.
  TALLIES[below(3)] += STEPS[below(4)];
  HOLDER[0][below(3)]++;
  note(TALLIES[below(3)] + SHARED[below(3)] + STEPS.length);
}

export function typedArrays(): void {
  const bytes = new Uint8Array(20 + below(40));
  for (let index = 0; index < bytes.length; index++) bytes[index] = <u8>integer();
  const part = bytes.subarray(below(9), -1 - below(9));
  part.reverse();
  part.copyWithin(below(5), below(5));
  part.subarray(below(3), 7).sort();
  const halves = new Int16Array(bytes.length + 3);
  halves.set(part, below(3));
  halves.subarray(1 + below(3)).reverse();
  halves.fill(<i16>integer(), below(9), below(16));
  const kept = halves.filter((value) => (value & 1) === 0).map((value) => value * 300);
  const reals = new Float64Array(below(20));
  for (let index = 0; index < reals.length; index++) reals[index] = float();
  reals.sort().forEach((value) => {
    note(value);
  });
  noteBytes(bytes.dataStart, bytes.length);
  noteText(kept.slice(1).join());

  const view = new DataView(bytes.buffer, below(4), 16);
  const little = below(2) === 0;
  view.setInt64(below(8), integer(), little);
  note(bytes[5]);
  view.setUint16(below(8), <u16>integer(), little);
  bytes[6] = 9;
  view.setInt32(below(8), <i32>integer(), little);
  note(view.getUint64(below(8), little) + view.getInt16(below(8)) + view.getUint32(below(8)));
  note(view.getFloat32(below(8), little));
}

export function maps(): void {
  const byText = new Map<string, i32[]>();
  const byNumber = new Map<i64, string>();
  const seen = new Set<u8>();
  for (let step = 0; step < 40; step++) {
    const key = "key".repeat(below(5)) + below(6).toString();
    if (!byText.has(key)) byText.set(key, []);
    byText.get(key).push(step);
    byNumber.set((<i64>below(30)) << 30, key);
    seen.add(<u8>below(40));
    note(byNumber.delete((<i64>below(30)) << 30));
    note(seen.delete(<u8>below(40)));
    if (below(8) === 0) byText.delete(key);
    if (below(60) === 0) byNumber.clear();
  }
  noteText(byText.keys().join() + byText.values().flat().join());
  noteText(byNumber.values().join() + seen.values().join());
}
