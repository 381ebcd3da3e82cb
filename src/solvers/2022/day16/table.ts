// The most that every set of valves releases, in a time that depends only on their number.
//
// While a walker is on the way, each valve still to come loses its flow every minute. So the least
// loss of a set, counted from the opening of its first valve, does not depend on the clock, and
// follows from that of the set without that valve. Nor need the time limit be watched: a valve that
// is opened too late counts against its set, and the set without it does better.

import { progress } from "tinsel-ds/puzzle";
import { Valves } from "./valves";

/** The tables of one more would not fit in memory. */
export const MOST_TABULATED = 17;

@final
export class Table {
  /** By set, a bit a valve: the least that it loses, counted from the start. */
  private readonly losses: StaticArray<i32>;

  constructor(private readonly valves: Valves) {
    this.losses = leastLosses(valves);
  }

  /** The most that one walker releases. */
  alone(minutes: i32): i32 {
    const losses = this.losses;
    let best = 0;
    for (let set = 1, flow = 0; set < losses.length; set++) {
      flow = nextFlow(this.valves, set, flow);
      best = max(best, minutes * flow - losses[set]);
    }
    return best;
  }

  /** The most that two walkers release. */
  together(minutes: i32): i32 {
    const losses = this.losses;
    // By set: the most that it, or any part of it, releases.
    const most = new StaticArray<i32>(losses.length);
    for (let set = 1, flow = 0; set < losses.length; set++) {
      flow = nextFlow(this.valves, set, flow);
      most[set] = max(minutes * flow - losses[set], 0);
    }
    for (let bit = 1; bit < most.length; bit <<= 1) {
      for (let set = bit; set < most.length; set = (set + 1) | bit) {
        unchecked((most[set] = max(most[set], most[set - bit])));
      }
    }
    let best = 0;
    for (let set = 0; set < most.length; set++) {
      best = max(best, most[set] + most[most.length - 1 - set]);
    }
    return best;
  }
}

function leastLosses(valves: Valves): StaticArray<i32> {
  const count = valves.count;
  const costs = valves.costs;
  const losses = new StaticArray<i32>(1 << count);
  // The loss of a set that begins with valve v is worked out 2^v sets before it is needed, and is
  // needed once. So it waits in a ring of 2^v places, which starts at 2^v.
  const rings = new StaticArray<i32>(1 << count);
  // The valves of the set, and its loss if it begins with each.
  const members = new StaticArray<i32>(count);
  const onward = new StaticArray<i32>(count);
  for (let set = 1, flow = 0; set < losses.length; set++) {
    progress(set, losses.length);
    flow = nextFlow(valves, set, flow);
    let size = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1, size++) {
      const bit = rest & -rest;
      unchecked((members[size] = 31 - clz(bit)));
      unchecked((onward[size] = rings[bit | (set & (bit - 1))]));
    }
    // The places outside the set, the start last.
    for (let rest = 2 * losses.length - 1 - set; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const row = (31 - clz(bit)) * count;
      let least = i32.MAX_VALUE;
      for (let index = 0; index < size; index++) {
        least = min(least, unchecked(flow * costs[row + members[index]] + onward[index]));
      }
      if (bit === losses.length) losses[set] = least;
      else unchecked((rings[bit | (set & (bit - 1))] = least));
    }
  }
  return losses;
}

/** The flow of `set`, from that of the set before it. */
function nextFlow(valves: Valves, set: i32, flow: i32): i32 {
  let valve = 0;
  for (; ((set >> valve) & 1) === 0; valve++) flow -= valves.flows[valve];
  return flow + valves.flows[valve];
}
