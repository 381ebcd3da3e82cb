import { isqrt, sortedOrder } from "tinsel-ds/puzzle";

/** Within this distance of 0, the square of any distance fits in an i64. */
export const FARTHEST = 500_000_000;

@final
export class Box {
  /** Its coordinates on the axis along which the boxes spread most, and on the next. */
  along: i32 = 0;
  across: i32 = 0;

  constructor(
    readonly x: i32,
    readonly y: i32,
    readonly z: i32,
    /** Its place in the input, from 0. */
    readonly id: i32,
  ) {}

  at(axis: i32): i32 {
    return axis === 0 ? this.x : axis === 1 ? this.y : this.z;
  }
}

@final
export class Pair {
  constructor(
    /** The one that the input lists first. */
    readonly first: Box,
    readonly second: Box,
    readonly squaredLength: i64,
  ) {}

  static of(a: Box, b: Box): Pair {
    const squaredLength = squaredDistance(a, b);
    return a.id < b.id ? new Pair(a, b, squaredLength) : new Pair(b, a, squaredLength);
  }
}

/** How far a search still has to look. */
@final
export class Radius {
  squared: i64 = i64.MAX_VALUE;
  /** No coordinate of a box within the radius differs by more than this. */
  reach: i32 = 2 * FARTHEST;

  shrinkTo(squared: i64): void {
    this.squared = squared;
    // A root is dear, and a reach that is a little too long does no harm.
    if (squared + (squared >> 3) < square(this.reach)) this.reach = <i32>isqrt(squared);
  }
}

/** Negative if `a` is joined before `b`. Pairs of one length go in the input's order. */
export function comparePairs(a: Pair, b: Pair): i32 {
  if (a.squaredLength !== b.squaredLength) return a.squaredLength < b.squaredLength ? -1 : 1;
  return a.first !== b.first ? a.first.id - b.first.id : a.second.id - b.second.id;
}

/**
 * The index of the next box that is within `radius` of `box`, going by `step`, or -1. `boxes` are
 * in order of `along`, so it stops once that alone puts the rest too far away.
 */
export function nextWithin(
  boxes: StaticArray<Box>,
  box: Box,
  radius: Radius,
  from: i32,
  step: i32,
): i32 {
  const span = <u32>radius.reach * 2;
  const left = box.along - radius.reach;
  const top = box.across - radius.reach;
  for (let at = from + step; <u32>at < <u32>boxes.length; at += step) {
    const other = unchecked(boxes[at]);
    if (<u32>(other.along - left) > span) break;
    if (<u32>(other.across - top) <= span && squaredDistance(box, other) <= radius.squared)
      return at;
  }
  return -1;
}

function squaredDistance(a: Box, b: Box): i64 {
  return square(a.x - b.x) + square(a.y - b.y) + square(a.z - b.z);
}

function square(value: i32): i64 {
  return <i64>value * <i64>value;
}

/** The sides of the least block that holds the boxes, in x, y and z. */
export function sidesOf(boxes: StaticArray<Box>): StaticArray<i32> {
  const sides = new StaticArray<i32>(3);
  for (let axis = 0; axis < 3; axis++) {
    let least = FARTHEST;
    let most = -FARTHEST;
    for (let index = 0; index < boxes.length; index++) {
      least = min(least, boxes[index].at(axis));
      most = max(most, boxes[index].at(axis));
    }
    sides[axis] = most - least + 1;
  }
  return sides;
}

export function sortedAlongLongestSide(
  boxes: StaticArray<Box>,
  sides: StaticArray<i32>,
): StaticArray<Box> {
  const axes = sortedOrder<i32>(sides);
  const keys = new StaticArray<i32>(boxes.length);
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index];
    box.along = box.at(axes[2]);
    box.across = box.at(axes[1]);
    keys[index] = box.along;
  }
  const order = sortedOrder<i32>(keys);
  const sorted = new StaticArray<Box>(boxes.length);
  for (let index = 0; index < boxes.length; index++) sorted[index] = boxes[order[index]];
  return sorted;
}
