// A ceiling on the calls that can be connected, from an imaginary market.
//
// Let each connected call earn one fare, and pay a toll on each link that it uses. All the fares
// are then the links' takings plus the callers' profits. No link takes more than its toll times
// its room, and no caller makes more than on the cheapest route. So any tolls give a ceiling, and
// raising them on crowded links while cutting them on idle ones brings it down.

import { dijkstra } from "tinsel-ds/puzzle";
import { Exchange } from "./exchange";
import { Call } from "./phone-book";

export const FARE = 4096;

const ROUNDS = 60;
/** After this many rounds without a lower ceiling, the tolls move half as far. */
const PATIENCE = 3;

/** What the links take if all their room is used. */
function takings(exchange: Exchange): i64 {
  let sum: i64 = 0;
  for (let link = 0; link < exchange.room.length; link++) {
    sum += <i64>exchange.tolls[link] * exchange.room[link];
  }
  return sum;
}

/** Sets the tolls, and gives their ceiling on the fares. `reached` calls are known to fit. */
export function setTolls(exchange: Exchange, calls: Call[], reached: i32): i32 {
  const tolls = exchange.tolls;
  let bestTolls = tolls.slice();
  let lowest = i64.MAX_VALUE;
  let setbacks = 0;
  for (let round = 0; round < ROUNDS && lowest / FARE > reached; round++) {
    const crowding = exchange.room.map<i64>((room) => -room);
    const fares = takings(exchange) + profits(exchange, calls, crowding);
    if (fares < lowest) {
      lowest = fares;
      bestTolls = tolls.slice();
    } else {
      setbacks++;
    }
    adjust(tolls, crowding, (2 * (fares - <i64>reached * FARE)) >> (setbacks / PATIENCE));
  }
  for (let link = 0; link < tolls.length; link++) tolls[link] = bestTolls[link];
  return <i32>lowest;
}

/** Sends each call that can make a profit by its cheapest route, whatever room there is. */
function profits(exchange: Exchange, calls: Call[], crowding: i64[]): i64 {
  let sum: i64 = 0;
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index];
    const paths = dijkstra(exchange, call.from, call.to);
    if (paths.distance[call.to] >= FARE) continue;
    sum += FARE - paths.distance[call.to];
    const links = exchange.linksAlong(paths.routeTo(call.to));
    for (let step = 0; step < links.length; step++) crowding[links[step]]++;
  }
  return sum;
}

/** Moves each toll in proportion to its link's crowding, far enough to take off about `cut`. */
function adjust(tolls: i32[], crowding: i64[], cut: i64): void {
  let squares: i64 = 1;
  for (let link = 0; link < tolls.length; link++) {
    if (tolls[link] > 0 || crowding[link] > 0) squares += crowding[link] * crowding[link];
  }
  for (let link = 0; link < tolls.length; link++) {
    const toll = (cut * crowding[link]) / squares + tolls[link];
    tolls[link] = <i32>max<i64>(0, min<i64>(toll, FARE));
  }
}
