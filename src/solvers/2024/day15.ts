// A robot that pushes boxes. It is a plain simulation on a grid of bytes. A line of boxes shifts
// up to the first free cell; wide boxes pushed up or down are gathered row by row, each once, and
// moved only when all of them are known to be free.

import { ARROWS, Grid, List, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day15/animation";
import { Warehouse } from "./day15/warehouse";

export const title = "Warehouse Woes";

class Plan {
  constructor(
    readonly map: Grid,
    /** Each is a `Direction`. */
    readonly moves: StaticArray<u8>,
  ) {}
}

export function parse(input: Uint8Array): Plan {
  const scanner = new Scanner(input);
  const map = Grid.read(scanner, "#.O@");
  scanner.expectBlankLine();
  const moves = new List<u8>(input.length - scanner.position);
  while (!scanner.atEnd) {
    scanner.manyOf(ARROWS, moves);
    scanner.endLine();
  }
  return new Plan(map, moves.toArray());
}

export function part1(plan: Plan): i64 {
  return follow(new Warehouse(plan.map, 1), plan.moves);
}

export function part2(plan: Plan): i64 {
  return follow(new Warehouse(plan.map, 2), plan.moves);
}

export function render(plan: Plan): void {
  animate("Warehouse", new Warehouse(plan.map, 1), plan.moves);
  animate("Wide warehouse", new Warehouse(plan.map, 2), plan.moves);
}

function follow(warehouse: Warehouse, moves: StaticArray<u8>): i64 {
  warehouse.follow(moves, 0, moves.length);
  return warehouse.gpsSum();
}
