// Lays a network's nodes out on a ring, in an order that keeps its links short.

import { List } from "../puzzle/list";
import { cosine, FULL_TURN, SINE_BITS, sine } from "./angle";

/** Larger networks keep the order that they come in. */
const MOST_TO_ARRANGE = 24;

export class Ring {
  /** Each node's place round the ring. */
  private readonly seats: StaticArray<i32>;

  constructor(
    size: i32,
    private readonly centreX: i32,
    private readonly centreY: i32,
    private readonly radiusX: i32,
    private readonly radiusY: i32,
  ) {
    this.seats = new StaticArray<i32>(size);
    for (let node = 0; node < size; node++) this.seats[node] = node;
  }

  /** Swaps nodes for as long as that shortens the links, whose ends are listed in pairs. */
  arrange(ends: List<i32>): void {
    if (this.seats.length > MOST_TO_ARRANGE) return;
    let shortest = this.lengthOf(ends);
    for (let before = i32.MAX_VALUE; shortest < before; ) {
      before = shortest;
      for (let a = 0; a < this.seats.length; a++) {
        for (let b = 0; b < a; b++) {
          this.swap(a, b);
          const length = this.lengthOf(ends);
          if (length < shortest) shortest = length;
          else this.swap(a, b);
        }
      }
    }
  }

  x(node: i32): i32 {
    return this.centreX + ((sine(this.angleOf(node)) * this.radiusX) >> SINE_BITS);
  }

  y(node: i32): i32 {
    return this.centreY - ((cosine(this.angleOf(node)) * this.radiusY) >> SINE_BITS);
  }

  private angleOf(node: i32): i32 {
    return (this.seats[node] * FULL_TURN) / this.seats.length;
  }

  private swap(a: i32, b: i32): void {
    const seat = this.seats[a];
    this.seats[a] = this.seats[b];
    this.seats[b] = seat;
  }

  private lengthOf(ends: List<i32>): i32 {
    let length = 0;
    for (let end = 0; end < ends.length; end += 2) {
      const apart = abs(this.seats[ends[end]] - this.seats[ends[end + 1]]);
      length += min(apart, this.seats.length - apart);
    }
    return length;
  }
}
