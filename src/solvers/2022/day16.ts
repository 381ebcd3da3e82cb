// Opening valves against the clock, alone and then with an elephant. Only the valves with a flow
// matter, and the distances between them. Two walkers open sets of valves that do not overlap, so
// both parts come from the most that one walker releases with each set. Only sets that beat a floor
// are sought, and a table of ceilings cuts off the walks that cannot (see day16/walks.ts).
// That is quick where corridors lie between the valves, as in real scans. Where they are next door
// to each other the walks outgrow a budget, and day16/table.ts works out every set in their place.

import { IntMap, List, progress, Scanner } from "tinsel-ds/puzzle";
import { tabulateCeilings } from "./day16/ceiling";
import { canTabulate, Table } from "./day16/table";
import { readValves, Valves } from "./day16/valves";
import { Walks } from "./day16/walks";

export const title = "Proboscidea Volcanium";

const MINUTES_ALONE = 30;
const MINUTES_TOGETHER = 26;
/** So many pairs of sets are tried in the time of one step of a walk. */
const PAIRS_PER_STEP = 32;

class Cave {
  /** Made when the walks first give up. It serves both parts. */
  table: Table | null = null;
  private readonly ceilings: StaticArray<i32>;

  constructor(readonly valves: Valves) {
    this.ceilings = tabulateCeilings(valves, MINUTES_ALONE);
  }

  /** Walks that give up once they have taken about as long as the table would. */
  walks(minutes: i32): Walks {
    const valves = this.valves;
    return new Walks(
      valves,
      this.ceilings,
      minutes,
      canTabulate(valves) ? (1 << valves.count) >> 2 : i32.MAX_VALUE,
    );
  }

  tabulate(): Table {
    if (this.table === null) this.table = new Table(this.valves, MINUTES_ALONE);
    return this.table!;
  }
}

export function parse(input: Uint8Array): Cave {
  return new Cave(readValves(new Scanner(input)));
}

export function part1(cave: Cave): i32 {
  const walks = cave.walks(MINUTES_ALONE);
  const best = walks.best();
  return walks.gaveUp ? cave.tabulate().alone(MINUTES_ALONE) : best;
}

export function part2(cave: Cave): i32 {
  if (cave.table === null) {
    const walks = cave.walks(MINUTES_TOGETHER);
    const best = bestTogether(walks);
    if (!walks.gaveUp) return best;
  }
  return cave.tabulate().together(MINUTES_TOGETHER);
}

function bestTogether(walks: Walks): i32 {
  const alone = walks.best();
  const first = walks.greedy(0);
  let best = max(alone, first.released + walks.greedy(first.opened).released);
  // Pairs of two good walks are few, and often raise the mark.
  best = bestPair(walks, walks.above(best / 2), best);
  // In any better pair, even the lesser walk makes up what the best single one lacks.
  return bestPair(walks, walks.above(best - alone), best);
}

/** The most that two sets with no valve in common release, if that is more than `best`. */
function bestPair(walks: Walks, releases: IntMap<u32, i32>, best: i32): i32 {
  // The amount is in the high half of an entry, and the set in the low.
  const entries = new List<i64>(releases.size);
  for (let slot = releases.first(); slot >= 0; slot = releases.next(slot)) {
    entries.push(((<i64>releases.valueAt(slot)) << 32) | <i64>releases.keyAt(slot));
  }
  entries.sort();
  const sorted = entries.items;
  for (let greater = entries.length - 1; greater > 0 && !walks.gaveUp; greater--) {
    progress(entries.length - greater, entries.length);
    const set = <u32>sorted[greater];
    const amount = <i32>(sorted[greater] >> 32);
    let lesser = greater - 1;
    for (; lesser >= 0; lesser--) {
      const entry = unchecked(sorted[lesser]);
      const total = amount + <i32>(entry >> 32);
      if (total <= best) break;
      if ((set & <u32>entry) === 0) best = total;
    }
    walks.spend((greater - lesser) / PAIRS_PER_STEP);
  }
  return best;
}
