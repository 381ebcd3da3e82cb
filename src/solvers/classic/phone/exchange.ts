// The network as the library's searches see it: the links that still have room.

import { breadthFirst, Edges, Network } from "tinsel-ds/puzzle";
import { Call, PhoneBook } from "./phone-book";

export const NO_LINK = -1;

export class Exchange extends Network {
  /** For each link: how many more calls it can take, and what the searches pay to use it. */
  room: StaticArray<i32>;
  tolls: StaticArray<i32>;

  constructor(readonly book: PhoneBook) {
    super(book.places.length);
    this.room = StaticArray.fromArray(book.links.map<i32>((link) => link.capacity));
    this.tolls = new StaticArray<i32>(book.links.length);
  }

  edgesFrom(place: i32, edges: Edges): void {
    const links = this.book.linksAt[place];
    for (let index = 0; index < links.length; index++) {
      const link = links[index];
      if (this.room[link] > 0) edges.add(this.book.links[link].otherEnd(place), this.tolls[link]);
    }
  }

  /**
   * Connects a call by the fewest links, and gives the places on its route, or none. The search
   * tries neighbours in alphabetical order, so of equal routes it finds the first.
   */
  connect(call: Call): StaticArray<i32> {
    const route = breadthFirst(this, call.from, call.to).routeTo(call.to);
    const links = this.linksAlong(route);
    for (let index = 0; index < links.length; index++) this.room[links[index]]--;
    return route;
  }

  linksAlong(route: StaticArray<i32>): i32[] {
    const links: i32[] = [];
    for (let step = 1; step < route.length; step++) {
      links.push(this.linkBetween(route[step - 1], route[step]));
    }
    return links;
  }

  linkBetween(from: i32, to: i32): i32 {
    const links = this.book.linksAt[from];
    for (let index = 0; index < links.length; index++) {
      if (this.book.links[links[index]].otherEnd(from) === to) return links[index];
    }
    return NO_LINK;
  }
}
