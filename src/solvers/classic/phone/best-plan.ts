// The most calls that can be connected at once. No quick method is known for every network, so
// this closes in from both sides: quick plans give a floor, tolls give a ceiling, and what lies
// between is settled by backtracking over calls and routes. A search that outruns its budget
// gives no number at all.

import { dijkstra, progress } from "tinsel-ds/puzzle";
import { Backtracking } from "./backtracking";
import { Exchange, NO_LINK } from "./exchange";
import { Call, PhoneBook } from "./phone-book";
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
  const market = new Market(exchange, calls);
  let floor = quickPlan(calls, exchange);
  if (floor === calls.length) return floor;
  if (<i64>calls.length * exchange.room.length > MOST_TO_PRICE) return TOO_LARGE;

  for (let round = 0; round < ROUNDS && floor < min(market.ceiling / FARE, calls.length); round++) {
    progress(round, ROUNDS);
    market.trade(floor);
    floor = max(floor, quickPlan(calls, exchange));
  }
  exchange.tolls = market.bestTolls;
  const ceiling = <i32>market.ceiling;
  const search = new Backtracking(exchange, calls);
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
function quickPlan(calls: Call[], exchange: Exchange): i32 {
  const room = exchange.room.slice();
  const dear: Call[] = [];
  let connected = 0;
  for (let index = 0; index < calls.length; index++) {
    const call = calls[index];
    const paths = dijkstra(exchange, call.from, call.to);
    if (paths.distance[call.to] <= FARE) {
      exchange.take(paths.routeTo(call.to));
      connected++;
      continue;
    }
    if (paths.reaches(call.to)) dear.push(call);
    calls[index] = calls[index / 2];
    calls[index / 2] = call;
  }
  for (let index = 0; index < dear.length; index++) {
    if (exchange.connect(dear[index]).length > 0) connected++;
  }
  exchange.room = room;
  return connected;
}
