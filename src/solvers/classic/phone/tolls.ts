// A ceiling on the calls that can be connected, from an imaginary market.
//
// Let each connected call earn one fare, and pay a toll on each link that it uses. All the fares
// are then the links' takings plus the callers' profits. No link takes more than its toll times
// its room, and no caller makes more than on the cheapest route. So any tolls give a ceiling, and
// raising them on crowded links while cutting them on idle ones brings it down.

import { Exchange } from "./exchange";
import { Call } from "./phone-book";
import { NO_ROUTE, Router } from "./router";

export const FARE = 1 << 16;

/** Next to nothing, but it makes a short route cheaper than a long one. */
const LEAST_TOLL = 1;
/** After this many rounds without a lower ceiling, the tolls move half as far. */
const PATIENCE = 6;

export class Market {
  /** The lowest ceiling on the fares so far, and the tolls that gave it. */
  ceiling: i64 = i64.MAX_VALUE;
  bestTolls: StaticArray<i32> = new StaticArray<i32>(0);
  private setbacks: i32 = 0;

  constructor(
    private readonly exchange: Exchange,
    private readonly router: Router,
    private readonly calls: Call[],
  ) {
    exchange.tolls.fill(LEAST_TOLL);
  }

  /** Tries the exchange's tolls, and moves them. `reached` calls are known to fit. */
  trade(reached: i32): void {
    const exchange = this.exchange;
    const crowding = new StaticArray<i32>(exchange.room.length);
    for (let link = 0; link < crowding.length; link++) crowding[link] = -exchange.room[link];
    const fares = this.takings() + this.profits(crowding);
    if (fares < this.ceiling) {
      this.ceiling = fares;
      this.bestTolls = exchange.tolls.slice<StaticArray<i32>>();
    } else {
      this.setbacks++;
    }
    this.moveTolls(crowding, (2 * (fares - <i64>reached * FARE)) >> (this.setbacks / PATIENCE));
  }

  private takings(): i64 {
    let sum: i64 = 0;
    for (let link = 0; link < this.exchange.room.length; link++) {
      sum += <i64>this.exchange.tolls[link] * this.exchange.room[link];
    }
    return sum;
  }

  /** Sends each call that can make a profit by its cheapest route, whatever room there is. */
  private profits(crowding: StaticArray<i32>): i64 {
    let sum: i64 = 0;
    for (let index = 0; index < this.calls.length; index++) {
      const call = this.calls[index];
      this.router.search(call.from, call.to, FARE);
      if (this.router.tolls[call.to] === NO_ROUTE) continue;
      sum += FARE - this.router.tolls[call.to];
      this.router.addAlong(call.to, crowding, 1);
    }
    return sum;
  }

  /** Moves each toll in proportion to its link's crowding, far enough to take off about `cut`. */
  private moveTolls(crowding: StaticArray<i32>, cut: i64): void {
    const tolls = this.exchange.tolls;
    let squares: i64 = 1;
    for (let link = 0; link < tolls.length; link++) {
      if (tolls[link] > LEAST_TOLL || crowding[link] > 0)
        squares += <i64>crowding[link] * crowding[link];
    }
    for (let link = 0; link < tolls.length; link++) {
      const toll = (cut * crowding[link]) / squares + tolls[link];
      tolls[link] = <i32>max<i64>(LEAST_TOLL, min<i64>(toll, FARE));
    }
  }
}
