// A stable merge sort that spends moves to save comparisons, since each is a call. It only ever asks
// whether a later element goes before an earlier one, as V8 does, and sorts a short array by V8's
// very questions. So a comparator that is careless about ties, or knows only some pairs, agrees.

import { elementsOf, heldElement, lengthOf } from "../../layout/array";
import { invoke } from "../../layout/call";
import { List, Thing, Value } from "../../layout/types";
import { HOLE, isSmall, Kind, newBlock, setWord, UNDEFINED, word } from "../../layout/value";
import { compareNumbers } from "../arithmetic";
import { newArray } from "../arrays";
import { toNumber, toText } from "../conversion";
import { compareTexts } from "../text";
import { findElement, isFlat, setElement } from "./elements";
import { moveWords, reverseWords } from "./ranges";

/** A range of fewer bytes is sorted by insertion, and so is a shorter tail after a sorted range. */
const MERGED_BYTES: usize = 64 << 2;
const MERGED_TAIL_BYTES: usize = 16 << 2;

function precedesAsText(later: Value, earlier: Value): bool {
  const text = toText(later);
  return compareTexts(text, toText(earlier)) < 0;
}

function precedes(later: Value, earlier: Value, comparator: Value): bool {
  if (comparator === UNDEFINED) return precedesAsText(later, earlier);
  const order = invoke(comparator, UNDEFINED, 2, later, earlier, UNDEFINED);
  return isSmall(order) ? <i32>order < 0 : compareNumbers(toNumber(order), 0) < 0;
}

/** Gives the end of the sorted range at `from`, having turned it round if it ran downwards. */
function leadingRun(from: usize, to: usize, comparator: Value): usize {
  if (to - from < 8) return to;
  const isFalling = precedes(word(from, 1), word(from, 0), comparator);
  let end = from + 8;
  while (end < to && precedes(word(end, 0), word(end, -1), comparator) === isFalling) end += 4;
  if (isFalling) reverseWords(from, end);
  return end;
}

function insertEach(from: usize, sorted: usize, to: usize, comparator: Value): void {
  for (; sorted < to; sorted += 4) {
    const element = word(sorted, 0);
    let low = from;
    let high = sorted;
    while (low < high) {
      const middle = low + (((high - low) >> 3) << 2);
      if (precedes(element, word(middle, 0), comparator)) high = middle;
      else low = middle + 4;
    }
    moveWords(low + 4, low, <i32>((sorted - low) >> 2));
    setWord(low, 0, element);
  }
}

/** Sets the second range aside, which is never much the longer, and fills from the top. */
function merge(from: usize, middle: usize, to: usize, comparator: Value, aside: usize): void {
  memory.copy(aside, middle, to - middle);
  let left = middle;
  let right = aside + (to - middle);
  while (left > from && right > aside) {
    const earlier = word(left, -1);
    const later = word(right, -1);
    to -= 4;
    if (precedes(later, earlier, comparator)) {
      setWord(to, 0, earlier);
      left -= 4;
    } else {
      setWord(to, 0, later);
      right -= 4;
    }
  }
  memory.copy(from, aside, right - aside);
}

/** The range is in order up to `sorted`. `aside` has room for half of it. */
function sortRange(from: usize, sorted: usize, to: usize, comparator: Value, aside: usize): void {
  if (to - from < MERGED_BYTES || to - sorted < MERGED_TAIL_BYTES) {
    insertEach(from, sorted, to, comparator);
    return;
  }
  const middle = max(sorted, to - (((to - from) >> 3) << 2));
  sortRange(from, sorted, middle, comparator, aside);
  sortRange(middle, leadingRun(middle, to, comparator), to, comparator, aside);
  merge(from, middle, to, comparator, aside);
}

/**
 * A new array of the elements in order, with undefined after the others, and holes last.
 * `comparator` is a function or undefined.
 */
export function sortedElements(source: Thing, length: i32, comparator: Value): List {
  const result = newArray(length, 0);
  const row = elementsOf(result);
  let count = 0;
  let undefinedCount = 0;
  for (let index = 0; index < length; index++) {
    let element = heldElement(source, index);
    if (element === HOLE) element = findElement(source, index);
    if (element === UNDEFINED) undefinedCount++;
    else if (element !== HOLE) setWord(row, count++, element);
  }
  const bytes = (<usize>count) << 2;
  const sorted = leadingRun(row, row + bytes, comparator);
  const needsRoom = bytes >= MERGED_BYTES && row + bytes - sorted >= MERGED_TAIL_BYTES;
  const aside = needsRoom ? newBlock(Kind.Slots, bytes >> 1) : 0;
  sortRange(row, sorted, row + bytes, comparator, aside);
  for (; undefinedCount > 0; undefinedCount--) setWord(row, count++, UNDEFINED);
  return result;
}

export function sortElements(object: Thing, length: i32, comparator: Value): Thing {
  const row = elementsOf(sortedElements(object, length, comparator));
  if (isFlat(object) && length <= lengthOf(object)) moveWords(elementsOf(object), row, length);
  else for (let index = 0; index < length; index++) setElement(object, index, word(row, index));
  return object;
}
