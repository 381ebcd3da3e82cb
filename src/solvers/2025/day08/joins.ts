// The searches take the boxes in order of x, and look from a box along that order only until x
// alone puts the rest too far away.

import { List, MinHeap, progress, UnionFind } from "tinsel-ds/puzzle";
import { Box, comparePairs, Pair, Radius, squaredDistance } from "./boxes";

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

/**
 * The pairs that would merge `groups` into one if pairs went on being joined nearest first, in no
 * order. By Boruvka's rule, the nearest pair that leaves any group is one of them. The largest
 * group, which soon holds nearly every box, need not search.
 */
export function remainingJoins(boxes: StaticArray<Box>, groups: UnionFind): List<Pair> {
  const joins = new List<Pair>();
  while (groups.groups > 1) {
    const exits = nearestExits(boxes, groups);
    for (let group = 0; group < exits.length; group++) {
      const pair = exits[group];
      if (pair !== null && groups.union(pair.first.id, pair.second.id)) joins.push(pair);
    }
    progress(boxes.length - groups.groups, boxes.length);
  }
  return joins;
}

/** For each group but the largest, the nearest pair that has just one box in it. */
function nearestExits(boxes: StaticArray<Box>, groups: UnionFind): StaticArray<Pair | null> {
  let largest = groups.find(0);
  for (let id = 1; id < boxes.length; id++) {
    if (groups.sizeOf(id) > groups.sizeOf(largest)) largest = groups.find(id);
  }

  const exits = new StaticArray<Pair | null>(boxes.length);
  const radius = new Radius();
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    const group = groups.find(box.id);
    if (group === largest) continue;
    let exit = exits[group];
    radius.reset();
    if (exit !== null) radius.shrinkTo(exit.squaredLength);
    for (let step = -1; step <= 1; step += 2) {
      let at = nextWithin(boxes, box, radius, index, step);
      for (; at >= 0; at = nextWithin(boxes, box, radius, at, step)) {
        if (groups.find(boxes[at].id) === group) continue;
        const pair = Pair.of(box, boxes[at]);
        if (exit === null || comparePairs(pair, exit) < 0) exit = pair;
        radius.shrinkTo(pair.squaredLength);
      }
    }
    exits[group] = exit;
  }
  return exits;
}

/** The index of the next box that is within `radius` of `box`, going by `step`, or -1. */
function nextWithin(boxes: StaticArray<Box>, box: Box, radius: Radius, from: i32, step: i32): i32 {
  const span = <u32>radius.reach * 2;
  const left = box.x - radius.reach;
  const top = box.y - radius.reach;
  for (let at = from + step; <u32>at < <u32>boxes.length; at += step) {
    const other = unchecked(boxes[at]);
    if (<u32>(other.x - left) > span) break;
    if (<u32>(other.y - top) <= span && squaredDistance(box, other) <= radius.squared) return at;
  }
  return -1;
}

function keepNearest(pairs: List<Pair>, radius: Radius, count: i32): void {
  for (let index = pairs.length - 1; index >= 0; index--) {
    if (pairs[index].squaredLength > radius.squared) pairs.swapRemove(index);
  }
  pairs.sortBy(comparePairs);
  pairs.truncate(count);
}
