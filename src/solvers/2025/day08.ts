// Boxes in space, joined nearest pair first. Of the half a million pairs, only those that are
// close along one axis are ever measured. Part 1 looks within a radius that holds the nearest thousand.
// Part 2 needs only the last join, so most groups can take the first short way out that they find.

import { Char, constant, List, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day08/animation";
import { Box, comparePairs, FARTHEST, sidesOf, sortedAlongLongestSide } from "./day08/boxes";
import { Circuits } from "./day08/circuits";

export const title = "Playground";

/** So few boxes do not even make the 1,000 pairs of the real puzzle. */
const EXAMPLE_BOXES = 45;
const MOST_PAIRS = 5000;
const LARGEST_GROUPS = 3;

export function parse(input: Uint8Array): Circuits {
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
  const pairs = constant("pairs", 1000, 10, boxes.length <= EXAMPLE_BOXES, 1, MOST_PAIRS);
  const listed = boxes.toArray();
  const sides = sidesOf(listed);
  return new Circuits(sortedAlongLongestSide(listed, sides), sides, pairs);
}

/** With fewer than three groups, the product is of those there are. */
export function part1(circuits: Circuits): i64 {
  circuits.joinNearest();
  const groups = circuits.groups;
  const sizes = new List<i32>();
  for (let id = 0; id < circuits.boxes.length; id++) {
    if (groups.find(id) === id) sizes.push(groups.sizeOf(id));
  }
  sizes.sort();
  let product: i64 = 1;
  for (let taken = 0; taken < LARGEST_GROUPS && !sizes.isEmpty; taken++) product *= sizes.pop();
  return product;
}

export function part2(circuits: Circuits): i64 {
  circuits.joinRest();
  const last = circuits.longest!;
  return <i64>last.first.x * last.second.x;
}

export function render(circuits: Circuits): void {
  circuits.joinNearest();
  circuits.joinRest();
  circuits.joins.sortBy(comparePairs);
  animate(circuits.boxes, circuits.joins);
}
