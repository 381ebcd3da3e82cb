import { List, progress, UnionFind } from "tinsel-ds/puzzle";
import { Box, comparePairs, nextWithin, Pair, Radius } from "./boxes";
import { nearestPairs } from "./nearest";

/** The groups that the boxes form as they are joined. */
@final
export class Circuits {
  /** By the boxes' ids. */
  readonly groups: UnionFind;
  /** The pairs that have merged two groups. */
  readonly joins: List<Pair> = new List<Pair>();
  /** The join that comes last in order of length. */
  longest: Pair | null = null;
  /** By id: a box's index, and the next id in a ring of its group's members. */
  private readonly indices: StaticArray<i32>;
  private readonly rings: StaticArray<i32>;

  /** `boxes` are in order along the longest of their `sides`. Part 1 joins the nearest `firstPairs`. */
  constructor(
    readonly boxes: StaticArray<Box>,
    private readonly sides: StaticArray<i32>,
    private readonly firstPairs: i32,
  ) {
    const indices = new StaticArray<i32>(boxes.length);
    const rings = new StaticArray<i32>(boxes.length);
    for (let index = 0; index < boxes.length; index++) {
      indices[boxes[index].id] = index;
      rings[index] = index;
    }
    this.groups = new UnionFind(boxes.length);
    this.indices = indices;
    this.rings = rings;
  }

  joinNearest(): void {
    const pairs = nearestPairs(this.boxes, this.sides, this.firstPairs);
    for (let index = 0; index < pairs.length; index++) this.join(pairs[index]);
  }

  /**
   * Makes one group, by joins whose longest is the one that nearest first would end on. No group
   * can be joined by less than its nearest way out, and a pair shorter than a join already made
   * changes nothing. Small groups go first, since they have the fewest boxes to search from.
   */
  joinRest(): void {
    const groups = this.groups;
    const count = this.boxes.length;
    for (let size = 1; groups.groups > 1; size *= 2) {
      for (let id = 0; id < count && groups.groups > 1; id++) {
        if (groups.sizeOf(id) <= size) this.join(this.wayOut(id));
        progress(count - groups.groups, count);
      }
    }
  }

  private join(pair: Pair): void {
    const first = pair.first.id;
    const second = pair.second.id;
    if (!this.groups.union(first, second)) return;
    const afterFirst = this.rings[first];
    this.rings[first] = this.rings[second];
    this.rings[second] = afterFirst;
    this.joins.push(pair);
    if (!this.isShort(pair)) this.longest = pair;
  }

  /** A pair with one box in `member`'s group: any that is short, or else the nearest. */
  private wayOut(member: i32): Pair {
    const boxes = this.boxes;
    const group = this.groups.find(member);
    const radius = new Radius();
    let nearest: Pair | null = null;
    let id = member;
    do {
      const index = this.indices[id];
      const box = boxes[index];
      for (let step = -1; step <= 1; step += 2) {
        let at = nextWithin(boxes, box, radius, index, step);
        for (; at >= 0; at = nextWithin(boxes, box, radius, at, step)) {
          if (this.groups.find(boxes[at].id) === group) continue;
          const pair = Pair.of(box, boxes[at]);
          if (this.isShort(pair)) return pair;
          if (nearest === null || comparePairs(pair, nearest) < 0) nearest = pair;
          radius.shrinkTo(pair.squaredLength);
        }
      }
      id = this.rings[id];
    } while (id !== member);
    return nearest!;
  }

  private isShort(pair: Pair): bool {
    const longest = this.longest;
    return longest !== null && comparePairs(pair, longest) < 0;
  }
}
