// Small objects, spread and a generic heap: finds the shortest way down a hill.

interface Square {
  x: number;
  y: number;
  mark: string;
  height: number;
}
interface Step {
  square: Square;
  cost: number;
}

class Heap<T> {
  private items: T[] = [];
  constructor(private compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.items.length;
  }

  push(item: T): void {
    let i = this.items.push(item) - 1;
    while (i > 0) {
      const parent = (i - 1) >> 1;
      if (this.compare(this.items[i], this.items[parent]) >= 0) break;
      [this.items[i], this.items[parent]] = [this.items[parent], this.items[i]];
      i = parent;
    }
  }

  pop(): T {
    const { items, compare } = this;
    const top = items[0];
    const last = items.pop()!;
    if (items.length === 0) return top;
    let i = 0;
    for (let child = 1; child < items.length; child = 2 * i + 1) {
      if (child + 1 < items.length && compare(items[child + 1], items[child]) < 0) child++;
      if (compare(last, items[child]) <= 0) break;
      items[i] = items[child];
      i = child;
    }
    items[i] = last;
    return top;
  }
}

const MOVES = [
  { dx: 1, dy: 0 },
  { dx: -1, dy: 0 },
  { dx: 0, dy: 1 },
  { dx: 0, dy: -1 },
];

function descend(input: string, isGoal: (square: Square) => boolean): number {
  const grid = input
    .trim()
    .split("\n")
    .map((line, y) =>
      [...line].map((mark, x): Square => {
        const letter = mark === "S" ? "a" : mark === "E" ? "z" : mark;
        return { x, y, mark, height: letter.charCodeAt(0) - 97 };
      }),
    );
  const done = new Set<Square>();
  const heap = new Heap<Step>((a, b) => a.cost - b.cost);
  heap.push({ square: grid.flat().find((square) => square.mark === "E")!, cost: 0 });
  while (heap.size > 0) {
    const step = heap.pop();
    const { square, cost } = step;
    if (isGoal(square)) return cost;
    if (done.has(square)) continue;
    done.add(square);
    MOVES.map(({ dx, dy }) => grid[square.y + dy]?.[square.x + dx])
      .filter((next) => next && !done.has(next) && next.height >= square.height - 1)
      .forEach((next) => heap.push({ ...step, square: next, cost: cost + 1 }));
  }
  return -1;
}

export const part1 = (input: string): number => descend(input, (square) => square.mark === "S");
export const part2 = (input: string): number => descend(input, (square) => square.height === 0);
