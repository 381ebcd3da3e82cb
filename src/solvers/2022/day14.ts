// Sand pours into a cave. In part 1 each grain resumes the path of the one before. Part 2 drops no
// grains: in the end a cell holds sand if it is not rock and one of the three above it holds sand,
// which is worked out for 32 cells at a time.

import { Char, List, Scanner } from "tinsel-ds/puzzle";
import { animate } from "./day14/animation";
import { Cave, Pour, SOURCE_X } from "./day14/cave";

export const title = "Regolith Reservoir";

/** The cave's size goes with the square of its depth, and two copies must fit in memory. */
const MAX_DEPTH = 1500;

export function parse(input: Uint8Array): Cave {
  const scanner = new Scanner(input);
  // Four numbers a wall: left, top, right and bottom.
  const walls = new List<i32>();
  let lowest = 0;
  while (!scanner.atEnd) {
    let lastX = -1;
    let lastY = -1;
    do {
      const x = scanner.unsigned();
      scanner.expect(Char.Comma);
      const y = scanner.unsigned(0, MAX_DEPTH);
      if (lastX >= 0) addWall(scanner, walls, lastX, lastY, x, y);
      else if (scanner.atLineEnd) scanner.expected('" -> "');
      lowest = max(lowest, y);
      lastX = x;
      lastY = y;
    } while (scanner.acceptText(" -> "));
    scanner.endLine();
  }

  const cave = new Cave(lowest + 2);
  for (let at = 0; at < walls.length; at += 4) {
    cave.addRock(walls[at], walls[at + 1], walls[at + 2], walls[at + 3]);
  }
  return cave;
}

export function part1(cave: Cave): i32 {
  const pour = new Pour(cave);
  let grains = 0;
  while (pour.depth >= 0 && !pour.isOnFloor(pour.drop())) grains++;
  return grains;
}

export function part2(cave: Cave): i32 {
  const rock = cave.rock.words;
  const words = cave.stride >> 5;
  // One row of sand, with an empty word after it.
  const sand = new StaticArray<u32>(words + 1);
  sand[cave.source >> 5] = 1 << (cave.source & 31);
  let grains = 1;
  for (let y = 1; y < cave.floor; y++) {
    let before: u32 = 0;
    for (let word = 0; word < words; word++) {
      const above = sand[word];
      const spread = above | (above << 1) | (before >> 31) | (above >> 1) | (sand[word + 1] << 31);
      sand[word] = spread & ~rock[y * words + word];
      grains += <i32>popcnt<u32>(sand[word]);
      before = above;
    }
  }
  return grains;
}

export function render(cave: Cave): void {
  animate(cave, part1(cave), part2(cave));
}

function addWall(scanner: Scanner, walls: List<i32>, x0: i32, y0: i32, x1: i32, y1: i32): void {
  if (x0 !== x1 && y0 !== y1) scanner.fail("a wall must be horizontal or vertical");
  const left = min(x0, x1);
  const right = max(x0, x1);
  const top = min(y0, y1);
  if (top === 0 && left <= SOURCE_X && SOURCE_X <= right) scanner.fail("rock blocks the source");
  walls.push(left);
  walls.push(top);
  walls.push(right);
  walls.push(max(y0, y1));
}
