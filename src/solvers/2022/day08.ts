// A grid of tree heights, swept along every row and column from both ends. A tree is visible if
// it tops all before it. To find how far it sees, it leaps from each lower tree straight to the
// one that ends that tree's view, so a sweep takes linear time.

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
  const width = forest.width;
  const height = forest.height;
  const behind = new StaticArray<i32>(max(width, height));
  const ahead = new StaticArray<i32>(max(width, height));
  const rowScores = new StaticArray<i64>(forest.cells.length);
  for (let y = 1; y < height - 1; y++) {
    measureViews(forest, behind, forest.index(0, y), 1, width);
    measureViews(forest, ahead, forest.index(width - 1, y), -1, width);
    for (let x = 1; x < width - 1; x++) {
      rowScores[y * width + x] = <i64>behind[x] * ahead[width - 1 - x];
    }
  }

  let best: i64 = 0;
  for (let x = 1; x < width - 1; x++) {
    measureViews(forest, behind, forest.index(x, 0), width, height);
    measureViews(forest, ahead, forest.index(x, height - 1), -width, height);
    for (let y = 1; y < height - 1; y++) {
      best = max(best, rowScores[y * width + x] * behind[y] * ahead[height - 1 - y]);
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

/** Fills `views` with how many trees each one in a line sees, looking back towards its `edge`. */
function measureViews(
  forest: Grid,
  views: StaticArray<i32>,
  edge: i32,
  step: i32,
  length: i32,
): void {
  const trees = forest.cells;
  for (let index = 1; index < length; index++) {
    const tree = trees[edge + index * step];
    let last = index - 1;
    while (last > 0 && trees[edge + last * step] < tree) last -= views[last];
    views[index] = index - last;
  }
}
