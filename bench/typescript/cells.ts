// A grid of characters, made anew with map each turn: the game of life, and its regions.

type Grid = string[][];

const AROUND = [-1, 0, 1]
  .flatMap((dy) => [-1, 0, 1].map((dx) => [dx, dy]))
  .filter(([dx, dy]) => dx !== 0 || dy !== 0);

const parse = (input: string): Grid =>
  input
    .trim()
    .split("\n")
    .map((line) => line.split(""));

function step(grid: Grid): Grid {
  return grid.map((row, y) =>
    row.map((cell, x) => {
      const alive = AROUND.filter(([dx, dy]) => grid[y + dy]?.[x + dx] === "#").length;
      return alive === 3 || (alive === 2 && cell === "#") ? "#" : ".";
    }),
  );
}

export function part1(input: string): number {
  let grid = parse(input);
  for (let turn = 0; turn < 5; turn++) grid = step(grid);
  return grid.flat().filter((cell) => cell === "#").length;
}

export function part2(input: string): number {
  const grid = parse(input);
  const erase = (x: number, y: number): number => {
    if (grid[y]?.[x] !== "#") return 0;
    grid[y][x] = ".";
    return 1 + erase(x + 1, y) + erase(x - 1, y) + erase(x, y + 1) + erase(x, y - 1);
  };
  let squares = 0;
  grid.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) squares += erase(x, y) ** 2;
  });
  return squares;
}
