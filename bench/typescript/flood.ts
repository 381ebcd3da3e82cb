// String keys: searches a grid whose walls and visited squares are sets of "x,y".

const SIZE = 71;
const DIRECTIONS: [number, number][] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

function shortestPath(bytes: string[]): number | undefined {
  const walls = new Set(bytes);
  const seen = new Set<string>(["0,0"]);
  const queue: [number, number, number][] = [[0, 0, 0]];
  while (queue.length > 0) {
    const [x, y, steps] = queue.shift()!;
    if (x === SIZE - 1 && y === SIZE - 1) return steps;
    for (const [dx, dy] of DIRECTIONS) {
      const nx = x + dx;
      const ny = y + dy;
      if (nx < 0 || ny < 0 || nx >= SIZE || ny >= SIZE) continue;
      const key = `${nx},${ny}`;
      if (walls.has(key) || seen.has(key)) continue;
      seen.add(key);
      queue.push([nx, ny, steps + 1]);
    }
  }
  return undefined;
}

export function part1(input: string): number {
  return shortestPath(input.trim().split("\n").slice(0, 1024)) ?? -1;
}

export function part2(input: string): string {
  const bytes = input.trim().split("\n");
  let open = 1024;
  let blocked = bytes.length;
  while (blocked - open > 1) {
    const middle = Math.floor((open + blocked) / 2);
    if (shortestPath(bytes.slice(0, middle)) === undefined) blocked = middle;
    else open = middle;
  }
  return bytes[blocked - 1];
}
