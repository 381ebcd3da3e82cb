// Breadth-first search over a walled grid, from several starts.

import { Random } from "./random.js";

const SIZE = 141;
const STARTS = 4;
const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];

function totalDistance(walls: Uint8Array, width: number, height: number, start: number): number {
  const distances = new Int32Array(width * height).fill(-1);
  const queue = new Int32Array(width * height);
  let tail = 0;
  let total = 0;
  distances[start * width + start] = 0;
  queue[tail++] = (start << 16) | start;
  for (let head = 0; head < tail; head++) {
    const x = queue[head] & 0xffff;
    const y = queue[head] >> 16;
    const distance = distances[y * width + x];
    total += distance;
    for (let direction = 0; direction < 4; direction++) {
      const nextX = x + STEP_X[direction];
      const nextY = y + STEP_Y[direction];
      if (nextX < 0 || nextX >= width || nextY < 0 || nextY >= height) continue;
      const cell = nextY * width + nextX;
      if (walls[cell] !== 0 || distances[cell] >= 0) continue;
      distances[cell] = distance + 1;
      queue[tail++] = (nextY << 16) | nextX;
    }
  }
  return total;
}

export function part1(): number {
  const random = new Random(3);
  const walls = new Uint8Array(SIZE * SIZE);
  for (let cell = 0; cell < walls.length; cell++) walls[cell] = (random.next() & 3) === 0 ? 1 : 0;
  let total = 0;
  for (let start = 1; start <= STARTS; start++)
    total += totalDistance(walls, SIZE, SIZE, start * 30);
  return total;
}
