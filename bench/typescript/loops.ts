// A grid as an array of arrays: looks along the rows and columns of a forest.

const DX = [1, -1, 0, 0];
const DY = [0, 0, 1, -1];

function parse(input: string): number[][] {
  return input
    .trim()
    .split("\n")
    .map((line) => line.split("").map(Number));
}

export function part1(input: string): number {
  const grid = parse(input);
  const height = grid.length;
  const width = grid[0].length;
  let visible = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let d = 0; d < 4; d++) {
        let nx = x + DX[d];
        let ny = y + DY[d];
        while (nx >= 0 && ny >= 0 && nx < width && ny < height && grid[ny][nx] < grid[y][x]) {
          nx += DX[d];
          ny += DY[d];
        }
        if (nx < 0 || ny < 0 || nx >= width || ny >= height) {
          visible++;
          break;
        }
      }
    }
  }
  return visible;
}

export function part2(input: string): number {
  const grid = parse(input);
  const height = grid.length;
  const width = grid[0].length;
  let best = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let score = 1;
      for (let d = 0; d < 4; d++) {
        let distance = 0;
        let nx = x + DX[d];
        let ny = y + DY[d];
        while (nx >= 0 && ny >= 0 && nx < width && ny < height) {
          distance++;
          if (grid[ny][nx] >= grid[y][x]) break;
          nx += DX[d];
          ny += DY[d];
        }
        score *= distance;
      }
      best = Math.max(best, score);
    }
  }
  return best;
}
