// Shortest paths from one start.

import { BitSet } from "./bit-set";
import { Edges, Network } from "./graph";
import { Grid } from "./grid";
import { MinHeap } from "./heap";
import { List } from "./list";

/** The distance of a node that a search has not reached. */
export const UNREACHED: i64 = i64.MAX_VALUE;

const NO_NODE: i32 = -1;

/** What a search has found. One that stops at a goal vouches only for that goal's distance. */
@final
export class Paths {
  readonly distance: StaticArray<i64>;
  /** The node before each on its route, or -1. */
  readonly previous: StaticArray<i32>;
  /** The nodes whose edges the search has looked at, and the goal, in order. */
  readonly visited: List<i32>;
  /** The start reaches a cycle of negative cost, so only `reaches` and `visited` hold. */
  negativeCycle: bool = false;

  constructor(size: i32, start: i32) {
    this.distance = new StaticArray<i64>(size).fill(UNREACHED);
    this.previous = new StaticArray<i32>(size).fill(NO_NODE);
    this.visited = new List<i32>(size);
    this.distance[start] = 0;
  }

  reaches(node: i32): bool {
    return this.distance[node] !== UNREACHED;
  }

  /** The nodes from the start to `goal`, both included; none if there is no shortest route. */
  routeTo(goal: i32): StaticArray<i32> {
    const route = new List<i32>();
    if (this.reaches(goal) && !this.negativeCycle) {
      for (let node = goal; node !== NO_NODE; node = this.previous[node]) route.push(node);
    }
    return route.toArray().reverse();
  }

  /** Takes the edge if it gives `to` a shorter route. */
  relax(from: i32, to: i32, cost: i32): bool {
    const distance = this.distance[from] + cost;
    if (distance >= this.distance[to]) return false;
    this.distance[to] = distance;
    this.previous[to] = from;
    return true;
  }
}

/** Fewest edges, whatever they cost. Among equal routes, edges listed earlier win. */
export function breadthFirst(network: Network, start: i32, goal: i32 = NO_NODE): Paths {
  const paths = new Paths(network.size, start);
  const queue = paths.visited;
  const edges = new Edges();
  queue.push(start);
  for (let head = 0; head < queue.length; head++) {
    const node = queue[head];
    if (node === goal) {
      queue.truncate(head + 1);
      break;
    }
    edges.clear();
    network.edgesFrom(node, edges);
    for (let edge = 0; edge < edges.length; edge++) {
      if (paths.relax(node, edges.targets[edge], 1)) queue.push(edges.targets[edge]);
    }
  }
  return paths;
}

/** Least cost, where no cost is negative. */
export function dijkstra(network: Network, start: i32, goal: i32 = NO_NODE): Paths {
  return cheapestFirst(network, start, goal, false);
}

/** Dijkstra's search, drawn towards the goal by the network's `estimate`. */
export function aStar(network: Network, start: i32, goal: i32): Paths {
  return cheapestFirst(network, start, goal, true);
}

/**
 * Least cost, where costs may be negative. As in any Bellman-Ford, a round relaxes the edges of
 * each node that has improved, once. Taking those nodes nearest first leaves little for later
 * rounds, and a negative cycle shows as soon as the routes found run in a circle.
 */
export function bellmanFord(network: Network, start: i32): Paths {
  const paths = new Paths(network.size, start);
  const edges = new Edges();
  const open = new MinHeap<i64, i32>();
  const lastRound = new StaticArray<i32>(network.size);
  const nextRound = new BitSet(network.size);
  nextRound.add(start);

  for (let round = 1; nextRound.next(0) >= 0; round++) {
    if (round > network.size || hasCircle(paths.previous)) {
      paths.negativeCycle = true;
      break;
    }
    for (let node = nextRound.next(0); node >= 0; node = nextRound.next(node + 1)) {
      open.push(paths.distance[node], node);
    }
    nextRound.clear();
    while (!open.isEmpty) {
      const node = open.pop();
      if (lastRound[node] === round) continue;
      if (lastRound[node] === 0) paths.visited.push(node);
      lastRound[node] = round;
      edges.clear();
      network.edgesFrom(node, edges);
      for (let edge = 0; edge < edges.length; edge++) {
        const next = edges.targets[edge];
        if (!paths.relax(node, next, edges.costs[edge])) continue;
        if (lastRound[next] === round) nextRound.add(next);
        else open.push(paths.distance[next], next);
      }
    }
  }
  return paths;
}

/**
 * Steps from `start` to each cell, or -1. The grid needs a border of `wall`. This is the fast
 * breadth-first search for the commonest case.
 */
export function gridDistances(grid: Grid, start: i32, wall: u8): StaticArray<i32> {
  assert(grid.margin > 0 && grid[0] === wall, "gridDistances needs a border of walls");
  const cells = grid.cells;
  const stride = grid.stride;
  const distances = new StaticArray<i32>(cells.length).fill(-1);
  const queue = new StaticArray<i32>(cells.length);
  distances[start] = 0;
  queue[0] = start;
  for (let head = 0, tail = 1; head < tail; head++) {
    const cell = unchecked(queue[head]);
    const distance = unchecked(distances[cell]) + 1;
    if (enter(cells, distances, wall, cell - stride, distance)) queue[tail++] = cell - stride;
    if (enter(cells, distances, wall, cell + 1, distance)) queue[tail++] = cell + 1;
    if (enter(cells, distances, wall, cell + stride, distance)) queue[tail++] = cell + stride;
    if (enter(cells, distances, wall, cell - 1, distance)) queue[tail++] = cell - 1;
  }
  return distances;
}

function enter(
  cells: StaticArray<u8>,
  distances: StaticArray<i32>,
  wall: u8,
  cell: i32,
  distance: i32,
): bool {
  if (cells[cell] === wall || unchecked(distances[cell]) >= 0) return false;
  unchecked((distances[cell] = distance));
  return true;
}

function cheapestFirst(network: Network, start: i32, goal: i32, guided: bool): Paths {
  const paths = new Paths(network.size, start);
  const edges = new Edges();
  const open = new MinHeap<i64, i32>();
  const settled = new BitSet(network.size);
  open.push(0, start);
  while (!open.isEmpty) {
    const node = open.pop();
    if (!settled.add(node)) continue;
    paths.visited.push(node);
    if (node === goal) break;
    edges.clear();
    network.edgesFrom(node, edges);
    for (let edge = 0; edge < edges.length; edge++) {
      const next = edges.targets[edge];
      assert(edges.costs[edge] >= 0, "a negative cost needs bellmanFord");
      if (!paths.relax(node, next, edges.costs[edge])) continue;
      // An estimate that is low enough, but uneven, can settle a node too soon.
      settled.delete(next);
      open.push(paths.distance[next] + (guided ? network.estimate(next, goal) : 0), next);
    }
  }
  return paths;
}

/** Whether following `previous` from some node comes back to it. */
function hasCircle(previous: StaticArray<i32>): bool {
  const walkOf = new StaticArray<i32>(previous.length);
  for (let walk = 1; walk <= previous.length; walk++) {
    let node = walk - 1;
    while (node !== NO_NODE && walkOf[node] === 0) {
      walkOf[node] = walk;
      node = previous[node];
    }
    if (node !== NO_NODE && walkOf[node] === walk) return true;
  }
  return false;
}
