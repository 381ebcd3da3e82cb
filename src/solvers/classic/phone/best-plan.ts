// The most calls that can be connected at once. No quick method is known for every network, so
// this closes in from both sides: quick plans give a floor, tolls give a ceiling, and what lies
// between is settled by backtracking over calls and routes. A search that outruns its budget
// gives no number at all.

import { progress } from "tinsel-ds/puzzle";
import { Backtracking } from "./backtracking";
import { Exchange, NO_LINK } from "./exchange";
import { Call, PhoneBook } from "./phone-book";
import { NO_ROUTE, Router } from "./router";
import { FARE, Market } from "./tolls";

export const TOO_LARGE = -1;

/** Calls times links. Past this, even setting the tolls is slow. */
const MOST_TO_PRICE = 4_000;
/** How often the tolls are moved before backtracking starts. */
const ROUNDS = 100;

/** The answer to part 2, or `TOO_LARGE`. */
export function mostCalls(book: PhoneBook): i32 {
  const exchange = new Exchange(book);
  const waiting: Call[] = [];
  let direct = 0;
  for (let index = 0; index < book.calls.length; index++) {
    // A call may as well have its direct link: whoever else wants it can have the detour.
    const call = book.calls[index];
    const link = exchange.linkBetween(call.from, call.to);
    if (call.from !== call.to && (link === NO_LINK || exchange.room[link] === 0)) {
      waiting.push({ from: min(call.from, call.to), to: max(call.from, call.to) });
      continue;
    }
    if (link !== NO_LINK) exchange.room[link]--;
    direct++;
  }
  const more = mostOf(waiting, exchange);
  return more === TOO_LARGE ? TOO_LARGE : direct + more;
}

function mostOf(calls: Call[], exchange: Exchange): i32 {
  // Room that could never be used would only loosen the ceiling.
  for (let link = 0; link < exchange.room.length; link++) {
    exchange.room[link] = min(exchange.room[link], calls.length);
  }
  const router = new Router(exchange);
  const market = new Market(exchange, router, calls);
  let floor = quickPlan(calls, exchange, router);
  if (floor === calls.length) return floor;
  if (<i64>calls.length * exchange.room.length > MOST_TO_PRICE) return TOO_LARGE;

  for (let round = 0; round < ROUNDS && floor < min(market.ceiling / FARE, calls.length); round++) {
    progress(round, ROUNDS);
    market.trade(floor);
    floor = max(floor, quickPlan(calls, exchange, router));
  }
  exchange.tolls = market.bestTolls;
  const ceiling = <i32>market.ceiling;
  const search = new Backtracking(exchange, router, calls);
  for (let wanted = ceiling / FARE; wanted > floor; wanted--) {
    if (search.canConnect(wanted, ceiling - wanted * FARE)) return wanted;
    if (search.gaveUp) return TOO_LARGE;
  }
  return floor;
}

/**
 * How many calls fit if each in turn takes its cheapest route, those that pay more than their fare
 * waiting until last. A call that fails moves up the queue for next time.
 */
function quickPlan(calls: Call[], exchange: Exchange, router: Router): i32 {
  const room = exchange.room.slice<StaticArray<i32>>();
  const dear: Call[] = [];
  let connected = 0;
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index];
    if (connect(call, FARE + 1, exchange, router)) {
      connected++;
      continue;
    }
    dear.push(call);
    calls[index] = calls[index / 2];
    calls[index / 2] = call;
  }
  for (let index = 0; index < dear.length; index++) {
    if (connect(dear[index], NO_ROUTE, exchange, router)) connected++;
  }
  exchange.room = room;
  return connected;
}

/** Gives a call its cheapest route, if that costs less than `limit`. */
function connect(call: Call, limit: i32, exchange: Exchange, router: Router): bool {
  router.search(call.from, call.to, limit);
  if (router.tolls[call.to] === NO_ROUTE) return false;
  router.addAlong(call.to, exchange.room, -1);
  return true;
}
