import { List, MinHeap, progress } from "tinsel-ds/puzzle";
import { Box, comparePairs, nextWithin, Pair, Radius } from "./boxes";

/** Pairs that are no longer near enough are cleared out when there are this many times too many. */
const SURPLUS = 8;

/** The `count` nearest pairs, or all if there are fewer, nearest first. */
export function nearestPairs(boxes: StaticArray<Box>, count: i32): List<Pair> {
  const pairs = new List<Pair>();
  // The least squared lengths so far, negated to put the longest of them on top.
  const lengths = new MinHeap<i64, bool>(count);
  const radius = new Radius();
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    let at = nextWithin(boxes, box, radius, index, 1);
    for (; at >= 0; at = nextWithin(boxes, box, radius, at, 1)) {
      const pair = Pair.of(box, boxes[at]);
      pairs.push(pair);
      if (lengths.length < count) lengths.push(-pair.squaredLength, true);
      else lengths.replaceTop(-pair.squaredLength, true);
      if (lengths.length === count) radius.shrinkTo(-lengths.topKey);
      if (pairs.length === SURPLUS * count) keepNearest(pairs, radius, count);
    }
    progress(index, boxes.length);
  }
  keepNearest(pairs, radius, count);
  return pairs;
}

function keepNearest(pairs: List<Pair>, radius: Radius, count: i32): void {
  for (let index = pairs.length - 1; index >= 0; index--) {
    if (pairs[index].squaredLength > radius.squared) pairs.swapRemove(index);
  }
  pairs.sortBy(comparePairs);
  pairs.truncate(count);
}
