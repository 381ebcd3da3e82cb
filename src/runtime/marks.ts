// A mark for every 8 bytes of heap, set where a living block starts. The bits lie above the heap
// for one collection. A table is named by its origin: where the marks of address 0 would be.

/** A word of marks stands for 256 bytes. */
export const MARKED_BITS: usize = 8;

export function markTableBytes(heapBytes: usize): usize {
  return ((heapBytes >> MARKED_BITS) + 2) << 2;
}

/** Clears a table at `top` for the heap below it. Returns its origin. */
export function openMarks(start: usize, top: usize): usize {
  memory.fill(top, 0, markTableBytes(top - start));
  return top - ((start >> MARKED_BITS) << 2);
}

export function markWordOf(marks: usize, block: usize): usize {
  return marks + ((block >> MARKED_BITS) << 2);
}

export function isMarked(marks: usize, block: usize): bool {
  return (load<u32>(markWordOf(marks, block)) & (1 << (<u32>block >> 3))) !== 0;
}

/** Returns false if the block had its mark already. */
export function mark(marks: usize, block: usize): bool {
  if (isMarked(marks, block)) return false;
  const word = markWordOf(marks, block);
  store<u32>(word, load<u32>(word) | (1 << (<u32>block >> 3)));
  return true;
}
