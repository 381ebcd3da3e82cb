// Ranges of fresh ingredients. Their union does not depend on which end belongs to which start,
// so starts and ends are sorted apart, in linear time, and merged into disjoint ranges: there is
// a gap wherever the next start lies past an end. Each ingredient is then one binary search.

import { Char, checkedAdd, List, Scanner } from "tinsel-ds/puzzle";

export const title = "Cafeteria";

class Stock {
  /** Disjoint ranges, in rising order. */
  readonly firsts: List<i64> = new List<i64>();
  readonly lasts: List<i64> = new List<i64>();
  fresh: i32 = 0;
}

export function parse(input: Uint8Array): Stock {
  const scanner = new Scanner(input);
  const stock = new Stock();
  do {
    stock.firsts.push(scanner.unsigned64());
    scanner.expect(Char.Minus);
    stock.lasts.push(scanner.unsigned64(stock.firsts.last));
    scanner.endLine();
  } while (!scanner.atLineEnd);
  merge(stock.firsts, stock.lasts);

  scanner.expectBlankLine();
  while (!scanner.atEnd) {
    if (isFresh(stock, scanner.unsigned64())) stock.fresh++;
    scanner.endLine();
  }
  return stock;
}

export function part1(stock: Stock): i32 {
  return stock.fresh;
}

export function part2(stock: Stock): i64 {
  let size: i64 = stock.firsts.length;
  for (let index = 0; index < stock.firsts.length; index++) {
    size = checkedAdd(size, stock.lasts[index] - stock.firsts[index]);
  }
  return size;
}

function merge(firsts: List<i64>, lasts: List<i64>): void {
  firsts.sort();
  lasts.sort();
  let current = 0;
  for (let index = 1; index < firsts.length; index++) {
    if (firsts[index] > lasts[current]) firsts[++current] = firsts[index];
    lasts[current] = lasts[index];
  }
  firsts.truncate(current + 1);
  lasts.truncate(current + 1);
}

function isFresh(stock: Stock, id: i64): bool {
  let low = 0;
  let high = stock.lasts.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stock.lasts[middle] < id) low = middle + 1;
    else high = middle;
  }
  return stock.firsts[low] <= id && id <= stock.lasts[low];
}
