// Opening valves against the clock, alone and then with an elephant. Only the valves with a flow
// matter, and the distances between them. Two walkers open sets of valves that do not overlap, so
// both parts come from the most that one walker releases with each set. Only sets that beat a floor
// are sought, and a table of ceilings cuts off the walks that cannot (see day16/walks.ts).
// The work grows with how many valves one walker can open. Real scans have corridors between the
// valves; a dozen next door to each other take seconds, and more may not fit in memory.

import { IntMap, List, progress, Scanner } from "tinsel-ds/puzzle";
import { readValves, Valves } from "./day16/valves";
import { Walks } from "./day16/walks";

export const title = "Proboscidea Volcanium";

export function parse(input: Uint8Array): Valves {
  return readValves(new Scanner(input));
}

export function part1(valves: Valves): i32 {
  return new Walks(valves, 30).best();
}

export function part2(valves: Valves): i32 {
  const walks = new Walks(valves, 26);
  const alone = walks.best();
  const first = walks.greedy(0);
  let best = max(alone, first.released + walks.greedy(first.opened).released);
  // Pairs of two good walks are few, and often raise the mark.
  best = bestPair(walks.above(best / 2), best);
  // In any better pair, even the lesser walk makes up what the best single one lacks.
  return bestPair(walks.above(best - alone), best);
}

/** The most that two sets with no valve in common release, if that is more than `best`. */
function bestPair(releases: IntMap<u32, i32>, best: i32): i32 {
  // The amount is in the high half of an entry, and the set in the low.
  const entries = new List<i64>(releases.size);
  for (let slot = releases.first(); slot >= 0; slot = releases.next(slot)) {
    entries.push(((<i64>releases.valueAt(slot)) << 32) | <i64>releases.keyAt(slot));
  }
  entries.sort();
  const sorted = entries.items;
  for (let greater = entries.length - 1; greater > 0; greater--) {
    progress(entries.length - greater, entries.length);
    const set = <u32>sorted[greater];
    const amount = <i32>(sorted[greater] >> 32);
    for (let lesser = greater - 1; lesser >= 0; lesser--) {
      const entry = unchecked(sorted[lesser]);
      const total = amount + <i32>(entry >> 32);
      if (total <= best) break;
      if ((set & <u32>entry) === 0) best = total;
    }
  }
  return best;
}
