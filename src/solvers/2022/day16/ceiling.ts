import { Valves } from "./valves";

const ADJUSTMENTS = 16;
/** The first change of a price, in 256ths of a minute's flow, and what is left of it each time. */
const FIRST_STEP = 4 * 256;
const STEP_DECAY = 215;

/**
 * An upper bound on the pressure still to be had, by Lagrangian relaxation. Let a walker open any
 * valve any number of times, but pay its price each time: the best profit then depends only on
 * the place and the time left. A real plan opens each closed valve at most once, so it releases no
 * more than the walkers' profits plus the closed valves' prices.
 *
 * That holds for any prices that are not negative. Good ones only make the bound tighter.
 */
@final
export class Ceiling {
  readonly prices: StaticArray<i32>;
  /** The best profit, at `minutes left * (valves.count + 1) + place`. */
  readonly profits: StaticArray<i32>;
  /** The same with the place's own valve just opened, and paid for. */
  private readonly arrivals: StaticArray<i32>;

  constructor(
    private readonly valves: Valves,
    private readonly minutes: i32,
  ) {
    this.prices = new StaticArray<i32>(valves.count);
    this.profits = new StaticArray<i32>((minutes + 1) * (valves.count + 1));
    this.arrivals = new StaticArray<i32>((minutes + 1) * (valves.count + 1));
  }

  /** Raises the prices of valves that the walkers would open repeatedly, and lowers the unused. */
  tighten(walkers: i32): void {
    const flows = this.valves.flows;
    const prices = this.prices;
    let step = FIRST_STEP;
    for (let adjustment = 0; adjustment < ADJUSTMENTS; adjustment++) {
      this.tabulate();
      const openings = this.openingsOfBestRoute();
      for (let valve = 0; valve < prices.length; valve++) {
        const change = ((flows[valve] * step) >> 8) * (walkers * openings[valve] - 1);
        prices[valve] = max(0, min(prices[valve] + change, flows[valve] * this.minutes));
      }
      step = (step * STEP_DECAY) >> 8;
    }
    this.tabulate();
  }

  private tabulate(): void {
    const count = this.valves.count;
    const costs = this.valves.costs;
    const arrivals = this.arrivals;
    for (let time = 1; time <= this.minutes; time++) {
      for (let place = 0; place <= count; place++) {
        let best = 0;
        for (let valve = 0; valve < count; valve++) {
          const left = time - costs[place * count + valve];
          if (left > 0) best = max(best, arrivals[left * (count + 1) + valve]);
        }
        const state = time * (count + 1) + place;
        this.profits[state] = best;
        if (place < count) {
          arrivals[state] = best + time * this.valves.flows[place] - this.prices[place];
        }
      }
    }
  }

  private openingsOfBestRoute(): StaticArray<i32> {
    const count = this.valves.count;
    const openings = new StaticArray<i32>(count);
    let place = count;
    let time = this.minutes;
    for (let valve = 0; valve < count; valve++) {
      const profit = this.profits[time * (count + 1) + place];
      const left = time - this.valves.costs[place * count + valve];
      if (profit === 0 || left <= 0 || this.arrivals[left * (count + 1) + valve] < profit) continue;
      openings[valve]++;
      place = valve;
      time = left;
      valve = -1;
    }
    return openings;
  }
}
