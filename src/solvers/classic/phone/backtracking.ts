// Tries every choice of a route, or of none, for each call in turn.
//
// The tolls keep this short. Whatever a call pays beyond its cheapest choice comes off the ceiling
// on the fares, so a plan that is to connect a given number has only so much to spare.

import { List, progress } from "tinsel-ds/puzzle";
import { Exchange } from "./exchange";
import { Call } from "./phone-book";
import { NO_ROUTE, Router } from "./router";
import { FARE } from "./tolls";

/** The search gives up after looking at this many links and routes. */
const BUDGET = 1_000_000;
/** What keeping a route takes off the budget, so that all routes fit in memory. */
const LISTING_COST = 50;

@final
class Choice {
  constructor(
    /** None for a call that is turned away. */
    readonly links: StaticArray<i32>,
    /** What it costs beyond the call's cheapest choice. */
    readonly waste: i32,
  ) {}
}

@final
export class Backtracking {
  private spent: i32 = 0;
  /** For each call, the least wasteful first. Calls between the same places share one list. */
  private choices: Choice[][] = [];
  /** The links of the route that is being listed, and the places that it has been through. */
  private readonly route: List<i32> = new List<i32>();
  private readonly isOnRoute: StaticArray<bool>;

  constructor(
    private readonly exchange: Exchange,
    private readonly router: Router,
    private readonly calls: Call[],
  ) {
    this.isOnRoute = new StaticArray<bool>(router.tolls.length);
    calls.sort((a, b) => (a.from !== b.from ? a.from - b.from : a.to - b.to));
  }

  get gaveUp(): bool {
    return this.spent > BUDGET;
  }

  /** `spare` is how far the ceiling on the fares lies above what `wanted` calls earn. */
  canConnect(wanted: i32, spare: i32): bool {
    const calls = this.calls;
    this.choices = [];
    for (let index = 0; index < calls.length; index++) {
      const call = calls[index];
      const repeats =
        index > 0 && call.from === calls[index - 1].from && call.to === calls[index - 1].to;
      this.choices.push(repeats ? this.choices[index - 1] : this.listChoices(call, spare));
    }
    // Calls with few choices go first. The sort is stable, so equal calls stay together.
    this.choices.sort((a, b) => a.length - b.length);
    return this.choose(0, 0, wanted, spare);
  }

  /** Whether the calls from `call` on can connect `wanted` more. */
  private choose(call: i32, firstChoice: i32, wanted: i32, spare: i32): bool {
    if (wanted === 0) return true;
    if (this.gaveUp || !this.hasHope(call, firstChoice, wanted, spare)) return false;
    progress(this.spent, BUDGET);
    const choices = this.choices[call];
    // Equal calls take their choices in order, since swapping two would change nothing.
    const nextIsEqual = call + 1 < this.choices.length && this.choices[call + 1] === choices;
    for (let index = firstChoice; index < choices.length; index++) {
      const choice = choices[index];
      if (choice.waste > spare) break;
      if (!this.fits(choice)) continue;
      const stillWanted = choice.links.length > 0 ? wanted - 1 : wanted;
      this.addRoom(choice, -1);
      const works = this.choose(
        call + 1,
        nextIsEqual ? index : 0,
        stillWanted,
        spare - choice.waste,
      );
      this.addRoom(choice, 1);
      if (works) return true;
    }
    return false;
  }

  /** False if the calls would waste too much even if none took room from another. */
  private hasHope(first: i32, firstChoice: i32, wanted: i32, spare: i32): bool {
    if (this.choices.length - first < wanted) return false;
    const firstChoices = this.choices[first];
    for (let call = first; call < this.choices.length; call++) {
      const choices = unchecked(this.choices[call]);
      let index = choices === firstChoices ? firstChoice : 0;
      while (index < choices.length && !this.fits(unchecked(choices[index]))) index++;
      if (index === choices.length) return false;
      spare -= unchecked(choices[index]).waste;
      if (spare < 0) return false;
    }
    return true;
  }

  private fits(choice: Choice): bool {
    this.spent++;
    const room = this.exchange.room;
    const links = choice.links;
    for (let index = 0, count = links.length; index < count; index++) {
      if (unchecked(room[links[index]]) === 0) return false;
    }
    return true;
  }

  private addRoom(choice: Choice, amount: i32): void {
    for (let index = 0; index < choice.links.length; index++) {
      this.exchange.room[choice.links[index]] += amount;
    }
  }

  private listChoices(call: Call, spare: i32): Choice[] {
    this.router.search(call.to, -1, NO_ROUTE);
    const cheapest = min(this.router.tolls[call.from], FARE);
    const choices = [new Choice(new StaticArray<i32>(0), FARE - cheapest)];
    this.listRoutes(call.from, call.to, -cheapest, spare, choices);
    return choices.sort((a, b) =>
      a.waste !== b.waste ? a.waste - b.waste : a.links.length - b.links.length,
    );
  }

  /** Adds the routes that go on from `place`, to which `route` leads at a waste of `waste`. */
  private listRoutes(place: i32, to: i32, waste: i32, spare: i32, choices: Choice[]): void {
    const router = this.router;
    if (this.gaveUp || router.tolls[place] > spare - waste) return;
    if (place === to) {
      this.spent += LISTING_COST + this.route.length;
      choices.push(new Choice(this.route.toArray(), waste));
      return;
    }
    this.isOnRoute[place] = true;
    for (let at = router.firstLinks[place]; at < router.firstLinks[place + 1]; at++) {
      const link = router.links[at];
      this.spent++;
      if (this.exchange.room[link] === 0 || this.isOnRoute[router.farEnds[at]]) continue;
      this.route.push(link);
      this.listRoutes(router.farEnds[at], to, waste + this.exchange.tolls[link], spare, choices);
      this.route.pop();
    }
    this.isOnRoute[place] = false;
  }
}
