// Numbers in balanced base 5, whose digits run from -2 to 2. They are added up as integers, and
// the sum is written back from its lowest digit, borrowing from the next where a digit is over 2.

import { checkedAdd, checkedMultiply, Scanner } from "tinsel-ds/puzzle";

export const title = "Full of Hot Air";

/** From -2 to 2. */
const DIGITS = "=-012";

class Fuel {
  total: i64 = 0;
}

export function parse(input: Uint8Array): Fuel {
  const scanner = new Scanner(input);
  const fuel = new Fuel();
  for (let line = 1; !scanner.atEnd; line++) {
    let amount: i64 = 0;
    do amount = checkedAdd(checkedMultiply(amount, 5, line), scanner.oneOf(DIGITS) - 2, line);
    while (!scanner.atLineEnd);
    scanner.endLine();
    fuel.total = checkedAdd(fuel.total, amount, line);
  }
  return fuel;
}

export function part1(fuel: Fuel): string {
  let text = "";
  let rest = fuel.total;
  do {
    const remainder = <i32>(rest % 5);
    const carry = remainder / 3;
    text = DIGITS.charAt(remainder - 5 * carry + 2) + text;
    rest = rest / 5 + carry;
  } while (rest !== 0);
  return text;
}
