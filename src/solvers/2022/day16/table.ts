// The most that every set of valves releases, in a time that depends only on their number.
//
// While a walker is on the way, each valve still to come loses its flow every minute. So the least
// loss of a set, counted from the opening of its first valve, does not depend on the clock, and
// follows from that of the set without that valve. Nor need the time limit be watched: a valve that
// is opened too late counts against its set, and the set without it does better. For the same
// reason, an order of least loss that overruns the time is part of no best walk, and is dropped.

import { progress } from "tinsel-ds/puzzle";
import { Valves } from "./valves";

/** The tables of one more would not fit in memory. */
const MOST_VALVES = 17;
/** An order is its loss times 64, plus its minutes. Up to this flow in all, that fits in 31 bits. */
const MINUTE_BITS = 6;
const MINUTES = (1 << MINUTE_BITS) - 1;
const MOST_FLOW = 500_000;
const NO_LOSS_KNOWN = 1 << 30;

export function canTabulate(valves: Valves): bool {
  let flow = 0;
  for (let valve = 0; valve < valves.count; valve++) flow += valves.flows[valve];
  return valves.count <= MOST_VALVES && flow <= MOST_FLOW;
}

@final
export class Table {
  /** By set, a bit a valve: the least that it loses, counted from the start. */
  private readonly losses: StaticArray<i32>;

  /** It serves for walks of up to `minutes`, which are at most 30. */
  constructor(
    private readonly valves: Valves,
    minutes: i32,
  ) {
    this.losses = leastLosses(valves, minutes);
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

function leastLosses(valves: Valves, minutes: i32): StaticArray<i32> {
  const count = valves.count;
  const costs = valves.costs;
  const sets = 1 << count;
  const losses = new StaticArray<i32>(sets).fill(NO_LOSS_KNOWN);
  // The best order of a set that begins with valve v is worked out 2^v sets before it is needed,
  // and is needed once. So it waits in a ring of 2^v places, which starts at 2^v. -1 is none.
  const rings = new StaticArray<i32>(sets).fill(-1);
  for (let bit = 1; bit < sets; bit <<= 1) rings[bit] = 0;
  // The valves that the set can begin with, and its best order from each.
  const firsts = new StaticArray<i32>(count);
  const orders = new StaticArray<i32>(count);
  for (let set = 1, flow = 0; set < sets; set++) {
    flow = nextFlow(valves, set, flow);
    let size = 0;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const slot = bit | (set & (bit - 1));
      const order = unchecked(rings[slot]);
      if (order < 0) continue;
      unchecked((rings[slot] = -1));
      const valve = 31 - clz(bit);
      if ((order & MINUTES) + unchecked(costs[count * count + valve]) >= minutes) continue;
      unchecked((firsts[size] = valve));
      unchecked((orders[size++] = order));
    }
    if (size === 0) continue;
    progress(set, sets);
    const perMinute = (flow << MINUTE_BITS) + 1;
    // The places outside the set, the start last.
    for (let rest = 2 * sets - 1 - set; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const least = leastOrder(costs, (31 - clz(bit)) * count, perMinute, firsts, orders, size);
      if (bit === sets) losses[set] = least >> MINUTE_BITS;
      else unchecked((rings[bit | (set & (bit - 1))] = least));
    }
  }
  return losses;
}

/** The best of `size` orders, with the way to each from the place whose `row` of `costs` it is. */
function leastOrder(
  costs: StaticArray<i32>,
  row: i32,
  perMinute: i32,
  firsts: StaticArray<i32>,
  orders: StaticArray<i32>,
  size: i32,
): i32 {
  let least = i32.MAX_VALUE;
  for (let index = 0; index < size; index++) {
    least = min(least, unchecked(perMinute * costs[row + firsts[index]] + orders[index]));
  }
  return least;
}

/** The flow of `set`, from that of the set before it. */
function nextFlow(valves: Valves, set: i32, flow: i32): i32 {
  let valve = 0;
  for (; ((set >> valve) & 1) === 0; valve++) flow -= valves.flows[valve];
  return flow + valves.flows[valve];
}
