// classic/phone with no quick plans, which settle most small networks before any backtracking.

import * as phone from "../../../src/solvers/classic/phone";
import { Backtracking } from "../../../src/solvers/classic/phone/backtracking";
import { Exchange } from "../../../src/solvers/classic/phone/exchange";
import { PhoneBook } from "../../../src/solvers/classic/phone/phone-book";
import { Router } from "../../../src/solvers/classic/phone/router";
import { FARE, Market } from "../../../src/solvers/classic/phone/tolls";

export function parse(input: string): PhoneBook {
  return phone.parse(input);
}

export function part1(book: PhoneBook): string {
  return phone.part1(book);
}

export function part2(book: PhoneBook): i32 {
  const exchange = new Exchange(book);
  const router = new Router(exchange);
  const market = new Market(exchange, router, book.calls);
  for (let round = 0; round < 20; round++) market.trade(book.calls.length / 2);
  exchange.tolls = market.bestTolls;
  const ceiling = <i32>market.ceiling;
  const search = new Backtracking(exchange, router, book.calls);
  let wanted = ceiling / FARE;
  while (!search.canConnect(wanted, ceiling - wanted * FARE)) wanted--;
  return wanted;
}
