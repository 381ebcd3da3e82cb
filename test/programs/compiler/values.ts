// Blocks that are not classes: leaves, blocks of values, and a span of static values. The input is
// a task and a number.

import { FIRST_LEAF_ID, FIRST_VALUES_ID } from "tinsel-ds/runtime/block";
import { allocateUncleared, heapBytesInUse } from "tinsel-ds/runtime/heap";
import { addRootSpan } from "tinsel-ds/runtime/roots";

const SLOTS = 8;
const SPAN = memory.data(SLOTS * 4, 4);

function leaf(content: usize): usize {
  const block = allocateUncleared(4, FIRST_LEAF_ID + 63);
  store<usize>(block, content);
  return block;
}

/** A small integer, a leaf, an AssemblyScript object, and the next cell. */
function cell(value: i32, next: usize): usize {
  const boxed = leaf(value);
  const list = [value.toString()];
  const block = allocateUncleared(16, FIRST_VALUES_ID + (value & 63));
  store<usize>(block, boxed | 1);
  store<usize>(block, boxed, 4);
  store<usize>(block, changetype<usize>(list), 8);
  store<usize>(block, next, 12);
  return block;
}

function chains(length: i32): i32 {
  addRootSpan(SPAN, SPAN + 16);
  addRootSpan(SPAN + 16, SPAN + SLOTS * 4);
  for (let value = 1; value <= length; value++) {
    const slot = SPAN + (value % SLOTS) * 4;
    store<usize>(slot, cell(value, load<usize>(slot)));
    cell(-1, 0);
  }
  let total = 0;
  for (let slot = 0; slot < SLOTS; slot++) {
    for (let at = load<usize>(SPAN + slot * 4); at !== 0; at = load<usize>(at, 12)) {
      const value = load<i32>(load<usize>(at, 4));
      assert(changetype<string[]>(load<usize>(at, 8))[0] === value.toString());
      total += value;
    }
  }
  return total;
}

/** Only leaves and tagged words point to the blocks of 1 KB. Returns the kilobytes that survive. */
function skipped(count: i32): i32 {
  addRootSpan(SPAN, SPAN + 4);
  for (let index = 0; index < count; index++) {
    const large = allocateUncleared(1024, FIRST_LEAF_ID);
    const pointer = leaf(large);
    const block = allocateUncleared(12, FIRST_VALUES_ID);
    store<usize>(block, large + 1 + (index % 3));
    store<usize>(block, pointer, 4);
    store<usize>(block, load<usize>(SPAN), 8);
    store<usize>(SPAN, block);
  }
  __collect();
  return <i32>(heapBytesInUse() >> 10);
}

export function part1(input: string): i32 {
  const size = i32.parse(input.split(" ")[1]);
  return input.startsWith("chains") ? chains(size) : skipped(size);
}
