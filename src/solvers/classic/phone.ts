// Calls across a telephone network whose links have room for only so many.
//
// Part 1 connects them as they come, each by a breadth-first search over the links that have
// room. That can turn away calls which a plan made in advance would fit in. Part 2 finds how many
// the best plan connects.

import { noAnswer, progress } from "tinsel-ds/puzzle";
import { SwitchboardScene } from "tinsel-ds/scenes/switchboard";
import { mostCalls, TOO_LARGE } from "./phone/best-plan";
import { Exchange } from "./phone/exchange";
import { PhoneBook, readPhoneBook } from "./phone/phone-book";

export const title = "Phone Network";

export function parse(input: string): PhoneBook {
  return readPhoneBook(input.split("\n"));
}

export function part1(book: PhoneBook): string {
  const exchange = new Exchange(book);
  const lines: string[] = [];
  for (let index = 0; index < book.calls.length; index++) {
    progress(index, book.calls.length);
    const route = exchange.connect(book.calls[index]);
    const names: string[] = [];
    for (let step = 0; step < route.length; step++) names.push(book.places[route[step]]);
    lines.push(route.length > 0 ? names.join(" ") : "failed");
  }
  return lines.join("\n");
}

export function part2(book: PhoneBook): i32 {
  const most = mostCalls(book);
  return most === TOO_LARGE ? noAnswer("the network is too large to search") : most;
}

export function render(book: PhoneBook): void {
  const exchange = new Exchange(book);
  const scene = new SwitchboardScene(title, book.places);
  for (let index = 0; index < book.links.length; index++) {
    const link = book.links[index];
    scene.addLink(link.from, link.to, link.capacity);
  }
  scene.open(book.calls.length);
  for (let index = 0; index < book.calls.length; index++) {
    const call = book.calls[index];
    const route = exchange.connect(call);
    scene.showCall(call.from, call.to, route, exchange.linksAlong(route));
  }
  scene.close();
}
