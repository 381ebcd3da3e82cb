import { List, progress } from "tinsel-ds/puzzle";
import { Box, comparePairs, FARTHEST, nextWithin, Pair, Radius } from "./boxes";

/** The pairs that are too far are cleared out when there are this many times as many as wanted. */
const SURPLUS = 2;
/** A ball holds 4/3 pi r^3, but near the block's faces only part of it lies inside. */
const BALL: f32 = 3.2;

/**
 * The `count` nearest pairs, or all if there are fewer, nearest first. The search starts from the
 * radius that would hold that many if the boxes lay evenly, and goes wider or narrower as it must.
 */
export function nearestPairs(
  boxes: StaticArray<Box>,
  sides: StaticArray<i32>,
  count: i32,
): List<Pair> {
  const all = (<i64>boxes.length * (boxes.length - 1)) / 2;
  const volume = <f32>sides[0] * <f32>sides[1] * <f32>sides[2];
  const guess = Mathf.cbrt((volume * <f32>count) / (BALL * <f32>all));
  let pairs = new List<Pair>();
  let reach = <i64>min<f32>(guess, <f32>FARTHEST) + 1;
  for (; <i64>pairs.length < min<i64>(count, all); reach += reach / 2 + 1) {
    pairs = pairsWithin(boxes, reach * reach, count);
  }
  return pairs;
}

function pairsWithin(boxes: StaticArray<Box>, squaredReach: i64, count: i32): List<Pair> {
  const pairs = new List<Pair>();
  const radius = new Radius();
  radius.shrinkTo(squaredReach);
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    let at = nextWithin(boxes, box, radius, index, 1);
    for (; at >= 0; at = nextWithin(boxes, box, radius, at, 1)) {
      pairs.push(Pair.of(box, boxes[at]));
      if (pairs.length < SURPLUS * count) continue;
      keepNearest(pairs, count);
      radius.shrinkTo(pairs.last.squaredLength);
    }
    progress(index, boxes.length);
  }
  keepNearest(pairs, count);
  return pairs;
}

function keepNearest(pairs: List<Pair>, count: i32): void {
  pairs.sortBy(comparePairs);
  pairs.truncate(count);
}
