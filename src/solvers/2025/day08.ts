// Boxes in space, joined nearest pair first. Of the half a million pairs, only those that are
// close in x are ever measured. Part 1 keeps the nearest thousand while its search radius shrinks.
// Part 2's pair is the longest of the minimum spanning tree, which is finished group by group.

import { Char, List, Scanner, UnionFind } from "tinsel-ds/puzzle";
import { animate } from "./day08/animation";
import { Box, comparePairs, FARTHEST, Pair, sortedByX } from "./day08/boxes";
import { nearestPairs, remainingJoins } from "./day08/joins";

export const title = "Playground";

const FIRST_PAIRS = 1000;
const LARGEST_GROUPS = 3;

class Playground {
  readonly groups: UnionFind;
  /** The pairs that have merged two groups, nearest first. */
  readonly joins: List<Pair> = new List<Pair>();

  /** `boxes` are in order of x. */
  constructor(readonly boxes: StaticArray<Box>) {
    this.groups = new UnionFind(boxes.length);
  }

  joinNearest(count: i32): void {
    const pairs = nearestPairs(this.boxes, count);
    for (let index = 0; index < pairs.length; index++) {
      const pair = pairs[index];
      if (this.groups.union(pair.first.id, pair.second.id)) this.joins.push(pair);
    }
  }

  joinRest(): void {
    const rest = remainingJoins(this.boxes, this.groups);
    rest.sortBy(comparePairs);
    for (let index = 0; index < rest.length; index++) this.joins.push(rest[index]);
  }
}

export function parse(input: Uint8Array): Playground {
  const scanner = new Scanner(input);
  const boxes = new List<Box>();
  while (!scanner.atEnd) {
    const x = scanner.signed(-FARTHEST, FARTHEST);
    scanner.expect(Char.Comma);
    const y = scanner.signed(-FARTHEST, FARTHEST);
    scanner.expect(Char.Comma);
    boxes.push(new Box(x, y, scanner.signed(-FARTHEST, FARTHEST), boxes.length));
    scanner.endLine();
  }
  if (boxes.length < 2) scanner.expected("a second box");
  return new Playground(sortedByX(boxes));
}

/** With fewer than three groups, the product is of those there are. */
export function part1(playground: Playground): i64 {
  playground.joinNearest(FIRST_PAIRS);
  const groups = playground.groups;
  const sizes = new List<i32>();
  for (let id = 0; id < playground.boxes.length; id++) {
    if (groups.find(id) === id) sizes.push(groups.sizeOf(id));
  }
  sizes.sort();
  let product: i64 = 1;
  for (let taken = 0; taken < LARGEST_GROUPS && !sizes.isEmpty; taken++) product *= sizes.pop();
  return product;
}

export function part2(playground: Playground): i64 {
  playground.joinRest();
  const last = playground.joins.last;
  return <i64>last.first.x * last.second.x;
}

export function render(playground: Playground): void {
  playground.joinNearest(FIRST_PAIRS);
  playground.joinRest();
  animate(playground.boxes, playground.joins);
}
