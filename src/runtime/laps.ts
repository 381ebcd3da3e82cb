// Times the steps of a run.

import { ticks } from "../hardware/timer";
import { report } from "./report";

let lapStart: u64 = 0;

/** The clock, less what the V-blank handler took. That handler may run between the two reads. */
function ownTicks(): u64 {
  while (true) {
    const stolen = report().stolenTicks;
    const now = ticks();
    if (stolen === report().stolenTicks) return now - stolen;
  }
}

/** The ticks since the last call. */
export function lap(): u64 {
  const before = lapStart;
  lapStart = ownTicks();
  return lapStart - before;
}
