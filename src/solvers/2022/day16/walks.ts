import { IntMap, List } from "tinsel-ds/puzzle";
import { Valves } from "./valves";

export class Walk {
  /** A bit a valve. */
  opened: u32 = 0;
  released: i32 = 0;
}

/** The walks of one walker. A valve's whole release is counted as soon as it is opened. */
@final
export class Walks {
  constructor(
    private readonly valves: Valves,
    private readonly ceilings: StaticArray<i32>,
    private readonly minutes: i32,
    /** The steps that searches may still take, or `i32.MAX_VALUE` for no limit. */
    private budget: i32,
  ) {}

  /** If so, the searches' results mean nothing. */
  get gaveUp(): bool {
    return this.budget < 0;
  }

  spend(steps: i32): void {
    if (this.budget !== i32.MAX_VALUE) this.budget -= steps;
  }

  /** A good walk that leaves the `taken` valves alone: it always heads for the highest ceiling. */
  greedy(taken: u32): Walk {
    const valves = this.valves;
    const walk = new Walk();
    for (let place = valves.count, time = this.minutes; time > 0; ) {
      let choice = -1;
      let highest = 0;
      for (let valve = 0; valve < valves.count; valve++) {
        const left = time - valves.cost(place, valve);
        if (left <= 0 || ((taken | walk.opened) >> valve) & 1) continue;
        const promise = left * valves.flows[valve] + this.ceiling(valve, left);
        if (promise > highest) choice = valve;
        highest = max(highest, promise);
      }
      if (choice < 0) break;
      time -= valves.cost(place, choice);
      place = choice;
      walk.opened |= 1 << choice;
      walk.released += time * valves.flows[choice];
    }
    return walk;
  }

  /** The most that any walk releases. */
  best(): i32 {
    let best = this.greedy(0).released;
    const releases = this.above(best);
    for (let slot = releases.first(); slot >= 0; slot = releases.next(slot)) {
      best = max(best, releases.valueAt(slot));
    }
    return best;
  }

  /**
   * The most that each set of valves releases, where that is more than `floor`. Walks are taken
   * minute by minute, so that of those that reach one place with one set, only the best goes on.
   */
  above(floor: i32): IntMap<u32, i32> {
    const valves = this.valves;
    const count = valves.count;
    const releases = new IntMap<u32, i32>();
    // By minutes left. A key has the place in its high half, and the open valves in its low.
    const arrivals = new List<IntMap<i64, i32>>();
    while (arrivals.length <= this.minutes) arrivals.push(new IntMap<i64, i32>());
    arrivals.last.set((<i64>count) << 32, 0);

    for (let time = this.minutes; time > 0; time--) {
      const walks = arrivals[time];
      // Lets the collector have this minute's walks once they are done.
      arrivals[time] = new IntMap<i64, i32>();
      for (let slot = walks.first(); slot >= 0 && !this.gaveUp; slot = walks.next(slot)) {
        const place = <i32>(walks.keyAt(slot) >> 32);
        const opened = <u32>walks.keyAt(slot);
        const released = walks.valueAt(slot);
        if (released > floor) raise<u32>(releases, opened, released);
        for (let valve = 0; valve < count; valve++) {
          const left = time - valves.cost(place, valve);
          if (left <= 0 || (opened >> valve) & 1) continue;
          const total = released + left * valves.flows[valve];
          if (total + this.ceiling(valve, left) <= floor) continue;
          const key = ((<i64>valve) << 32) | <i64>(opened | ((<u32>1) << valve));
          raise<i64>(arrivals[left], key, total);
          this.spend(1);
        }
      }
    }
    return releases;
  }

  private ceiling(place: i32, time: i32): i32 {
    return this.ceilings[time * (this.valves.count + 1) + place];
  }
}

function raise<K>(amounts: IntMap<K, i32>, key: K, amount: i32): void {
  const slot = amounts.claim(key);
  amounts.setAt(slot, max(amounts.valueAt(slot), amount));
}
