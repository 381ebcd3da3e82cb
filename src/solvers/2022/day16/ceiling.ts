import { Valves } from "./valves";

/**
 * For each number of minutes left and each place, at `minutes * (valves.count + 1) + place`, an
 * amount of pressure that no walk from there can beat. It is what a walker would release if valves
 * could be opened again, though not by going straight back to the one before.
 */
export function tabulateCeilings(valves: Valves, minutes: i32): StaticArray<i32> {
  const count = valves.count;
  const states = (minutes + 1) * (count + 1);
  const ceilings = new StaticArray<i32>(states);
  // The valve that the best walk goes to first, and the best of the walks that go elsewhere.
  const firstValves = new StaticArray<i32>(states).fill(-1);
  const runnersUp = new StaticArray<i32>(states);
  for (let time = 1; time <= minutes; time++) {
    for (let place = 0; place <= count; place++) {
      const state = time * (count + 1) + place;
      for (let valve = 0; valve < count; valve++) {
        const left = time - valves.cost(place, valve);
        if (left <= 0) continue;
        const next = left * (count + 1) + valve;
        const later = firstValves[next] === place ? runnersUp[next] : ceilings[next];
        const total = left * valves.flows[valve] + later;
        runnersUp[state] = max(runnersUp[state], min(total, ceilings[state]));
        if (total <= ceilings[state]) continue;
        ceilings[state] = total;
        firstValves[state] = valve;
      }
    }
  }
  return ceilings;
}
