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

  /** Moves nodes for as long as that shortens the links, whose ends are listed in pairs. */
  arrange(ends: List<i32>): void {
    if (this.seats.length > MOST_TO_ARRANGE) return;
    let shortest = this.lengthOf(ends);
    for (let before = i32.MAX_VALUE; shortest < before; ) {
      before = shortest;
      for (let from = 0; from < this.seats.length; from++) {
        for (let to = 0; to < this.seats.length; to++) {
          this.move(from, to);
          const length = this.lengthOf(ends);
          if (length < shortest) shortest = length;
          else this.move(to, from);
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

  /** Takes the node in one seat to another. Those in between shift along. */
  private move(from: i32, to: i32): void {
    for (let node = 0; node < this.seats.length; node++) {
      const seat = this.seats[node];
      const closedUp = seat - <i32>(seat > from);
      this.seats[node] = seat === from ? to : closedUp + <i32>(closedUp >= to);
    }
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
