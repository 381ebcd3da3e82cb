// Opening valves against the clock, alone and then with an elephant. Only the valves with a flow
// matter, and the distances between them. One branch-and-bound search serves both parts: whoever
// has more time left picks a valve next, or stops. What makes it fast is a bound that is tight,
// never too low, and read from a table (see day16/ceiling.ts).

import { Scanner } from "tinsel-ds/puzzle";
import { Ceiling } from "./day16/ceiling";
import { readValves, Valves } from "./day16/valves";

export const title = "Proboscidea Volcanium";

export function parse(input: Uint8Array): Valves {
  return readValves(new Scanner(input));
}

export function part1(valves: Valves): i32 {
  return mostPressure(valves, 30, false);
}

export function part2(valves: Valves): i32 {
  return mostPressure(valves, 26, true);
}

function mostPressure(valves: Valves, minutes: i32, withElephant: bool): i32 {
  const ceiling = new Ceiling(valves, minutes);
  ceiling.tighten(withElephant ? 2 : 1);
  let closed: u32 = 0;
  let prices = 0;
  for (let valve = 0; valve < valves.count; valve++) {
    closed |= 1 << valve;
    prices += ceiling.prices[valve];
  }
  const search = new Search(valves, ceiling);
  const start = valves.count;
  search.explore(start, minutes, start, withElephant ? minutes : 0, closed, prices, 0);
  return search.best;
}

@final
class Search {
  best: i32 = 0;

  constructor(
    private readonly valves: Valves,
    private readonly ceiling: Ceiling,
  ) {}

  /** `time` is at least `otherTime`, and `prices` is the sum over the `closed` valves. */
  explore(
    place: i32,
    time: i32,
    otherPlace: i32,
    otherTime: i32,
    closed: u32,
    prices: i32,
    released: i32,
  ): void {
    const valves = this.valves;
    const count = valves.count;
    const profits = this.ceiling.profits;
    const otherProfit = profits[otherTime * (count + 1) + otherPlace];
    this.best = max(this.best, released);

    for (let untried = closed; untried !== 0; ) {
      const valve = 31 - <i32>clz<u32>(untried);
      const bit = (<u32>1) << valve;
      untried ^= bit;
      const left = time - valves.costs[place * count + valve];
      if (left <= 0) continue;
      const total = released + left * valves.flows[valve];
      const rest = prices - this.ceiling.prices[valve];
      if (total + rest + otherProfit + profits[left * (count + 1) + valve] <= this.best) continue;
      if (left >= otherTime) {
        this.explore(valve, left, otherPlace, otherTime, closed ^ bit, rest, total);
      } else {
        this.explore(otherPlace, otherTime, valve, left, closed ^ bit, rest, total);
      }
    }

    if (otherTime > 0 && released + prices + otherProfit > this.best) {
      this.explore(otherPlace, otherTime, place, 0, closed, prices, released);
    }
  }
}
