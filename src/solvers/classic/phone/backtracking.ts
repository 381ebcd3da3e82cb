// Tries every choice of a route, or of none, for each call in turn.
//
// The tolls keep this short. Whatever a call pays beyond its cheapest choice comes off the ceiling
// on the fares, so a plan that is to connect a given number has only so much to spare.

import { dijkstra, Paths, progress } from "tinsel-ds/puzzle";
import { Exchange } from "./exchange";
import { Call } from "./phone-book";
import { FARE } from "./tolls";

/** The search gives up after looking at this many links and routes. */
const BUDGET = 3_000_000;
/** What keeping a link of a route takes off the budget, so that all routes fit in memory. */
const LISTING_COST = 50;

class Choice {
  constructor(
    /** None for a call that is turned away. */
    readonly links: i32[],
    /** What it costs beyond the call's cheapest choice. */
    readonly waste: i32,
  ) {}
}

export class Backtracking {
  private spent: i32 = 0;
  /** For each call, the least wasteful first. Calls between the same places share one list. */
  private choices: Choice[][] = [];

  constructor(
    private readonly exchange: Exchange,
    private readonly calls: Call[],
  ) {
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
    for (let call = first; call < this.choices.length; call++) {
      const choices = this.choices[call];
      let index = choices === this.choices[first] ? firstChoice : 0;
      while (index < choices.length && !this.fits(choices[index])) index++;
      if (index === choices.length) return false;
      spare -= choices[index].waste;
      if (spare < 0) return false;
    }
    return this.choices.length - first >= wanted;
  }

  private fits(choice: Choice): bool {
    this.spent++;
    for (let index = 0; index < choice.links.length; index++) {
      if (this.exchange.room[choice.links[index]] === 0) return false;
    }
    return true;
  }

  private addRoom(choice: Choice, amount: i32): void {
    for (let index = 0; index < choice.links.length; index++) {
      this.exchange.room[choice.links[index]] += amount;
    }
  }

  private listChoices(call: Call, spare: i32): Choice[] {
    const toEnd = dijkstra(this.exchange, call.to);
    const cheapest = <i32>min<i64>(toEnd.distance[call.from], FARE);
    const choices = [new Choice([], FARE - cheapest)];
    if (toEnd.reaches(call.from))
      this.listRoutes([call.from], [], -cheapest, toEnd, spare, choices);
    return choices.sort((a, b) =>
      a.waste !== b.waste ? a.waste - b.waste : a.links.length - b.links.length,
    );
  }

  /** Adds the routes that go on from `places` and `links`, which waste `waste` so far. */
  private listRoutes(
    places: i32[],
    links: i32[],
    waste: i32,
    toEnd: Paths,
    spare: i32,
    choices: Choice[],
  ): void {
    const place = places.at(-1);
    if (this.gaveUp || toEnd.distance[place] + waste > spare) return;
    if (toEnd.previous[place] < 0) {
      this.spent += LISTING_COST * links.length;
      choices.push(new Choice(links.slice(), waste));
      return;
    }
    const exchange = this.exchange;
    const onward = exchange.book.linksAt[place];
    for (let index = 0; index < onward.length; index++) {
      const link = onward[index];
      const next = exchange.book.links[link].otherEnd(place);
      this.spent += places.length;
      if (exchange.room[link] === 0 || places.includes(next)) continue;
      places.push(next);
      links.push(link);
      this.listRoutes(places, links, waste + exchange.tolls[link], toEnd, spare, choices);
      places.pop();
      links.pop();
    }
  }
}
