// What the collector does differently for a heap of up to a gigabyte, which only Node gives it.
// The link in a block's id word cannot reach that far, so gray blocks wait on a stack instead.

import { ID_MASK } from "./block";

/** JavaScript's shapes must lie below this: see src/js/layout/wide.ts. */
export const VAST_CEILING: usize = 0x48000000;
const MIN_BUDGET_BYTES: usize = 32 << 20;
const ANY_LINK: u32 = ID_MASK + 1;

let grayEnd: usize = 0;

/** A word for every block that the heap could hold. */
export function grayStackBytes(heapBytes: usize): usize {
  return IS_VAST ? heapBytes >> 1 : 0;
}

export function openGrayStack(address: usize): void {
  grayEnd = address;
}

/** Gives a link that says only that there is a block to pop. */
export function pushGray(block: usize): u32 {
  store<usize>(grayEnd, block);
  grayEnd += 4;
  return ANY_LINK;
}

export function popGray(): usize {
  grayEnd -= 4;
  return load<usize>(grayEnd);
}

export function vastBudgetBytes(alive: usize): usize {
  return MIN_BUDGET_BYTES + 3 * alive;
}
