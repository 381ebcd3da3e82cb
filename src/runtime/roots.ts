// What keeps objects alive besides the globals and the stack: blocks from `heap.alloc`, pins,
// static objects and spans of static values.

import { FREE, HEADER_BYTES, ID_MASK, idOf, linkOf, RAW, setId } from "./block";
import { allocate, fix } from "./heap";

/** Being a raw block, it keeps its object alive. */
@unmanaged
export class Root {
  object: usize = 0;
  next: Root | null = null;
}

@unmanaged
export class RootSpan {
  from: usize = 0;
  to: usize = 0;
  next: RootSpan | null = null;
}

export let roots: Root | null = null;
export let rootSpans: RootSpan | null = null;

/** A span's record is ready beforehand: allocating it might collect what the span already holds. */
const FIRST_SPAN: usize = memory.data(offsetof<RootSpan>(), 4);
let spareSpan: usize = 0;

export function addRoot(object: usize): void {
  const root = changetype<Root>(allocateRaw(offsetof<Root>()));
  root.object = object;
  root.next = roots;
  roots = root;
}

export function removeRoot(object: usize): void {
  let root = roots;
  while (root !== null && root.object !== object) root = root.next;
  if (root !== null) root.object = 0;
}

/** Every collection from now on reads these words of static memory as a block of values. */
export function addRootSpan(from: usize, to: usize): void {
  const span = changetype<RootSpan>(spareSpan !== 0 ? spareSpan : FIRST_SPAN);
  span.from = from;
  span.to = to;
  span.next = rootSpans;
  rootSpans = span;
  spareSpan = allocateRaw(offsetof<RootSpan>());
}

export function allocateRaw(size: usize): usize {
  const pointer = allocate(size, RAW);
  fix(pointer - HEADER_BYTES);
  return pointer;
}

/** The block stays in the list of fixed ones until the next collection. */
export function freeRaw(pointer: usize): void {
  const word = idOf(pointer - HEADER_BYTES);
  if ((word & ID_MASK) === RAW) setId(pointer - HEADER_BYTES, linkOf(word) | FREE);
}
