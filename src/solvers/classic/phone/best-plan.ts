// The most calls that can be connected at once. No quick method is known for every network, so
// this closes in from both sides: a simple plan gives a floor, tolls give a ceiling, and what lies
// between is settled by backtracking over calls and routes. A search that outruns its budget
// gives no number at all.

import { Backtracking } from "./backtracking";
import { Exchange, NO_LINK } from "./exchange";
import { Call, PhoneBook } from "./phone-book";
import { FARE, setTolls } from "./tolls";

export const TOO_LARGE = -1;

/** Calls times links. Past this, even setting the tolls is slow. */
const MOST_TO_PRICE = 4_000;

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
  const room = exchange.room.slice();
  let floor = 0;
  for (let index = 0; index < calls.length; index++) {
    if (exchange.connect(calls[index]).length > 0) floor++;
  }
  if (floor === calls.length) return floor;
  if (<i64>calls.length * room.length > MOST_TO_PRICE) return TOO_LARGE;

  for (let link = 0; link < room.length; link++)
    exchange.room[link] = min(room[link], calls.length);
  const ceiling = setTolls(exchange, calls, floor);
  const search = new Backtracking(exchange, calls);
  for (let wanted = ceiling / FARE; wanted > floor; wanted--) {
    if (search.canConnect(wanted, ceiling - wanted * FARE)) return wanted;
    if (search.gaveUp) return TOO_LARGE;
  }
  return floor;
}
