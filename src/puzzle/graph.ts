import { Grid } from "./grid";
import { List } from "./list";

/** The edges that leave one node. */
@final
export class Edges {
  readonly targets: List<i32> = new List<i32>();
  readonly costs: List<i32> = new List<i32>();

  get length(): i32 {
    return this.targets.length;
  }

  add(target: i32, cost: i32 = 1): void {
    this.targets.push(target);
    this.costs.push(cost);
  }

  clear(): void {
    this.targets.clear();
    this.costs.clear();
  }
}

/** What the searches walk: nodes numbered from 0, whose edges are asked for when needed. */
export abstract class Network {
  constructor(readonly size: i32) {}

  /** Adds the edges that leave `node` to `edges`. */
  abstract edgesFrom(node: i32, edges: Edges): void;

  /** For A*: a cost that no route from `node` to `goal` is below. */
  estimate(_node: i32, _goal: i32): i64 {
    return 0;
  }
}

/** A network whose edges are stored. A node lists its edges newest first. */
@final
export class Graph extends Network {
  /** Each node's newest edge, and each edge's next older one from the same node; -1 ends it. */
  readonly firstEdge: StaticArray<i32>;
  readonly nextEdge: List<i32> = new List<i32>();
  readonly edges: Edges = new Edges();

  constructor(size: i32) {
    super(size);
    this.firstEdge = new StaticArray<i32>(size).fill(-1);
  }

  /** A one-way edge. */
  addEdge(from: i32, to: i32, cost: i32 = 1): void {
    if (<u32>to >= <u32>this.size) throw new RangeError("Index out of range");
    this.nextEdge.push(this.firstEdge[from]);
    this.firstEdge[from] = this.edges.length;
    this.edges.add(to, cost);
  }

  edgesFrom(node: i32, edges: Edges): void {
    for (let edge = this.firstEdge[node]; edge >= 0; edge = this.nextEdge[edge]) {
      edges.add(this.edges.targets[edge], this.edges.costs[edge]);
    }
  }
}

/** A grid as a network: moves go up, down, left and right, and cost by the byte they enter. */
@final
export class Terrain extends Network {
  private readonly costs: StaticArray<i32> = new StaticArray<i32>(256).fill(1);
  private cheapest: i32 = 1;

  /** The grid needs a border of `wall`. Every other byte costs 1 until `setCost`. */
  constructor(
    readonly grid: Grid,
    readonly wall: u8,
  ) {
    super(grid.cells.length);
    assert(grid.margin > 0 && grid[0] === wall, "a Terrain's grid needs a border of walls");
  }

  setCost(byte: u8, cost: i32): void {
    this.costs[byte] = cost;
    this.cheapest = min(this.cheapest, cost);
  }

  edgesFrom(cell: i32, edges: Edges): void {
    const grid = this.grid;
    for (let direction = 0; direction < 4; direction++) {
      const next = cell + grid.step(direction);
      const byte = grid[next];
      if (byte !== this.wall) edges.add(next, this.costs[byte]);
    }
  }

  estimate(cell: i32, goal: i32): i64 {
    const grid = this.grid;
    const moves = abs(grid.x(cell) - grid.x(goal)) + abs(grid.y(cell) - grid.y(goal));
    return <i64>moves * this.cheapest;
  }
}
