// A grid of tree heights, swept along every row and column from both ends. A tree is visible if
// it tops all before it. Views of trees of one height never overlap, so with ten heights,
// looking from every tree takes linear time. Few see far enough along their row to need the column.

import { Char, Grid } from "tinsel-ds/puzzle";

export const title = "Treetop Tree House";

export function parse(input: Uint8Array): Grid {
  return Grid.parse(input, "0123456789");
}

export function part1(forest: Grid): i32 {
  const width = forest.width;
  const height = forest.height;
  const seen = new StaticArray<bool>(forest.cells.length);
  let visible = 0;
  for (let y = 0; y < height; y++) {
    visible += lookIn(forest, seen, forest.index(0, y), 1, width);
    visible += lookIn(forest, seen, forest.index(width - 1, y), -1, width);
  }
  for (let x = 0; x < width; x++) {
    visible += lookIn(forest, seen, forest.index(x, 0), width, height);
    visible += lookIn(forest, seen, forest.index(x, height - 1), -width, height);
  }
  return visible;
}

export function part2(forest: Grid): i64 {
  const trees = forest.cells;
  const width = forest.width;
  const height = forest.height;
  let best: i64 = 0;
  for (let y = 1; y < height - 1; y++) {
    const below = height - 1 - y;
    // What a tree's views along the row must come to, were it to see all of its column.
    let needed = best / (<i64>y * below);
    for (let x = 1, cell = y * width + 1; x < width - 1; x++, cell++) {
      const across = <i64>view(trees, cell, -1, x) * view(trees, cell, 1, width - 1 - x);
      if (across <= needed) continue;
      const score = across * view(trees, cell, -width, y) * view(trees, cell, width, below);
      if (score <= best) continue;
      best = score;
      needed = best / (<i64>y * below);
    }
  }
  return best;
}

/** Marks the trees that show from the `edge` of a line, and counts those not seen before. */
function lookIn(forest: Grid, seen: StaticArray<bool>, edge: i32, step: i32, length: i32): i32 {
  let tallest: u8 = 0;
  let count = 0;
  for (let index = 0; index < length && tallest < Char.Nine; index++) {
    const cell = edge + index * step;
    if (forest[cell] <= tallest) continue;
    tallest = forest[cell];
    if (!seen[cell]) count++;
    seen[cell] = true;
  }
  return count;
}

/** How many trees the one at `cell` sees, of the `room` that lie between it and the edge. */
function view(trees: StaticArray<u8>, cell: i32, step: i32, room: i32): i32 {
  const tree = trees[cell];
  let count = 1;
  while (count < room && unchecked(trees[cell + count * step]) < tree) count++;
  return count;
}
