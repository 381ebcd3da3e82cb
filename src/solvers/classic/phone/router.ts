// The cheapest routes over the links that have room. The tolls ask for thousands of them on a small
// network, so this allocates nothing, and keeps a plain queue in place of a heap: a place that is
// reached more cheaply later just queues again.

import { Exchange, NO_LINK } from "./exchange";

export const NO_ROUTE = i32.MAX_VALUE;

const LAST = -1;
const NOT_WAITING = -2;

@final
export class Router {
  /** By place: the tolls from the last search's start, and the link that it was reached by. */
  readonly tolls: StaticArray<i32>;
  private readonly arrivals: StaticArray<i32>;
  /** A place's links are from its entry here up to the next, in `links` and `farEnds`. */
  readonly firstLinks: StaticArray<i32>;
  readonly links: StaticArray<i32>;
  readonly farEnds: StaticArray<i32>;
  /** The queue, as each waiting place's successor. */
  private readonly queue: StaticArray<i32>;

  constructor(private readonly exchange: Exchange) {
    const book = exchange.book;
    const places = book.places.length;
    const firstLinks = new StaticArray<i32>(places + 1);
    const links = new StaticArray<i32>(2 * book.links.length);
    const farEnds = new StaticArray<i32>(links.length);
    for (let place = 0, end = 0; place < places; place++) {
      for (let index = 0; index < book.linksAt[place].length; index++, end++) {
        links[end] = book.linksAt[place][index];
        farEnds[end] = book.links[links[end]].otherEnd(place);
      }
      firstLinks[place + 1] = end;
    }
    this.firstLinks = firstLinks;
    this.links = links;
    this.farEnds = farEnds;
    this.tolls = new StaticArray<i32>(places);
    this.arrivals = new StaticArray<i32>(places);
    this.queue = new StaticArray<i32>(places).fill(NOT_WAITING);
  }

  /** Finds every route from `from` that costs less than `limit`, and less than that to `to`. */
  search(from: i32, to: i32, limit: i32): void {
    const tolls = this.tolls.fill(NO_ROUTE);
    const queue = this.queue;
    const room = this.exchange.room;
    const linkTolls = this.exchange.tolls;
    tolls[from] = 0;
    this.arrivals[from] = NO_LINK;
    queue[from] = LAST;
    for (let place = from, last = from; place !== LAST; ) {
      const paid = unchecked(tolls[place]);
      const end = paid < limit ? unchecked(this.firstLinks[place + 1]) : 0;
      for (let at = unchecked(this.firstLinks[place]); at < end; at++) {
        const link = unchecked(this.links[at]);
        const next = unchecked(this.farEnds[at]);
        const total = paid + unchecked(linkTolls[link]);
        if (unchecked(total >= tolls[next] || total >= limit || room[link] === 0)) continue;
        unchecked((tolls[next] = total));
        unchecked((this.arrivals[next] = link));
        if (next === to) limit = total;
        if (unchecked(queue[next]) !== NOT_WAITING) continue;
        unchecked((queue[last] = next));
        unchecked((queue[next] = LAST));
        last = next;
      }
      const following = unchecked(queue[place]);
      unchecked((queue[place] = NOT_WAITING));
      place = following;
    }
  }

  /** Adds `amount` to the count of each link on the route that was found to `to`. */
  addAlong(to: i32, counts: StaticArray<i32>, amount: i32): void {
    for (let place = to, link = this.arrivals[to]; link !== NO_LINK; link = this.arrivals[place]) {
      counts[link] += amount;
      place = this.exchange.book.links[link].otherEnd(place);
    }
  }
}
