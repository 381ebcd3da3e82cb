// Putting elements in and taking them out. A flat array moves whichever side is shorter, so that
// work at its front is as quick as work at its end.

import {
  ArraySlot,
  capacityOf,
  elementAt,
  elementsOf,
  lengthOf,
  placeElements,
  storeLength,
} from "../../layout/array";
import { setSlot, slot } from "../../layout/object";
import { Count, List, Thing } from "../../layout/types";
import { HOLE, Kind, newBlock } from "../../layout/value";
import { resizeArray } from "../arrays";
import { isFlat, setElement, setLength } from "./elements";
import { addressOfElement, moveElements, moveWords } from "./ranges";

/** A shorter array always moves its end. */
const MIN_TWO_ENDED_LENGTH = 32;

function reserveFront(array: List, count: i32): void {
  const old = slot(array, ArraySlot.Store);
  if (old !== HOLE && elementsOf(array) - old >= (<usize>count) << 2) return;
  const length = lengthOf(array);
  const front = count + (length >> 1);
  const capacity = length + (length >> 2);
  const store = newBlock(Kind.Slots, (<usize>(front + capacity)) << 2);
  const first = store + ((<usize>front) << 2);
  moveWords(first, elementsOf(array), length);
  setSlot(array, ArraySlot.Store, store);
  placeElements(array, first, capacity);
}

/** Makes the array start `growth` elements earlier, and takes the first `kept` along. */
function moveFront(array: List, kept: i32, growth: i32): void {
  if (growth > 0) reserveFront(array, growth);
  const old = elementsOf(array);
  const first = old - <usize>(growth << 2);
  moveWords(first, old, kept);
  if (growth < 0) memory.fill(old, 0, first - old);
  placeElements(array, first, capacityOf(array) + growth);
  storeLength(array, lengthOf(array) + growth);
}

/** Puts `items` in the place of `count` elements from `start` on. Gives the new length. */
export function replaceElements(
  object: Thing,
  length: i32,
  start: i32,
  count: i32,
  items: List,
): Count {
  const added = lengthOf(items);
  const growth = added - count;
  const after = length - start - count;
  if (isFlat(object) && length === lengthOf(object)) {
    if (growth !== 0 && start < after && length >= MIN_TWO_ENDED_LENGTH) {
      moveFront(object, start, growth);
    } else if (growth !== 0) {
      if (growth > 0) resizeArray(object, length + growth);
      moveElements(object, start + added, start + count, after, false);
      if (growth < 0) resizeArray(object, length + growth);
    }
    moveWords(addressOfElement(object, start), elementsOf(items), added);
    return length + growth;
  }
  if (growth !== 0) moveElements(object, start + added, start + count, after, growth > 0);
  for (let i = length - 1; i >= length + growth; i--) setElement(object, i, HOLE);
  for (let i = 0; i < added; i++) setElement(object, start + i, elementAt(items, i));
  setLength(object, length + growth);
  return length + growth;
}
