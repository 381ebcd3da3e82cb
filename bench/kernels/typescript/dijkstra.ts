// Dijkstra's search with a binary heap that grows, over a random graph.

import { Random } from "./random.js";

const NODE_BITS = 13;
const NODES = 1 << NODE_BITS;
const EDGES_PER_NODE = 6;

class Heap {
  readonly items: number[] = [];

  push(item: number): void {
    const items = this.items;
    let index = items.length;
    items.push(item);
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (items[parent] <= item) break;
      items[index] = items[parent];
      index = parent;
    }
    items[index] = item;
  }

  pop(): number {
    const items = this.items;
    const least = items[0];
    const item = items.pop()!;
    if (items.length === 0) return least;
    let index = 0;
    for (let child = 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && items[child + 1] < items[child]) child++;
      if (items[child] >= item) break;
      items[index] = items[child];
      index = child;
    }
    items[index] = item;
    return least;
  }
}

export function part1(): number {
  const random = new Random(4);
  const targets = new Uint16Array(NODES * EDGES_PER_NODE);
  const costs = new Uint8Array(NODES * EDGES_PER_NODE);
  for (let edge = 0; edge < targets.length; edge++) {
    const bits = random.next();
    targets[edge] = bits & (NODES - 1);
    costs[edge] = (bits >>> 26) + 1;
  }
  const distances = new Int32Array(NODES).fill(0x7fffffff);
  const heap = new Heap();
  let total = 0;
  distances[0] = 0;
  heap.push(0);
  while (heap.items.length > 0) {
    const item = heap.pop();
    const node = item & (NODES - 1);
    const distance = item >> NODE_BITS;
    if (distance > distances[node]) continue;
    total += distance;
    for (let edge = node * EDGES_PER_NODE; edge < (node + 1) * EDGES_PER_NODE; edge++) {
      const target = targets[edge];
      const further = distance + costs[edge];
      if (further >= distances[target]) continue;
      distances[target] = further;
      heap.push((further << NODE_BITS) | target);
    }
  }
  return total;
}
