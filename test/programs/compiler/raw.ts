// Raw loads and stores at any alignment, bulk memory, and memory that the program manages itself.

import { below, integer, note, noteBytes } from "./trial";

const SPAN = 160;
const PAGE_BYTES = 0x10000;
const STATIC_SPAN = memory.data(SPAN);
const blocks = new StaticArray<usize>(6);
let pagesLeft = 3;

function scribble(address: usize, length: i32): void {
  for (let index = 0; index < length; index++) store<u8>(address + index, <u8>below(256));
}

function poke(base: usize): void {
  store<u16>(base + below(16), <u16>integer());
  store<i32>(base + below(16), <i32>integer(), 3);
  store<i64>(base + below(16), integer());
  store<f32>(base + below(16), <f32>below(1000));
  i64.store32(base + below(16), integer(), 1);
  note(load<u64>(base + below(16), 5));
  note(load<f64>(base + below(16)));
  // A conversion wraps each of these, and takes the line that the load would have had.
  const widened: i64 = load<i32>(base + below(16));
  const half: f64 = load<i16>(base + below(16));
  const inlined: i64 = load<u32>(<usize>Math.floor(<f64>(base + below(16))));
  note(widened + <i64>half + inlined);
}

export function misaligned(): void {
  const words = new StaticArray<i32>(8);
  const before = words[1];
  poke(changetype<usize>(words));
  note(before + words[1] + words[2]);
  poke(STATIC_SPAN);
  noteBytes(STATIC_SPAN, 32);
}

/** One round tries every pair of alignments, forwards and backwards, at a random length. */
export function bulk(): void {
  scribble(STATIC_SPAN, SPAN);
  for (let pair = 0; pair < 16; pair++) {
    const target = STATIC_SPAN + (pair & 3) + below(6) * 4;
    const source = STATIC_SPAN + (pair >> 2) + below(6) * 4;
    const length = below(2) === 0 ? below(8) : below(SPAN - 24);
    memory.copy(target, source, length);
    note(memory.compare(target, source, length));
    memory.copy(source + 1, target, 12);
    for (let at = 0; at < SPAN; at += 4) note(load<u32>(STATIC_SPAN + at));
  }
  for (let offset = 0; offset < 4; offset++) {
    memory.fill(STATIC_SPAN + offset, <u8>below(256), below(2) === 0 ? below(8) : below(SPAN - 4));
    for (let at = 0; at < SPAN; at += 4) note(load<u32>(STATIC_SPAN + at));
  }
}

export function ownMemory(): void {
  const slot = below(blocks.length);
  const size = 1 + below(200);
  const old = blocks[slot];
  const oldSize = old === 0 ? 0 : <i32>load<u8>(old);
  noteBytes(old, oldSize);
  if (old !== 0 && below(2) === 0) {
    blocks[slot] = heap.realloc(old, size);
    noteBytes(blocks[slot], min(size, oldSize));
  } else {
    heap.free(old);
    blocks[slot] = heap.alloc(size);
  }
  scribble(blocks[slot], size);
  store<u8>(blocks[slot], size);
  if (pagesLeft > 0 && below(8) === 0) growOwnPage();
}

/** The heap must go on beyond the page, and leave it alone. */
function growOwnPage(): void {
  pagesLeft--;
  const page = memory.grow(1);
  note(memory.size() - page);
  const address = <usize>page * PAGE_BYTES;
  noteBytes(address, 16);
  scribble(address, 16);
  scribble(address + PAGE_BYTES - 16, 16);
  note(new Uint8Array(PAGE_BYTES + 8).fill(7)[PAGE_BYTES]);
  __collect();
  noteBytes(address, 16);
  noteBytes(address + PAGE_BYTES - 16, 16);
}
